package org.bloomspell.cli.check;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bloomspell.check.EditableDocument;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.NumberFormats;
import org.jspecify.annotations.Nullable;

/** Steps through the findings, asking what to do with each. Each correction is saved at once. */
public final class InteractiveCheck {
  private static final String CHOICES =
      "number, (t)ype, (s)kip, skip (e)very one, (a)dd to word list, (q)uit> ";

  private static final String HELP =
      """
        1-9  write that suggestion; y does too, if there is only one
        !    after a number or t: make that correction in every later use too
      j    join the word to its neighbour, where that is offered
        t    type the correction yourself
        s    skip this one (also n, or Enter)
        e    skip every occurrence of this word
        a    add the word to the project's word list
        q    quit; the corrections so far are saved\
      """;

  private final CheckRun run;
  private final Streams streams;
  private final Output out;

  private final Set<String> skipped = new HashSet<>();
  private final WordGroups groups = new WordGroups();

  /** Each word that was added, with the list that has it. Later files may be checked already. */
  private final Map<String, Set<Path>> added = new HashMap<>();

  private @Nullable BufferedReader answers;
  private @Nullable Path current;
  private @Nullable EditableDocument edit;

  /** The end of the last two words that were joined. The second may have been a finding too. */
  private int joinedUpTo;

  private long corrected;
  private long left;
  private boolean failed;
  private boolean quit;

  /** Whether the file in which the user quit has ended. */
  private boolean stopped;

  private InteractiveCheck(CheckRun run) {
    this.run = run;
    this.streams = run.streams();
    this.out = streams.out();
  }

  /** With {@code byWord}, it waits for all findings, so as to show a word's uses together. */
  public static RunResult run(CheckRun run, boolean byWord) {
    InteractiveCheck check = new InteractiveCheck(run);
    List<Misspelling> all = new ArrayList<>();
    boolean checkFailed =
        !run.run(byWord ? all::add : check::visit, () -> check.stopped).failures().isEmpty();
    all.forEach(check.groups::add);
    all.forEach(check::visit);
    check.out.line(
        NumberFormats.counted(check.corrected, "word")
            + " corrected, "
            + NumberFormats.whole(check.left)
            + " left"
            + (check.quit ? " in the files seen." : "."));
    return RunResult.of(check.failed || checkFailed, check.left);
  }

  private void visit(Misspelling found) {
    groups.reach(found);
    String chosen = groups.correctionOf(found);
    if (found.path().equals(current) && found.start() < joinedUpTo) {
      return;
    }
    Path absolute = found.path().toAbsolutePath().normalize();
    if (added.getOrDefault(found.word(), Set.of()).stream()
        .anyMatch(list -> absolute.startsWith(list.resolveSibling("")))) {
      return;
    }
    if (quit && chosen == null && (stopped || !found.path().equals(current))) {
      stopped = true;
      return;
    }
    if (found.kind() == Misspelling.Kind.TYPO_IN_NAME
        || found.kind() == Misspelling.Kind.UNCLOSED_REGION) {
      new TextReport(out, run.noun()).add(found);
      left++;
      return;
    }
    boolean settled = false;
    try {
      if (!found.path().equals(current)) {
        current = found.path();
        joinedUpTo = 0;
        edit = run.checker().open(current);
        // This fails now if it ever would, before anyone is asked for corrections.
        edit.save();
      }
      settled =
          edit != null
              && (chosen != null
                  ? correct(edit, found, chosen)
                  : !quit && !skipped.contains(lower(found)) && ask(edit, found));
    } catch (IOException e) {
      edit = null;
      fail(e);
    }
    left += settled ? 0 : 1;
  }

  private static String lower(Misspelling found) {
    return found.word().toLowerCase(Locale.ROOT);
  }

  private boolean correct(EditableDocument file, Misspelling found, String word)
      throws IOException {
    Optional<String> refusal = file.replace(found, word);
    String heading = new TextReport(out, run.noun()).heading(found);
    out.line(
        heading + refusal.map(why -> " is left. " + why).orElse(" -> " + Output.visible(word)));
    if (refusal.isEmpty()) {
      file.save();
      corrected++;
    }
    return refusal.isEmpty();
  }

  private void fail(IOException failure) {
    failed = true;
    streams.tell(failure);
  }

  /** Shows a finding, and returns the suggestions that it offers. */
  private List<String> show(EditableDocument file, Misspelling found) {
    List<String> suggestions =
        found.suggestions().stream().filter(word -> file.refusal(found, word).isEmpty()).toList();
    TextReport report = new TextReport(out, run.noun());
    out.line("\n" + report.heading(found));
    report.excerpt(found);
    out.line(
        "    "
            + IntStream.range(0, suggestions.size())
                .mapToObj(i -> (i + 1) + ") " + Output.visible(suggestions.get(i)))
                .collect(Collectors.joining("  ")));
    found
        .joined()
        .ifPresent(both -> out.line("    j) join the two words: " + both.suggestions().get(0)));
    if (!found.suggestions().isEmpty()) {
      String best = found.suggestions().get(0);
      file.refusal(found, best)
          .ifPresent(why -> out.line("    Not offered: " + Output.visible(best) + ". " + why));
    }
    found.whyNotFixed().ifPresent(why -> out.line("    Take care: " + Output.visible(why) + "."));
    groups.showOthers(found, out);
    return suggestions;
  }

  /** Returns whether the word was replaced or added. */
  private boolean ask(EditableDocument file, Misspelling found) throws IOException {
    List<String> suggestions = show(file, found);
    Optional<Misspelling> joined = found.joined();
    while (true) {
      String answer = requireNonNullElse(prompt(CHOICES), "q");
      switch (answer) {
        case "", "n", "s", "e", "q" -> {
          quit = answer.equals("q");
          if (answer.equals("e")) {
            skipped.add(lower(found));
          }
          return false;
        }
        case "?", "h", "help" -> out.line(HELP);
        case "a" -> {
          return add(found);
        }
        default -> {
          String word = chosenWord(answer.replaceFirst("!$", ""), suggestions);
          Optional<String> refusal =
              answer.equals("j") && joined.isPresent()
                  ? file.replace(joined.get(), joined.get().suggestions().get(0))
                  : word == null || word.isEmpty()
                      ? Optional.of("Give a number or one of the letters, or ? for help.")
                      : file.replace(found, word);
          if (refusal.isEmpty()) {
            if (word != null && answer.endsWith("!")) {
              groups.correctEverywhere(found, word);
            }
            joinedUpTo = answer.equals("j") ? joined.orElseThrow().end() : joinedUpTo;
            file.save();
            corrected++;
            return true;
          }
          out.line(refusal.get());
        }
      }
    }
  }

  private @Nullable String chosenWord(String answer, List<String> suggestions) throws IOException {
    if (answer.equals("t")) {
      return prompt("Replace with> ");
    }
    if (answer.equals("y") && suggestions.size() == 1) {
      return suggestions.get(0);
    }
    int number = answer.matches("[1-9]") ? Integer.parseInt(answer) : 0;
    return number >= 1 && number <= suggestions.size() ? suggestions.get(number - 1) : null;
  }

  private boolean add(Misspelling found) {
    Path list;
    try {
      list = run.checker().addProjectWord(found.word(), found.path(), Path.of("").toAbsolutePath());
    } catch (IOException e) {
      fail(e);
      return false;
    }
    added.computeIfAbsent(found.word(), word -> new HashSet<>()).add(list);
    out.line("Added to " + Output.visible(list.toString()));
    return true;
  }

  private @Nullable String prompt(String question) throws IOException {
    out.print(question);
    out.flush();
    if (answers == null) {
      answers = streams.openInput();
    }
    String line = answers.readLine();
    out.print(streams.interactive() && line != null ? "" : "\n");
    return line == null ? null : line.strip();
  }
}
