package org.bloomspell.cli.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.cli.view.MemoryView;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.encoding.Lines;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.edit.Outputs;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.StoredDictionary;
import org.jspecify.annotations.Nullable;

/** Answers one line at a time, whether it was typed or piped. */
public final class Shell {

  private final Workspace workspace;
  private final Streams streams;
  private final Output out;
  private final Predicate<String> confirm;
  private volatile @Nullable Future<?> running;
  private final WordChanges changes;
  private Answers answers;
  private boolean failed;

  /** Makes a shell that asks {@code confirm} before anything is lost. */
  Shell(Workspace workspace, Streams streams, Predicate<String> confirm) {
    this.workspace = workspace;
    this.streams = streams;
    this.out = streams.out();
    this.confirm = confirm;
    this.answers = new Answers(streams);
    this.changes = new WordChanges(workspace, streams);
  }

  /** Runs a script with no prompts, and returns whether every command worked. */
  public static boolean runPiped(Workspace workspace, @Nullable Charset encoding, Streams streams)
      throws IOException {
    Shell shell = new Shell(workspace, streams, question -> true);
    Lines lines = new Lines(DecodedText.open(streams.in(), encoding));
    String line = lines.next();
    while (line != null && shell.handle(line)) {
      if (lines.mayBlock()) {
        streams.out().flush();
      }
      line = lines.next();
    }
    return !shell.failed;
  }

  /** Returns false when it is time to leave. */
  boolean handle(String line) {
    try {
      if (isCommand(line, workspace.speller())) {
        return command(line.strip());
      }
      answer(line);
    } catch (Failure | IllegalArgumentException e) {
      failed = true;
      streams.tell(Message.from(e));
    }
    return true;
  }

  /** A colon begins a command, unless the line names none and is a key or a smiley. */
  static boolean isCommand(String line, Speller speller) {
    String first = line.strip().split("\\s", 2)[0];
    return first.startsWith(":")
        && (ShellVerb.named(first).isPresent()
            || (first.matches(":\\p{L}*") && !speller.isKnown(line)));
  }

  /**
   * Answers for lines that were pasted together. They are text, even if one looks like a command.
   */
  void handlePasted(List<String> lines) {
    Speller speller = workspace.speller();
    answers.print(
        lines.stream().flatMap(line -> TypedWord.of(line, speller, true).stream()).toList(),
        workspace);
    if (lines.stream().anyMatch(line -> isCommand(line, speller))) {
      out.wrapped("", "Pasted lines are only checked. Enter a command by itself.");
    }
  }

  private void answer(String line) {
    answers.printLine(line, workspace);
    if (streams.interactive() && line.strip().matches("help|exit|quit")) {
      out.line(
          out.styled(
              Output.Style.FAINT, "Commands begin with a colon, as in :" + line.strip() + "."));
    }
  }

  private boolean command(String line) {
    String[] parts = line.split("\\s+", 2);
    String rest = parts.length > 1 ? parts[1] : "";
    ShellVerb verb =
        ShellVerb.named(parts[0])
            .orElseThrow(
                () -> new Failure("no command is named " + parts[0] + "; :help lists them"));
    if (verb.needsArgument() && rest.isEmpty()) {
      throw new Failure("something is missing; write " + verb.usage());
    }
    if (verb.takesNothing() && !rest.isEmpty()) {
      throw new Failure(verb.label() + " takes nothing after it; write it alone");
    }
    StoredDictionary dictionary = workspace.dictionary();
    switch (verb) {
      case INFO -> {
        out.line(
            Output.visible(workspace.name())
                + (workspace.unsavedChanges() == 0
                    ? ""
                    : ", with "
                        + NumberFormats.counted(workspace.unsavedChanges(), "unsaved change")));
        InfoView.print(dictionary, out);
      }
      case COMPARE -> compare(VerbArguments.parse(rest, verb), dictionary);
      case EXPLAIN -> Explanation.print(dictionary, Arguments.whole(rest), out);
      case ADD -> changes.add(VerbArguments.parse(rest, verb));
      case REMOVE -> changes.remove(VerbArguments.parse(rest, verb));
      case SAVE -> save(rest.isEmpty() ? workspace.nameToSave() : pathToSave(rest));
      case LOAD -> load(VerbArguments.parse(rest, verb));
      case HELP -> help();
      case QUIT -> {
        return !mayDropChanges();
      }
    }
    return true;
  }

  private void compare(VerbArguments arguments, StoredDictionary dictionary) {
    String named = requireNonNullElse(arguments.words, arguments.path());
    String list = named.isEmpty() ? null : Arguments.path(streams, named);
    arguments.asList.refuseFor(workspace.name());
    ListOptions options = arguments.asList.list.options();
    cancellable(() -> MemoryView.of(dictionary, list, options, streams)).print(out);
  }

  /** Runs slow work that changes nothing on a thread of its own, so that it can be given up. */
  private <T> T cancellable(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread worker = new Thread(task);
    worker.setDaemon(true);
    running = task;
    worker.start();
    try {
      return task.get();
    } catch (CancellationException | InterruptedException e) {
      throw new Failure("cancelled");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new Failure("too big for the available memory; raise -Xmx in JAVA_OPTS");
    }
  }

  /** Gives up the command that is running, if it is a slow one. Thread-safe. */
  void cancel() {
    Future<?> task = running;
    if (task != null) {
      task.cancel(true);
    }
  }

  /**
   * Several bare words are a sentence that happens to begin with :save, unless they name a filter.
   */
  private String pathToSave(String typed) {
    String path = Arguments.path(streams, Arguments.whole(typed));
    if (Arguments.split(typed).size() > 1 && !path.endsWith(".bloom") && !new File(path).isFile()) {
      throw new Failure(":save takes one file; put its name in quotes if it has spaces");
    }
    return path;
  }

  private void save(String name) {
    Path path = Path.of(name);
    if (BundledSources.NAMES.contains(name)
        || Failure.about(name, () -> BundledDictionaries.isSource(path))) {
      throw new Failure(
          name + " is bundled and cannot be overwritten; save a copy, as in :save mine.bloom");
    }
    if (!Files.exists(path) && HunspellSource.named(name, streams.user()) != null) {
      throw new Failure(
          name
              + " is an installed language, which a file of that name would hide; name a copy, as"
              + " in :save mine.bloom");
    }
    Failure.about(
        name,
        () -> {
          if (Files.exists(path) && !workspace.isLoadedFrom(path)) {
            Outputs.byFilter(path, false);
            if (!confirm.test("Replace " + Output.visible(name) + "?")) {
              return path;
            }
          }
          List<String> notices = workspace.save(path);
          out.line(Output.visible("Saved " + name + "."));
          notices.forEach(streams::say);
          return path;
        });
  }

  private void load(VerbArguments arguments) {
    Workspace.Opened loaded =
        cancellable(
            () ->
                Workspace.open(
                    Arguments.path(streams, arguments.path()), arguments.asList, streams));
    if (mayDropChanges()) {
      workspace.use(loaded);
      answers = new Answers(streams);
      out.wrapped("", "Loaded " + describe());
    }
  }

  String describe() {
    Filter filter = workspace.dictionary().filter();
    long stems = Parts.countStems(workspace.dictionary().parts());
    return Output.visible(workspace.name())
        + ": "
        + (stems > 0
            ? NumberFormats.counted(stems, "stem")
            : NumberFormats.counted(filter.keyCount(), "word"))
        + ", ε = "
        + NumberFormats.brief(filter.targetEpsilon())
        + ".";
  }

  boolean mayDropChanges() {
    return workspace.unsavedChanges() == 0
        || confirm.test(
            "Drop " + NumberFormats.counted(workspace.unsavedChanges(), "unsaved change") + "?");
  }

  private void help() {
    out.wrapped("", "Type words to see which are known. Tab completes words, commands and paths.");
    for (ShellVerb verb : ShellVerb.values()) {
      out.wrapped(String.format("  %-17s", verb.usage()), verb.description());
    }
  }
}
