package org.bloomspell.cli;

import java.nio.file.Path;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.CountingFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.Addition;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.store.StoredDictionary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Adds words to a filter. */
@Command(name = "add", description = "Add words to a filter file.")
final class AddCommand extends EditAction {
  @Option(
      names = "--force",
      description = "Keep the filter's size, even if it then misses its false positive rate.")
  boolean force;

  @Override
  String change(Path path, StoredDictionary dictionary, Streams streams) {
    boolean countsAgain =
        dictionary.filter() instanceof CountingFilter && !dictionary.hasWordGraph();
    DictionaryBuilder.Words given =
        builder ->
            readWords(
                dictionary.rules(),
                streams,
                builder.wording(OptionWording.INSTANCE).notices(notices::add)::add,
                () -> ListFiles.add(Streams.STDIN, listArguments.options(), builder, streams));
    Addition addition = Failure.calling(() -> DictionaryBuilder.addTo(path, force, given));
    Filter filter = addition.filter();

    long added = addition.newWords();
    String known =
        added == addition.words()
            ? ""
            : " ("
                + NumberFormats.whole(addition.words() - added)
                + (countsAgain ? " already known, and counted again)" : " already known)");
    return "Added "
        + NumberFormats.counted(added, "word")
        + " to "
        + file
        + known
        + InfoView.change(dictionary.filter(), filter);
  }
}
