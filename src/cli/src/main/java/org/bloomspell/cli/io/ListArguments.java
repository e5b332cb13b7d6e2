package org.bloomspell.cli.io;

import java.nio.charset.Charset;
import org.bloomspell.encoding.DeclaredEncoding;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that settle how a word list is read. */
public final class ListArguments {
  @Option(
      names = "--format",
      order = 40,
      paramLabel = "FORM",
      description = "The list's format, if it cannot be detected: ${COMPLETION-CANDIDATES}.")
  @Nullable ListFormat format;

  @Option(
      names = "--encoding",
      order = 41,
      paramLabel = "NAME",
      converter = EncodingName.class,
      description = "The encoding, if not UTF-8, such as windows-1252.")
  public @Nullable Charset encoding;

  @Option(
      names = "--pointer",
      order = 42,
      paramLabel = "POINTER",
      description = "Where the words are in a JSON file, such as /data/terms; * is every member.")
  @Nullable String pointer;

  @Option(
      names = "--keys",
      order = 43,
      description = "Use a JSON object's keys as the words, and ignore its values.")
  boolean keys;

  @Option(
      names = "--column",
      order = 44,
      paramLabel = "NAME|N",
      description = "The column or record field that holds the words.")
  @Nullable String column;

  @Option(
      names = "--count-column",
      order = 45,
      paramLabel = "NAME|N",
      description = "The column or record field that holds the counts.")
  @Nullable String countColumn;

  @Option(
      names = "--header",
      order = 46,
      negatable = true,
      description = "Whether a table's first row is a header.")
  @Nullable Boolean header;

  @Option(
      names = "--member",
      order = 47,
      paramLabel = "NAME",
      description = "The file to read in an archive, or the sheet in a workbook.")
  public @Nullable String member;

  public ListOptions options() {
    return new ListOptions(format, encoding, pointer, column, countColumn, header, member, keys);
  }

  /** The name of an encoding. */
  public static final class EncodingName implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return DeclaredEncoding.named(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
