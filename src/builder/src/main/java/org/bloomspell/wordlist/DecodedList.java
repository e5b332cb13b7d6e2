package org.bloomspell.wordlist;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;

/** Reads a list that has been unpacked and decoded, with the reader of its format. */
final class DecodedList {
  private static final int COLUMNS_TRIED = 8;

  private DecodedList() {}

  static ListFormat read(
      ListSource source, Reader reader, Sample sample, ListOptions options, Entries entries)
      throws IOException {
    ListFormat format = FormatSniffer.detect(source, sample, options, entries.isVerbatim());
    List<Advice> elsewhere = new ArrayList<>();
    switch (format) {
      case JSON, JSONL -> {
        JsonList.read(reader, sample, format == ListFormat.JSONL, options, entries);
        if (!options.keys()) {
          elsewhere.add(Setting.POINTER.to(requireNonNullElse(options.pointer(), "") + "/*"));
        }
      }
      case CSV, TSV -> {
        TableList.read(reader, sample, format, options, entries);
        IntStream.rangeClosed(1, COLUMNS_TRIED)
            .forEach(column -> elsewhere.add(Setting.COLUMN.to(column)));
      }
      case TEXT, LINES, PERSONAL -> {
        if (format == ListFormat.LINES || entries.isVerbatim()) {
          WholeLines.read(reader, sample, options, entries);
        } else {
          TextList.read(reader, sample, format == ListFormat.PERSONAL, entries);
        }
      }
      case ANDROID -> AndroidList.read(reader, sample, entries);
      case HUNSPELL ->
          throw new UnclearListException(
              "a Hunspell dictionary needs its .aff file beside it, under the same name, for more"
                  + " than its bare stems",
              List.of(Setting.FORMAT.to(ListFormat.PERSONAL)),
              "copy that file there");
    }
    boolean guessed =
        format == ListFormat.TEXT
            || ((format == ListFormat.CSV || format == ListFormat.TSV) && options.column() == null);
    entries.check(format.title(), guessed, elsewhere);
    return format;
  }
}
