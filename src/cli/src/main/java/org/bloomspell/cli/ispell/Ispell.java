package org.bloomspell.cli.ispell;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.files.Selection;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.run.ParallelRun;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.DictionaryChoice;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.cli.check.CheckRun;
import org.bloomspell.cli.check.InteractiveCheck;
import org.bloomspell.cli.check.RunResult;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.io.Version;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.WordFiles;
import org.jspecify.annotations.Nullable;

/** Stands in for ispell. Editors read both streams as one, so only the protocol is printed. */
public final class Ispell {
  private Ispell() {}

  public static void run(IspellArguments arguments, Streams streams) {
    String banner =
        "@(#) International Ispell Version 3.1.20 (but really Bloomspell " + Version.number() + ")";
    if (arguments.mode() == 'v') {
      streams.out().line(banner);
      return;
    }
    Path personal =
        arguments.personal() == null
            ? streams.user().words()
            : Path.of(arguments.personal()).toAbsolutePath();
    // Emacs starts a checker in the home folder, so a project's list is what names the project.
    boolean namesProject = personal.endsWith(WordFiles.PROJECT_FILE);
    Source input =
        new Source(
            namesProject ? personal.resolveSibling(Source.STDIN) : Path.of(Source.STDIN),
            Source.STDIN,
            true);
    if (arguments.mode() == 'c') {
      correct(arguments, personal, streams);
      return;
    }
    CheckOptions options =
        new CheckOptions(
            DictionaryChoice.named(arguments.dictionaries()),
            List.of(),
            personal,
            Selection.EVERYTHING,
            arguments.syntax(),
            arguments.encoding(),
            new CheckOptions.Report(true, false, true, false, false, false, null, null),
            streams.user(),
            OptionWording.INSTANCE,
            notice -> {},
            (name, share) -> {});
    Projects projects = new Projects(options, file -> {});
    if (arguments.mode() != 'l') {
      converse(
          new Pipe(projects.document(input, ""), personal, streams.out()),
          banner,
          arguments.encoding(),
          streams);
      return;
    }
    List<Source> sources =
        arguments.files().isEmpty() ? List.of(input) : Source.named(arguments.files());
    List<String> failures =
        ParallelRun.over(
                sources,
                projects,
                (document, passage) ->
                    document
                        .speller()
                        .unknownWords(document, passage, document.prose(passage), false, false),
                streams.in(),
                found -> {
                  if (found.kind() == Misspelling.Kind.UNKNOWN_WORD) {
                    streams.out().line(found.written());
                  }
                })
            .failures();
    if (!failures.isEmpty()) {
      throw new Failure(failures.get(0));
    }
  }

  private static void correct(IspellArguments arguments, Path personal, Streams streams) {
    CheckerBuilder builder =
        Dictionaries.checker(arguments.dictionaries(), streams)
            .skipping(CheckerBuilder.Skipping.NONE);
    if (arguments.syntax() != null) {
      builder.syntax(arguments.syntax().toString());
    }
    if (arguments.encoding() != null) {
      builder.encoding(arguments.encoding());
    }
    if (arguments.personal() != null) {
      // The named list takes the place of the user's own, which cannot exist inside a file.
      Map<String, String> environment = new HashMap<>(streams.environment());
      environment.put("XDG_CONFIG_HOME", personal.toString());
      builder
          .userEnvironment(environment)
          .words(Failure.about(personal, () -> WordFiles.readIfPresent(personal)));
    }
    if (InteractiveCheck.run(
            CheckRun.of(arguments.files(), builder, "unknown word", false, streams), false)
        == RunResult.FAILED) {
      throw new Failure("not every file could be checked");
    }
  }

  private static void converse(
      Pipe pipe, String banner, @Nullable Charset encoding, Streams streams) {
    streams.out().line(banner);
    streams.out().flush();
    try {
      pipe.serve(new Lines(DecodedText.open(streams.in(), encoding), false));
    } catch (IOException e) {
      throw new Failure("standard input", e);
    }
  }
}
