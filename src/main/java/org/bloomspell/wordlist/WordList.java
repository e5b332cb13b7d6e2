package org.bloomspell.wordlist;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import org.bloomspell.text.BadInputException;
import org.bloomspell.text.DecodedText;

/** Reads a word list of any form, streaming its words. */
public final class WordList {
  private WordList() {}

  /**
   * Reads a list to its end. The sink may get words before a fault shows, so nothing should be
   * saved until this returns.
   *
   * @throws BadInputException if the list is broken, empty or ambiguous
   */
  public static ListSummary read(ListSource source, ListOptions options, WordSink sink)
      throws IOException {
    return Archives.unpack(
        source,
        options.member(),
        inner -> readUnpacked(inner, options, new Entries(sink, options.verbatim())));
  }

  private static ListSummary readUnpacked(ListSource source, ListOptions options, Entries entries)
      throws IOException {
    if (options.format() == null || options.format() == ListFormat.HUNSPELL) {
      try (InputStream affixes = source.affixes()) {
        if (affixes != null) {
          String encoding = HunspellList.read(source.bytes(), affixes, options.encoding(), entries);
          return entries.finish(ListFormat.HUNSPELL.title(), encoding, false);
        }
      }
    }
    DecodedText text = DecodedText.open(source.bytes(), options.encoding());
    if (text.isBinary()) {
      throw new BadInputException(
          "binary data, not a word list; give JSON, text or CSV, plain or in gzip or zip");
    }
    BufferedReader reader = new BufferedReader(text, 2 * Sample.CHARACTERS);
    Sample sample = Sample.peek(reader);
    ListFormat format = FormatSniffer.detect(source, sample, options);
    switch (format) {
      case JSON, JSONL -> JsonList.read(reader, format == ListFormat.JSONL, options, entries);
      case CSV, TSV -> TableList.read(reader, sample, format, options, entries);
      case TEXT, LINES, PERSONAL -> TextList.read(reader, sample, format, options, entries);
      case HUNSPELL ->
          throw new BadInputException(
              "a Hunspell dictionary needs its .aff file beside it, under the same name; or use"
                  + " --format personal for the bare stems");
    }
    if (text.isMixed()) {
      throw new BadInputException(
          "part of it is UTF-8 and part is not; save it in one encoding, or name one with"
              + " --encoding");
    }
    text.notice().ifPresent(entries::notice);
    boolean guessed =
        format == ListFormat.TEXT
            || ((format == ListFormat.CSV || format == ListFormat.TSV) && options.column() == null);
    return entries.finish(format.title(), text.charset().name(), guessed);
  }
}
