package org.bloomspell.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.edit.DictionaryEdit;
import org.bloomspell.spell.edit.Outputs;
import org.bloomspell.spell.edit.Union;
import org.bloomspell.spell.store.DictionaryFiles;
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
  List<String> files = new ArrayList<>();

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
    Filter whole =
        Failure.about(output, () -> DictionaryFiles.updating(path, () -> merge(path, streams)));
    streams
        .out()
        .line(
            "Wrote "
                + Output.visible(output)
                + " from "
                + NumberFormats.counted(files.size(), "filter"));
    InfoView.summary(whole, streams.out());

    return FINE;
  }

  private Filter merge(Path path, Streams streams) throws IOException {
    Outputs.byFilter(path, force);
    List<DictionaryEdit> inputs = new ArrayList<>();
    List<Path> sources = new ArrayList<>();
    boolean ownGraph = false;
    for (String file : files) {
      boolean own =
          Files.exists(path)
              && Files.exists(Path.of(file))
              && Files.isSameFile(path, Path.of(file));
      inputs.add(
          own ? DictionaryEdit.open(path) : DictionaryEdit.of(Dictionaries.open(file, streams)));
      sources.addAll(own ? List.of() : Dictionaries.sourcesOf(file, streams));
      ownGraph |= own && inputs.get(inputs.size() - 1).graph() != null;
    }
    boolean anyGraph = inputs.stream().anyMatch(input -> input.graph() != null);
    DictionaryEdit union = inputs.get(0);
    Union.merge(union, inputs.subList(1, inputs.size()), force);
    if (ownGraph && union.graph() == null && !force) {
      throw new Failure(
          output
              + " would lose its word graph, as another input has none; build each with"
              + " --suggestions, or use --force");
    }
    union.save(path, sources);
    if (anyGraph && union.graph() == null) {
      streams.tell(
          "not every input has a word graph, so none was written; build each with --suggestions");
    }
    return union.dictionary().filter();
  }
}
