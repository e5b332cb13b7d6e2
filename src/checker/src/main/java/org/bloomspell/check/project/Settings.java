package org.bloomspell.check.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.IgnorePattern;
import org.bloomspell.settings.IgnoreRules;
import org.jspecify.annotations.Nullable;

/**
 * A project's {@code bloomspell.toml}, ready for use.
 *
 * @param folder where its paths and patterns start
 * @param corrections the words that are always reported, each with its correction
 * @param encoding that of the files that have no byte-order mark and declare none
 */
public record Settings(
    Path folder,
    List<String> dictionaries,
    @Nullable IgnoreRules excluded,
    List<IgnorePattern> ignored,
    Map<IgnoreRules, Syntax> syntaxes,
    Map<String, String> corrections,
    @Nullable Double minConfidence,
    boolean realWords,
    Charset encoding) {
  public static final String FILE = "bloomspell.toml";

  public static final Settings NONE =
      new Settings(Path.of(""), List.of(), null, List.of(), Map.of(), Map.of(), null, false, UTF_8);

  /** Returns the syntax of the last pattern that a file matches, or null. */
  public @Nullable Syntax syntaxOf(Path file) {
    Syntax chosen = null;
    for (Map.Entry<IgnoreRules, Syntax> each : syntaxes.entrySet()) {
      chosen = each.getKey().covers(file, false) ? each.getValue() : chosen;
    }
    return chosen;
  }
}
