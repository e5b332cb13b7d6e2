package org.bloomspell.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that changes a dictionary's file, taking turns with any other. */
abstract class EditAction extends Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "The filter to change.")
  String file;

  @Parameters(
      index = "1..*",
      paramLabel = "WORD",
      description =
          "The words. Default: read a list from standard input, in any format that build reads.")
  List<String> words = new ArrayList<>();

  @Mixin ListArguments listArguments = new ListArguments();

  /** What else the write has changed. */
  final List<String> notices = new ArrayList<>();

  /**
   * Changes the file and returns what to tell the user. The words are read before it is locked, so
   * that a slow pipe keeps no other writer waiting.
   */
  abstract String change(Path path, StoredDictionary dictionary, Streams streams);

  @Override
  final int run(Streams streams) {
    Path path = Dictionaries.changeable(file);
    streams.say(change(path, open(path, streams), streams));
    notices.forEach(streams::say);
    return FINE;
  }

  private StoredDictionary open(Path path, Streams streams) {
    if (!Files.exists(path) && HunspellSource.named(file, streams.user()) != null) {
      throw new Failure(
          file
              + " is an installed language and cannot change; put your own words in "
              + WordFiles.PROJECT_FILE
              + ", or name a filter file");
    }
    return Failure.about(file, () -> DictionaryReader.loadToChange(path));
  }

  /** Passes on each word that is named, and has standard input read if it is asked for. */
  final void readWords(
      WordRules rules, Streams streams, Consumer<String> named, Runnable readInput) {
    boolean any = false;
    for (String word : words.isEmpty() ? List.of(Streams.STDIN) : words) {
      if (word.equals(Streams.STDIN)) {
        readInput.run();
        any = true;
        continue;
      }
      if (new File(word).isFile()) {
        String advice = "; to read the list in it, write < " + word;
        if (!rules.isVerbatim() && word.matches(".*(/|\\.[A-Za-z]).*")) {
          throw new Failure(word + " is a file, so nothing was changed" + advice);
        }
        streams.tell(word + " is taken as a word, but is also a file" + advice);
      }
      String key = rules.asListed(rules.isVerbatim() ? word : Letters.trim(word));
      if (!key.isEmpty()) {
        named.accept(key);
        any = true;
      }
    }
    if (!any) {
      throw new Failure("no words given; name them after the file, or pipe them in");
    }
  }
}
