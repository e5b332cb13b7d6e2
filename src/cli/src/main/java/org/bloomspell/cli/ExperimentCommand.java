package org.bloomspell.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Progress;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.failure.Failure;
import org.bloomspell.lab.Study;
import org.bloomspell.lab.StudyInputs;
import org.bloomspell.lab.StudyPage;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.edit.Outputs;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the studies. */
@Command(
    name = "experiment",
    description =
        "Measure the filters against theory, and write CSV files, charts and an HTML page.")
final class ExperimentCommand extends Action {
  @Parameters(
      paramLabel = "NAME",
      arity = "1..*",
      completionCandidates = Names.class,
      description = "One or more of ${COMPLETION-CANDIDATES}.")
  List<String> names = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  Path output;

  @Option(
      names = "--words",
      paramLabel = "LIST",
      description = "The word list to study. Default: the bundled English.")
  @Nullable String words;

  @Option(
      names = "--seed",
      paramLabel = "S",
      converter = OptionConverters.Seed.class,
      description = "The random seed. Default: 0.")
  long seed;

  @Option(
      names = "--force",
      description = "Overwrite files in that folder even if an earlier run did not write them.")
  boolean force;

  /** The names of the studies, and "all". */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Stream.of("all"), Arrays.stream(Study.values()).map(Study::toString))
          .iterator();
    }
  }

  @Override
  int run(Streams streams) {
    for (String name : names) {
      if (!name.equals("all")
          && Arrays.stream(Study.values()).noneMatch(study -> study.toString().equals(name))) {
        throw new Failure(
            "no study is named " + name + "; there are " + String.join(", ", new Names()));
      }
    }
    List<Study> studies =
        Arrays.stream(Study.values())
            .filter(study -> names.contains("all") || names.contains(study.toString()))
            .toList();
    List<String> list =
        words == null
            ? Failure.about(
                BundledSources.DEFAULT,
                () -> BundledDictionaries.graph(BundledSources.DEFAULT).words())
            : ListFiles.keys(
                words, ListOptions.defaults(), WordRules.of(false, Locale.ROOT), streams);
    StudyInputs setting = new StudyInputs(list, seed, 1);
    Path index =
        Failure.about(
            output,
            () -> {
              StudyPage page =
                  new StudyPage(
                      output,
                      words == null
                          ? "the bundled English list"
                          : String.valueOf(Path.of(words).getFileName()),
                      setting);
              page.checkRoomFor(studies, force);
              for (Study study : words == null ? List.<Study>of() : studies) {
                Outputs.notInput(output.resolve(study + ".csv"), Path.of(words));
              }
              try (Progress progress = new Progress(streams.err())) {
                for (int i = 0; i < studies.size(); i++) {
                  progress.show(studies.get(i).toString(), i, studies.size());
                  page.add(studies.get(i));
                }
              }
              return page.finish();
            });
    streams
        .out()
        .line(
            "Wrote "
                + Output.visible(index.toString())
                + ", with each study's CSV and charts beside it");
    return FINE;
  }
}
