package org.bloomspell.check.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.markup.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * What to check, and how to read it.
 *
 * @param syntax null to go by each file's name
 * @param encoding null to go by each file's content
 */
public record Documents(
    List<String> paths,
    List<String> excludes,
    @Nullable Syntax syntax,
    @Nullable Charset encoding) {
  public static final String STDIN = "-";

  public Syntax syntaxOf(String name) {
    return syntax != null
        ? syntax
        : Syntax.forFileName(String.valueOf(Path.of(name).getFileName()));
  }
}
