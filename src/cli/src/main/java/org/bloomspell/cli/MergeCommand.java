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
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.edit.Outputs;
import org.bloomspell.spell.edit.Union;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.StoredDictionary;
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
    List<String> notices = new ArrayList<>();
    StoredDictionary whole =
        Failure.about(output, () -> UpdateLock.holding(path, () -> merge(path, streams, notices)));
    streams
        .out()
        .line(
            "Wrote "
                + Output.visible(output)
                + " from "
                + NumberFormats.counted(files.size(), "filter"));
    InfoView.summary(whole, Failure.about(output, () -> Files.size(path)), streams.out());
    notices.forEach(streams::say);

    return FINE;
  }

  private StoredDictionary merge(Path path, Streams streams, List<String> notices)
      throws IOException {
    Outputs.byFilter(path, force);
    List<StoredDictionary> inputs = new ArrayList<>();
    boolean ownGraph = false;
    for (String file : files) {
      boolean own =
          Files.exists(path)
              && Files.exists(Path.of(file))
              && Files.isSameFile(path, Path.of(file));
      inputs.add(
          own ? DictionaryReader.loadToChange(path) : Dictionaries.open(file, streams).stored());
      ownGraph |= own && inputs.get(inputs.size() - 1).hasWordGraph();
    }
    StoredDictionary union = Union.of(inputs, force);
    if (ownGraph && !union.hasWordGraph() && !force) {
      throw new Failure(
          output
              + " would lose its word graph, as another input has none; build each with"
              + " --suggestions, or use --force");
    }
    notices.addAll(DictionaryWriter.write(union, path));
    if (!union.hasWordGraph() && inputs.stream().anyMatch(StoredDictionary::hasWordGraph)) {
      streams.tell(
          "not every input has a word graph, so none was written; build each with --suggestions");
    }
    return union;
  }
}
