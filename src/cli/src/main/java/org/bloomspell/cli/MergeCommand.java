package org.bloomspell.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.edit.DictionaryEditor;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.Dictionary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Merges filters. */
@Command(
    name = "merge",
    description = {
      "Merge filters.",
      "Build each with --suggestions, or with the same --capacity, large enough for all their"
          + " words."
    })
final class MergeCommand extends Action {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The filters to merge.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The filter to write. It may be one of the inputs.")
  String output;

  @Option(
      names = "--force",
      description =
          "Write the output even if it is not a filter, would miss its rate, or would lose its word"
              + " graph.")
  boolean force;

  @Override
  int run(Streams streams) {
    Path path = Dictionaries.changeable(output);
    List<String> notices = new ArrayList<>();

    DictionaryEditor editor = new DictionaryEditor(force, OptionWording.INSTANCE, notices::add);
    Dictionary whole =
        Failure.calling(
            () -> editor.merge(files, path, input -> Dictionaries.open(input.toString(), streams)));
    streams.say("Wrote " + output + " from " + NumberFormats.counted(files.size(), "filter"));
    InfoView.summary(whole, path.toFile().length(), streams.out());
    notices.forEach(streams::say);
    return FINE;
  }
}
