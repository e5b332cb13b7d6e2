package org.bloomspell.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.internal.DictionaryEdit;
import org.bloomspell.spell.internal.FilterDictionary;
import org.bloomspell.text.Failure;
import org.bloomspell.text.WordRules;
import picocli.CommandLine.Parameters;

/** A command that changes a filter file in place, taking turns with any other. */
abstract class EditAction extends Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "The filter to change.")
  String file;

  @Parameters(
      index = "1..*",
      paramLabel = "WORD",
      description = "With none, words are read from standard input, one a line.")
  List<String> words = new ArrayList<>();

  /**
   * Applies distinct keys and returns what to tell the user, or throws so that nothing is saved.
   */
  abstract String apply(DictionaryEdit edit, Collection<String> keys);

  @Override
  final int run(Streams streams) {
    Path path = Dictionaries.changeable(file);
    // The words come first, so that a slow pipe keeps no other writer waiting.
    WordRules rules = Failure.about(file, () -> FilterDictionary.load(path)).rules();
    Set<String> keys = new LinkedHashSet<>();
    streams.forEachWord(words, rules.isVerbatim(), word -> keys.add(rules.key(word)));
    if (keys.isEmpty()) {
      throw new Failure("no words given; name them after the file, or pipe them in");
    }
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
                      return message;
                    }));
    streams.out().line(Output.visible(outcome));
    return FINE;
  }
}
