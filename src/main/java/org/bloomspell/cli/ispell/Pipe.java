package org.bloomspell.cli.ispell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bloomspell.check.internal.WordFiles;
import org.bloomspell.cli.io.Output;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.internal.DictionarySet;
import org.bloomspell.spell.internal.RunningTextRules;
import org.bloomspell.text.Failure;
import org.bloomspell.text.Lines;
import org.bloomspell.text.Place;
import org.bloomspell.text.WordScanner;
import org.jspecify.annotations.Nullable;

/** The conversation of {@code ispell -a}. */
final class Pipe {
  private static final String COMMANDS = "!%*&@#+-~";
  private static final int MOST_WAITING = 256;

  private final DictionarySet base;
  private final Path personal;
  private final Output out;
  private final List<String> accepted = new ArrayList<>();
  private final List<String> unsaved = new ArrayList<>();

  /** Replies not yet sent. When many lines have come at once, all cores work on them. */
  private final List<Supplier<String>> waiting = new ArrayList<>();

  private @Nullable DictionarySet dictionarySet;
  private RunningTextRules judge;
  private Syntax syntax;
  private boolean terse;

  Pipe(DictionarySet base, Path personal, Syntax syntax, Output out) {
    this.base = base;
    this.personal = personal;
    this.syntax = syntax;
    this.out = out;
    this.judge = new RunningTextRules(base);
  }

  void serve(Lines lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isEmpty() && COMMANDS.indexOf(line.charAt(0)) >= 0) {
        obey(line.charAt(0), line.substring(1).strip());
      } else {
        check(line);
      }
      if (lines.mayBlock() || waiting.size() >= MOST_WAITING) {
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
      case '&' -> accept(base.rules().lower(rest), true);
      case '@' -> accept(rest, false);
      case '#' -> save();
      case '+' -> syntax = rest.isEmpty() || rest.contains("tex") ? Syntax.LATEX : Syntax.PLAIN;
      case '-' -> syntax = Syntax.PLAIN;
      default -> {} // ~ picks one of ispell's character tables; the pipe is always UTF-8.
    }
  }

  private void accept(String word, boolean keep) {
    if (!word.isEmpty()) {
      accepted.add(word);
      unsaved.addAll(keep ? List.of(word) : List.of());
      dictionarySet = null;
    }
  }

  /** A failure ends the process, since the protocol has no other way to say that words are lost. */
  private void save() {
    send();
    try {
      if (!unsaved.isEmpty()) {
        WordFiles.append(personal, unsaved);
      }
    } catch (IOException e) {
      throw new Failure(personal, e);
    }
    unsaved.clear();
  }

  private void check(String line) {
    if (dictionarySet == null) {
      dictionarySet = base.withWords(accepted);
      judge = new RunningTextRules(dictionarySet);
    }
    DictionarySet current = dictionarySet;
    char[] prose = syntax.prose(line).characters();
    Place place = new Place();
    int[] placed = {0};
    char[] written = line.toCharArray();
    WordScanner.Sink unknown =
        (from, to) -> {
          place.advance(written, placed[0], from);
          placed[0] = from;
          long offset = place.column() - 1;
          String word = new String(prose, from, to - from);
          waiting.add(
              () ->
                  miss(
                      line.substring(from, to),
                      offset,
                      current.suggest(word, DictionarySet.USUAL_SUGGESTIONS)));
        };
    WordScanner.Sink reply =
        (start, end) -> {
          int before = waiting.size();
          judge.judge(prose, start, end, false, unknown);
          if (waiting.size() == before && !terse) {
            waiting.add(() -> "*");
          }
        };
    new WordScanner(prose, false).scan(0, prose.length, reply);
    waiting.add(() -> "");
  }

  private static String miss(String word, long offset, List<String> suggestions) {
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
