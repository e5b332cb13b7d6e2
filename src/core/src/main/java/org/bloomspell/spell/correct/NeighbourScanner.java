package org.bloomspell.spell.correct;

import org.bloomspell.context.ContextModel;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Finds the two words on each side of a place in a document, without cutting all of it into tokens.
 */
final class NeighbourScanner {
  private static final String BETWEEN = " \u00A0\t\r\n*_-#/";
  private static final String PAUSES = ".,;:!?";
  private static final int FURTHEST = 24;

  private final WordChances chances;
  private final char[] text;

  /** Where the search for the next word starts. */
  private int position;

  NeighbourScanner(WordChances chances, char[] text) {
    this.chances = chances;
    this.text = text;
  }

  /**
   * Returns those of a range, or none if no dictionary has a model. Punctuation ends the search.
   */
  Fit.Neighbours around(int start, int end) {
    if (!chances.hasModel) {
      return Fit.Neighbours.NONE;
    }
    position = start - 1;
    Word before = next(-1);
    Word twoBefore = before == null || isPause(before) ? null : next(-1);
    position = end;
    Word after = next(1);
    Word twoAfter = after == null || isPause(after) ? null : next(1);
    // An item of a list is no clause of one word, such as "Yes".
    return isPause(before) && isPause(after)
        ? Fit.Neighbours.NONE
        : new Fit.Neighbours(twoBefore, before, after, twoAfter);
  }

  private static boolean isPause(@Nullable Word word) {
    return word != null && word.text.equals(ContextModel.PAUSE);
  }

  private @Nullable Word next(int step) {
    int first = position;
    while (Math.abs(first - position) < FURTHEST && BETWEEN.indexOf(at(first)) >= 0) {
      first += step;
    }
    // In code, as in a.b, the same marks are no pause.
    if (PAUSES.indexOf(at(first)) >= 0
        && (first + 1 == text.length || Character.isWhitespace(text[first + 1]))) {
      return chances.end;
    }
    int last = first;
    while (Math.abs(last - first) < FURTHEST
        && (Character.isLetter(at(last))
            || (at(last) >= 0x80 && Letters.isMark(at(last)))
            || (last != first
                && Letters.isApostrophe(at(last))
                && Character.isLetter(at(last + step))))
        && (last == first || !isCamelCaseBoundary(Math.max(last, last - step)))) {
      last += step;
    }
    position = last;
    return last == first
        ? null
        : chances.wordAsWritten(
            new String(text, step > 0 ? first : last + 1, Math.abs(last - first)));
  }

  private boolean isCamelCaseBoundary(int index) {
    return Character.isUpperCase(text[index]) && Character.isLowerCase(text[index - 1]);
  }

  private char at(int index) {
    return index >= 0 && index < text.length ? text[index] : 0;
  }
}
