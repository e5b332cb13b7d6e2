package org.bloomspell.cli.ispell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.cli.io.Output;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.spell.Speller;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.Prose;
import org.bloomspell.text.WordScanner;

/** The conversation of {@code ispell -a}. */
final class Pipe {
  private static final String COMMANDS = "!%*&@#+-~";
  private static final int MAX_WAITING = 4096;

  /** Markup that is still open after this many characters is taken to be a mistake. */
  private static final int LONGEST_CARRIED = 1 << 14;

  private final FolderSpeller base;
  private final Path personal;
  private final Output out;
  private final List<String> accepted = new ArrayList<>();
  private final List<String> unsaved = new ArrayList<>();

  /** Replies not yet sent. When many lines have come at once, all cores work on them. */
  private final List<Supplier<String>> waiting = new ArrayList<>();

  private Document document;
  private int acceptedSoFar;

  /** The earlier lines of maths, an argument or a tag that has not ended. */
  private String carried = "";

  private boolean terse;

  Pipe(Document document, Path personal, Output out) {
    this.base = document.speller();
    this.document = document;
    this.personal = personal;
    this.out = out;
  }

  void serve(Lines lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isEmpty() && COMMANDS.indexOf(line.charAt(0)) >= 0) {
        obey(line.charAt(0), line.substring(1).strip());
      } else {
        check(line);
      }
      if (lines.mayBlock() || waiting.size() >= MAX_WAITING) {
        send();
      }
    }
    send();
  }

  private void send() {
    (waiting.size() > 8 ? waiting.parallelStream() : waiting.stream())
        .map(Supplier::get)
        .toList()
        .forEach(out::line);
    waiting.clear();
    out.flush();
  }

  private void obey(char command, String rest) {
    switch (command) {
      case '!', '%' -> terse = command == '!';
      case '*' -> accept(rest, true);
      case '&' -> accept(base.dictionaries().rules().lower(rest), true);
      case '@' -> accept(rest, false);
      case '#' -> save();
      case '+', '-' -> {
        boolean tex = command == '+' && (rest.isEmpty() || rest.contains("tex"));
        document = document.withSyntax(tex ? Syntax.LATEX : Syntax.PLAIN);
        carried = "";
      }
      default -> {} // ~ picks one of ispell's character tables; the pipe is always UTF-8.
    }
  }

  private void accept(String word, boolean keep) {
    if (!word.isEmpty()) {
      accepted.add(word);
      if (keep) {
        unsaved.add(word);
      }
    }
  }

  /** A failure ends the process, since the protocol has no other way to say that words are lost. */
  private void save() {
    send();
    if (!unsaved.isEmpty()) {
      Failure.about(personal, () -> WordFiles.append(personal, unsaved));
    }
    unsaved.clear();
  }

  private void check(String line) {
    if (acceptedSoFar < accepted.size()) {
      acceptedSoFar = accepted.size();
      document = document.withSpeller(base.withWords(accepted));
    }
    FolderSpeller speller = document.speller();
    int first = carried.length();
    String text =
        carried + (line.startsWith("^") ? " " + line.substring(1) : line).replace('\r', ' ') + "\n";
    Passage passage = Passages.of(text);
    Prose prose = document.prose(passage);
    Deque<Misspelling> unknown =
        new ArrayDeque<>(document.speller().unknownWords(document, passage, prose, false, false));
    unknown.removeIf(found -> found.start() < first);
    new WordScanner(prose.characters(), false)
        .scan(
            first,
            text.length(),
            (start, end) -> {
              if (!terse && (unknown.isEmpty() || unknown.getFirst().start() >= end)) {
                waiting.add(() -> "*");
              }
              while (!unknown.isEmpty() && unknown.getFirst().start() < end) {
                Misspelling found = unknown.removeFirst();
                waiting.add(() -> miss(found, speller, passage));
              }
            });
    waiting.add(() -> "");
    // Markup is open if it would hide a word on the next line.
    boolean open =
        document.syntax() != Syntax.PLAIN
            && text.length() < LONGEST_CARRIED
            && document.syntax().prose(text + "x", true, "").characters()[text.length()] != 'x';
    carried = open ? text : "";
  }

  private static String miss(Misspelling found, FolderSpeller speller, Passage passage) {
    String word = found.written();
    long offset = found.column() - 1;
    List<String> suggestions =
        speller.suggest(
            found.word(),
            found.isInCode(),
            passage.characters(),
            found.start(),
            found.end(),
            Speller.DEFAULT_SUGGESTIONS);
    if (suggestions.isEmpty()) {
      return "# " + word + " " + offset;
    }
    return "& "
        + word
        + " "
        + suggestions.size()
        + " "
        + offset
        + ": "
        + Output.visible(String.join(", ", suggestions));
  }
}
