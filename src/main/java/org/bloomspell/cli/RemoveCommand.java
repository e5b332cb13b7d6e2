package org.bloomspell.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryEdit;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.text.WordRules;
import picocli.CommandLine.Command;

/** Removes words from a counting filter. */
@Command(
    name = "remove",
    description = {
      "Remove words from a counting filter.",
      "Remove only words that were added: removing a false positive can lose other words."
    })
final class RemoveCommand extends EditAction {
  @Override
  String change(Path path, FilterDictionary dictionary, Streams streams) {
    WordRules rules = dictionary.rules();
    Set<String> keys = new LinkedHashSet<>();
    readWords(
        rules,
        streams,
        keys::add,
        () ->
            keys.addAll(
                ListFiles.keys(
                    Streams.STDIN, listArguments.settings(rules.isVerbatim()), rules, streams)));
    return Failure.about(
        file, () -> DictionaryFiles.updating(path, () -> remove(keys, path, streams)));
  }

  private String remove(Set<String> keys, Path path, Streams streams) throws IOException {
    DictionaryEdit edit = DictionaryEdit.open(path);
    for (String key : keys) {
      if (!edit.remove(key)) {
        throw new Failure(
            file + ": nothing removed: " + key + " is not in it; spell it exactly as it was added");
      }
    }
    edit.save(path);
    edit.warning().ifPresent(streams::tell);
    List<String> left =
        keys.stream()
            .filter(key -> edit.rules().isKnown(key, edit.filter()::mightContain))
            .toList();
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
