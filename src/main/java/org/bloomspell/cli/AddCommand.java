package org.bloomspell.cli;

import java.util.Collection;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.CountingFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.lookup.Capacity;
import org.bloomspell.spell.store.DictionaryEdit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Adds words to a filter. */
@Command(name = "add", description = "Add words to a filter file.")
final class AddCommand extends EditAction {
  @Option(
      names = "--force",
      description = "Add them even if the false positive rate would exceed twice its target.")
  boolean force;

  @Override
  String apply(DictionaryEdit edit, Collection<String> keys) {
    long added = 0;
    for (String key : keys) {
      added += edit.add(key) ? 1 : 0;
    }
    Filter filter = edit.filter();
    if (!force && edit.overfills()) {
      throw new Failure(
          file
              + ": nothing added: "
              + InfoView.pastCapacity(filter)
              + "; "
              + InfoView.howToRebuild(filter)
              + ", or use --force");
    }
    String known =
        added == keys.size()
            ? ""
            : " ("
                + NumberFormats.whole(keys.size() - added)
                + (filter instanceof CountingFilter
                    ? " already known, and counted again)"
                    : " already known)");
    return "Added "
        + NumberFormats.counted(added, "word")
        + " to "
        + file
        + known
        + (Capacity.missesTarget(filter) ? "; " + InfoView.pastCapacity(filter) : "");
  }
}
