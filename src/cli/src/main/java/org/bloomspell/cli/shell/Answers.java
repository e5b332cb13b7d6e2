package org.bloomspell.cli.shell;

import java.util.List;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.Suggestion;
import org.bloomspell.text.Letters;

/** Prints whether each word of a line is known, with suggestions for those that are not. */
final class Answers {
  private static final int SHOWN_SUGGESTIONS = 5;

  /** A longer word is not lined up with the others, or they would all be pushed off the screen. */
  private static final int WIDEST_ALIGNED = 20;

  private final Streams streams;
  private final Output out;
  private boolean advised;

  Answers(Streams streams) {
    this.streams = streams;
    this.out = streams.out();
  }

  /**
   * Answers for a line. A person also sees it corrected, if that says more than one word's
   * suggestions.
   */
  void printLine(String line, Workspace workspace) {
    List<TypedWord> words = TypedWord.of(line, workspace.speller(), false);
    if (words.isEmpty() && !line.isBlank()) {
      out.line("This line has no words to look up.");
    }
    print(words, workspace);
    if (streams.interactive() && (words.size() > 1 || !words.stream().allMatch(TypedWord::known))) {
      String corrected = workspace.speller().correct(line.strip()).corrected();
      if (!corrected.equals(line.strip()) && corrected.contains(" ")) {
        out.wrapped(out.styled(Output.Style.FAINT, "Did you mean: "), Output.visible(corrected));
      }
    }
  }

  void print(List<TypedWord> words, Workspace workspace) {
    Speller speller = workspace.speller();
    int width =
        words.stream()
            .mapToInt(word -> word.text().length())
            .filter(length -> length <= WIDEST_ALIGNED)
            .max()
            .orElse(0);

    for (TypedWord word : words) {
      boolean inParts = !word.known() && speller.passesInText(word.text());
      List<String> suggestions =
          word.known() || inParts || !Letters.hasLetter(word.text())
              ? List.of()
              : workspace.speller().suggest(word.text(), SHOWN_SUGGESTIONS).stream()
                  .map(Suggestion::word)
                  .toList();
      if (streams.interactive()) {
        printAligned(
            word, width, inParts ? List.of("(not listed whole, but its parts are)") : suggestions);
      } else {
        out.line(
            Output.visible(word.text())
                + "\t"
                + verdict(word)
                + (suggestions.isEmpty()
                    ? ""
                    : "\t" + Output.visible(String.join(", ", suggestions))));
      }
    }
    if (!advised
        && !speller.dictionaries().get(0).isVerbatim()
        && !words.stream().allMatch(TypedWord::known)) {
      advised = true;
      for (String warning : speller.suggestionWarnings(OptionWording.INSTANCE)) {
        if (streams.interactive()) {
          out.wrapped("", Output.visible(warning));
        } else {
          streams.tell(warning);
        }
      }
    }
  }

  private String verdict(TypedWord word) {
    return word.known()
        ? out.styled(Output.Style.GREEN, "known")
        : out.styled(Output.Style.RED, "unknown");
  }

  /** Shows as many suggestions as fit the line, and at least one. */
  private void printAligned(TypedWord word, int width, List<String> suggestions) {
    String label =
        Output.visible(word.text()) + " ".repeat(Math.max(0, width - word.text().length())) + "  ";
    if (suggestions.isEmpty()) {
      out.line(label + verdict(word));
      return;
    }

    int room = out.columns() - (label + "unknown  ").length();
    int shown = suggestions.size();
    while (shown > 1 && String.join(", ", suggestions.subList(0, shown)).length() > room) {
      shown--;
    }
    out.line(
        label
            + verdict(word)
            + "  "
            + Output.visible(String.join(", ", suggestions.subList(0, shown))));
  }
}
