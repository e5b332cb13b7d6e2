package org.bloomspell.wordlist;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.bloomspell.advice.Advice;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.store.HunspellBuilder;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.wordlist.hunspell.HunspellDictionary;
import org.bloomspell.wordlist.hunspell.StemList;
import org.bloomspell.wordlist.hunspell.StemsBuilder;
import org.jspecify.annotations.Nullable;

/** Reads a word list of any form, streaming its words. */
public final class WordList {
  private WordList() {}

  /**
   * Reads a list to its end. The sink may get words before a fault shows, so nothing should be
   * saved until this returns.
   *
   * @param progress takes the share done of work that outlasts the reading of the bytes
   * @throws BadInputException if the list is broken, empty or ambiguous
   */
  public static ListSummary read(
      ListSource source, ListOptions options, ListTarget target, DoubleConsumer progress)
      throws IOException {
    try {
      return Archives.unpack(
          source, options.member(), inner -> readUnpacked(inner, options, target, progress));
    } catch (UnclearListException unclear) {
      throw new BadInputException(
          Message.of(String.valueOf(unclear.getMessage()), "; ", unclear.otherwise()));
    }
  }

  private static ListSummary readUnpacked(
      ListSource source, ListOptions options, ListTarget target, DoubleConsumer progress)
      throws IOException {
    Entries entries = new Entries(target);
    boolean verbatim = entries.isVerbatim();
    boolean mayExpand = options.format() == null || options.format() == ListFormat.HUNSPELL;
    try (InputStream affixes = mayExpand ? source.affixes() : null) {
      if (affixes == null) {
        return readText(source, options, entries);
      }
      if (verbatim) {
        entries.notice(
            Message.of(
                "with ",
                Advice.Setting.VERBATIM.on(),
                ", only whole words are kept, and no compounds"));
      }
      return expand(
          new HunspellDictionary(source.bytes(), affixes, options.encoding(), !verbatim),
          entries,
          target.hunspell(),
          progress);
    }
  }

  private static ListSummary expand(
      HunspellDictionary dictionary,
      Entries entries,
      @Nullable HunspellBuilder parts,
      DoubleConsumer progress)
      throws IOException {
    progress.accept(0);
    if (parts != null && parts.prefersStems(dictionary::expandsWithin)) {
      addStems(dictionary.unexpanded(), entries, parts, progress);
    } else {
      List<String> rules =
          dictionary.expand(
              new HunspellDictionary.Sink() {
                @Override
                public void word(String word, int weight) throws IOException {
                  entries.addForm(word, weight);
                }

                @Override
                public void part(String key) {
                  if (parts != null) {
                    parts.addPart(key);
                  }
                }

                @Override
                public void progress(long done, long total) {
                  progress.accept((double) done / total);
                }
              });
      if (parts != null) {
        parts.addRules(rules);
      }
    }
    dictionary.notices().forEach(entries::notice);
    entries.check(ListFormat.HUNSPELL.title(), false, List.of());
    return entries.summary(ListFormat.HUNSPELL.title(), dictionary.encoding());
  }

  private static void addStems(
      StemList stems, Entries entries, HunspellBuilder builder, DoubleConsumer progress)
      throws IOException {
    entries.countStems(stems);
    // The shares are those of a typical dictionary's time.
    progress.accept(0.3);
    StemsBuilder packer = new StemsBuilder(stems, entries.target().rules());
    progress.accept(0.5);
    builder.addStems(
        new Parts(packer.rules(), null, packer.build(builder.stemsEpsilon())), packer.bareWords());
    progress.accept(0.8);
  }

  private static ListSummary readText(ListSource source, ListOptions options, Entries entries)
      throws IOException {
    DecodedText text = DecodedText.open(source.bytes(), options.encoding());

    if (text.isBinary()) {
      throw new BadInputException(
          Message.of(
              "binary data, not a word list; give JSON, text, CSV or .xlsx, plain or in gzip,"
                  + " bzip2, xz, tar or zip",
              Message.offer("", ", or for UTF-16 use ", Advice.Setting.ENCODING.to("UTF-16LE"))));
    }
    BufferedReader reader = new BufferedReader(text, 2 * Sample.CHARACTERS);
    Sample sample = Sample.peek(reader, entries.takesPhrases());
    ToolList tool =
        FormatSniffer.isFormOpen(options) ? ToolList.detect(source.name(), sample.text()) : null;
    String format;
    if (tool != null) {
      for (String word : tool.read(source.name(), reader)) {
        entries.add(word, 0, 0);
      }
      format = tool.title();
      entries.check(format, false, List.of());
    } else if (options.format() == null && ScriptModule.isOne(source, sample)) {
      format = "JavaScript";
      new ScriptModule(reader).read(options, entries);
    } else {
      try {
        format = DecodedList.read(source, reader, sample, options, entries).title();
      } catch (UnclearListException unclear) {
        throw ListAdvisor.explain(unclear, source, sample, options, entries.target());
      }
    }

    if (options.countColumn() != null && !entries.hasCounts()) {
      throw new BadInputException(
          "no counts are in the column "
              + Entries.quote(options.countColumn())
              + "; check its name");
    }
    return entries.summary(format, text.charset().name());
  }
}
