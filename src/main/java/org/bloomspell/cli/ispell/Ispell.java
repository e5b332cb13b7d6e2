package org.bloomspell.cli.ispell;

import java.io.IOException;
import java.nio.file.Path;
import org.bloomspell.check.internal.WordFiles;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.io.Version;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.internal.DictionarySet;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.spell.internal.UnknownWordFinder;
import org.bloomspell.text.DecodedText;
import org.bloomspell.text.Failure;
import org.bloomspell.text.Lines;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;

/** Stands in for ispell. Editors read both streams as one, so only the protocol is printed. */
public final class Ispell {
  private Ispell() {}

  public static void run(IspellArguments arguments, Streams streams) {
    String banner =
        "@(#) International Ispell Version 3.1.20 (but really Bloomspell " + Version.number() + ")";
    if (arguments.mode() == 'v') {
      streams.out().line(banner);
      return;
    }
    Path personal =
        arguments.personal() == null ? streams.user().words() : Path.of(arguments.personal());
    DictionarySet dictionarySet =
        Dictionaries.openAll(arguments.dictionaries(), streams)
            .withWords(WordFiles.around(Path.of(""), personal));
    try {
      if (arguments.mode() == 'l') {
        list(dictionarySet, arguments.syntax(), streams);
      } else {
        streams.out().line(banner);
        streams.out().flush();
        new Pipe(dictionarySet, personal, arguments.syntax(), streams.out())
            .serve(new Lines(DecodedText.open(streams.in(), null)));
      }
    } catch (IOException e) {
      throw new Failure("standard input", e);
    }
  }

  private static void list(DictionarySet dictionarySet, Syntax syntax, Streams streams)
      throws IOException {
    Passages passages = syntax.passages(DecodedText.open(streams.in(), null), false);
    UnknownWordFinder mistakes = new UnknownWordFinder(dictionarySet);
    for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
      for (Mistake mistake : mistakes.in(passage, syntax.prose(passage))) {
        streams
            .out()
            .line(
                new String(passage.characters(), mistake.start(), mistake.end() - mistake.start()));
      }
    }
  }
}
