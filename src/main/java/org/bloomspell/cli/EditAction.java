package org.bloomspell.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.lookup.DictionaryWarnings;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryEdit;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that changes a filter file in place, taking turns with any other. */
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

  /**
   * Applies distinct keys and returns what to tell the user, or throws so that nothing is saved.
   */
  abstract String apply(DictionaryEdit edit, Collection<String> keys);

  @Override
  final int run(Streams streams) {
    Path path = Dictionaries.changeable(file);
    // The words come first, so that a slow pipe keeps no other writer waiting.
    Set<String> keys = keys(rulesOf(path, streams), streams);
    String outcome =
        Failure.about(
            file,
            () ->
                UpdateLock.holding(
                    path,
                    () -> {
                      DictionaryEdit edit = DictionaryEdit.open(path);
                      String message = apply(edit, keys);
                      edit.save(path);
                      edit.warning().ifPresent(streams::tell);
                      return message;
                    }));
    streams.out().line(Output.visible(outcome));
    return FINE;
  }

  private WordRules rulesOf(Path path, Streams streams) {
    if (!Files.exists(path) && HunspellSource.named(file, streams.user()) != null) {
      throw new Failure(
          file
              + " is an installed language and cannot change; put your own words in "
              + WordFiles.PROJECT_FILE
              + ", or name a filter file");
    }
    FilterDictionary dictionary = Failure.about(file, () -> DictionaryFiles.read(path));
    DictionaryWarnings.missingParts(dictionary)
        .ifPresent(warning -> streams.tell(file + ": " + warning));
    return dictionary.rules();
  }

  private Set<String> keys(WordRules rules, Streams streams) {
    Set<String> keys = new LinkedHashSet<>();
    for (String word : words.isEmpty() ? List.of(Streams.STDIN) : words) {
      if (word.equals(Streams.STDIN)) {
        keys.addAll(
            ListFiles.keys(word, listArguments.options(rules.isVerbatim()), rules, streams));
        continue;
      }
      if (new File(word).isFile()) {
        String advice = "; to read the list in it, write < " + word;
        if (!rules.isVerbatim() && word.matches(".*(/|\\.[A-Za-z]).*")) {
          throw new Failure(word + " is a file, so nothing was changed" + advice);
        }
        streams.tell(word + " is taken as a word, but is also a file" + advice);
      }
      keys.add(rules.spelling(rules.isVerbatim() ? word : Letters.trim(word)));
    }
    keys.remove("");
    if (keys.isEmpty()) {
      throw new Failure("no words given; name them after the file, or pipe them in");
    }
    return keys;
  }
}
