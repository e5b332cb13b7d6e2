package org.bloomspell.cli;

import java.util.Collection;
import java.util.List;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.store.DictionaryEdit;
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
  String apply(DictionaryEdit edit, Collection<String> keys) {
    for (String key : keys) {
      if (!edit.remove(key)) {
        throw new Failure(
            file + ": nothing removed: " + key + " is not in it; spell it exactly as it was added");
      }
    }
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
