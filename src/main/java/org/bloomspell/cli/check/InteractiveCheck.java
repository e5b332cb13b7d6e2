package org.bloomspell.cli.check;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bloomspell.check.internal.Documents;
import org.bloomspell.check.internal.FileEdit;
import org.bloomspell.check.internal.FileWalker;
import org.bloomspell.check.internal.FolderRules;
import org.bloomspell.check.internal.Proofreader;
import org.bloomspell.check.internal.WordFiles;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.Figures;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.text.DecodedText;
import org.bloomspell.text.Failure;
import org.bloomspell.text.Lines;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Steps through the findings, asking what to do with each. */
public final class InteractiveCheck {
  private static final String CHOICES =
      "number, (t)ype, (s)kip, skip (e)very one, (a)dd to word list, (q)uit> ";

  private final Documents documents;
  private final FolderRules checkers;
  private final Streams streams;
  private final Output out;
  private final Tally tally = new Tally();
  private final Set<String> skipped = new HashSet<>();
  private final Set<String> added = new HashSet<>();
  private @Nullable Lines answers;
  private long corrected;
  private boolean quit;

  private InteractiveCheck(Documents documents, FolderRules checkers, Streams streams) {
    this.documents = documents;
    this.checkers = checkers;
    this.streams = streams;
    this.out = streams.out();
  }

  /** Returns a tally whose findings are those left in the files. */
  public static Tally run(Documents documents, FolderRules checkers, Streams streams) {
    InteractiveCheck check = new InteractiveCheck(documents, checkers, streams);
    new FileWalker(documents.excludes(), failure -> check.tally.fail(failure, streams))
        .walk(
            documents.paths(),
            file -> {
              try {
                check.visit(file);
              } catch (IOException e) {
                check.tally.fail(new Failure(file, e), streams);
              }
            });
    streams
        .out()
        .line(
            Figures.counted(check.corrected, "word")
                + " corrected, "
                + Figures.whole(check.tally.findings())
                + " left"
                + (check.quit ? " in the files seen." : "."));
    if (check.answers != null) {
      checkers.suggestionWarnings().forEach(streams::tell);
    }
    return check.tally;
  }

  private void visit(String file) throws IOException {
    FileEdit edit = quit ? null : FileEdit.open(Path.of(file), documents.encoding());
    if (edit == null) {
      return;
    }
    Proofreader checker = checkers.forFile(file, documents.syntaxOf(file));
    added.clear();
    Passages passages = documents.syntaxOf(file).passages(new StringReader(edit.text()), true);
    for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
      for (Mistake mistake : checker.mistakes(passage, documents.syntaxOf(file))) {
        boolean settled =
            added.contains(mistake.word())
                || (!quit
                    && !skipped.contains(mistake.word())
                    && ask(file, edit, passage, mistake, checker.suggest(mistake.word())));
        tally.countFindings(settled ? 0 : 1);
      }
    }
    edit.save();
    corrected += edit.replacements();
  }

  /** Returns whether the word was replaced or added. */
  private boolean ask(
      String file, FileEdit edit, Passage passage, Mistake mistake, List<String> suggestions)
      throws IOException {
    TextReport report = new TextReport(out);
    out.line("\n" + report.heading(file, mistake));
    report.excerpt(passage.characters(), mistake);
    out.line(
        "    "
            + IntStream.range(0, suggestions.size())
                .mapToObj(i -> (i + 1) + ") " + Output.visible(suggestions.get(i)))
                .collect(Collectors.joining("  ")));
    while (true) {
      String answer = Objects.requireNonNullElse(prompt(CHOICES), "q");
      switch (answer) {
        case "", "s", "e", "q" -> {
          quit = answer.equals("q");
          skipped.addAll(answer.equals("e") ? Set.of(mistake.word()) : Set.of());
          return false;
        }
        case "a" -> {
          return add(file, mistake.word());
        }
        default -> {
          String word = chosenWord(answer, suggestions);
          int offset = (int) passage.offset();
          Optional<String> refusal =
              word == null || word.isEmpty()
                  ? Optional.of("Give a number or one of the letters.")
                  : edit.replace(offset + mistake.start(), offset + mistake.end(), word);
          if (refusal.isEmpty()) {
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
    int number = answer.matches("[1-9]") ? Integer.parseInt(answer) : 0;
    return number >= 1 && number <= suggestions.size() ? suggestions.get(number - 1) : null;
  }

  private boolean add(String file, String word) {
    Path list = checkers.listFor(file);
    try {
      WordFiles.append(list, List.of(WordRules.normalize(word)));
    } catch (IOException e) {
      tally.fail(new Failure(list, e), streams);
      return false;
    }
    added.add(word);
    checkers.reload();
    out.line("Added to " + Output.visible(list.toString()));
    return true;
  }

  private @Nullable String prompt(String question) throws IOException {
    out.print(question);
    out.flush();
    if (answers == null) {
      answers = new Lines(DecodedText.open(streams.in(), null));
    }
    String line = answers.next();
    out.print(streams.interactive() && line != null ? "" : "\n");
    return line == null ? null : line.strip();
  }
}
