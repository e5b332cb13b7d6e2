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
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.internal.Overwrite;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.Capacity;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryEdit;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.suggest.WordGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Merges filters. */
@Command(
    name = "merge",
    description = {
      "Merge filters that have the same size and settings.",
      "Build each with the same --capacity, large enough for all their words."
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

  @Option(names = "--force", description = "Replace the output even if it is not a filter.")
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
    if (Capacity.isOverfull(whole)) {
      streams.tell(
          output + ": " + InfoView.pastCapacity(whole) + "; " + InfoView.howToRebuild(whole));
    }
    return FINE;
  }

  private Filter merge(Path path, Streams streams) throws IOException {
    Overwrite.byFilter(path, force);
    FilterDictionary first = open(files.get(0), streams);
    BloomFilter whole =
        Failure.about(
            files.get(0), () -> DictionaryEdit.growable(StoredFilter.of(first.filter()).copy()));
    WordGraph graph = first.graph();
    boolean anyGraph = graph != null;
    boolean hasParts = StoredFilter.of(first.filter()).hasParts();
    List<Parts> parts = new ArrayList<>(first.parts());
    for (String file : files.subList(1, files.size())) {
      FilterDictionary part = open(file, streams);
      try {
        whole.addAll(part.filter());
      } catch (IllegalArgumentException e) {
        throw new Failure(
            files.get(0)
                + " and "
                + file
                + ": "
                + e.getMessage()
                + "; build them with the same --capacity and options");
      }
      parts.addAll(part.parts());
      WordGraph other = part.graph();
      anyGraph |= other != null;
      hasParts |= StoredFilter.of(part.filter()).hasParts();
      graph = graph == null || other == null ? null : graph.union(other);
    }
    StoredFilter.of(whole).setHasParts(hasParts);
    DictionaryFiles.write(path, whole, graph, parts, List.of());
    Path old = DictionaryFiles.graphPath(path);
    if (graph == null && (anyGraph || Files.exists(old))) {
      streams.tell(
          "not every input has a word graph, so "
              + (Files.exists(old) ? old + " is now stale" : "none was written")
              + "; build each with --suggestions");
    }
    return whole;
  }

  /** An input may be the output, and Windows cannot replace a file that is mapped. */
  private FilterDictionary open(String name, Streams streams) {
    return name.equals(output)
        ? Dictionaries.catalog(streams)
            .warned(name, Failure.about(name, () -> DictionaryFiles.read(Path.of(name))))
        : Dictionaries.open(name, streams);
  }
}
