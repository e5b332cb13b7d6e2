package org.bloomspell.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.edit.DictionaryEditor;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Removes words from a counting filter. */
@Command(
    name = "remove",
    description = {
      "Remove words from a counting filter.",
      "Removing a false positive would lose other words, so each word must be in the word graph or"
          + " in --words."
    })
final class RemoveCommand extends EditAction {
  @Option(
      names = "--words",
      paramLabel = "LIST",
      description = "The list that the filter was built from.")
  @Nullable String list;

  @Option(
      names = "--force",
      description = "Remove words that nothing confirms. Other words may be lost.")
  boolean force;

  @Override
  String change(Path path, StoredDictionary dictionary, Streams streams) {
    WordRules rules = dictionary.rules();
    ListOptions settings = listArguments.options();
    Set<String> keys = new LinkedHashSet<>();
    readWords(
        rules,
        streams,
        keys::add,
        () -> keys.addAll(ListFiles.keys(Streams.STDIN, settings, rules, streams)));
    List<String> listed = list == null ? List.of() : ListFiles.keys(list, settings, rules, streams);
    DictionaryEditor editor = new DictionaryEditor(force, OptionWording.INSTANCE, notices::add);
    Speller changed = Speller.of(Failure.calling(() -> editor.remove(path, keys, listed)));
    List<String> left = keys.stream().filter(changed::isKnown).toList();
    String note =
        left.isEmpty()
            ? ""
            : "; "
                + NumberFormats.whole(left.size())
                + " still known, such as "
                + left.get(0)
                + " (added twice, listed in another case, or a false positive)";
    return "Removed " + NumberFormats.counted(keys.size(), "word") + " from " + file + note;
  }
}
