package org.bloomspell.check.context;

import java.util.Locale;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.ContextModel.Word;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** The two words on each side of a mistake, and how well a word goes between them. */
public final class WordContext {
  private static final String BETWEEN = " \u00A0\t\r\n*_-#/";
  private static final String PAUSES = ".,;:!?";
  private static final int FURTHEST = 24;

  /** A word that the model lacks is rare, and so is a little unlikely beside any other. */
  private static final double UNLISTED = -0.7;

  private final ContextModel model;
  private final char[] text;

  /** Each is null if there is no such word, or the model lacks it. */
  private final @Nullable Word before;

  private final @Nullable Word twoBefore;
  private final @Nullable Word after;
  private final @Nullable Word twoAfter;

  /** Where the search for the next word starts. */
  private int position;

  /** Finds those of a range of text. Punctuation ends the search. */
  public WordContext(ContextModel model, char[] text, int start, int end) {
    this.model = model;
    this.text = text;
    position = start - 1;
    Word left = next(-1);
    twoBefore = left == null || isPause(left) ? null : next(-1);
    position = end;
    Word right = next(1);
    twoAfter = right == null || isPause(right) ? null : next(1);
    // An item of a list is no clause of one word, such as "Yes".
    boolean alone = isPause(left) && isPause(right);
    before = alone ? null : left;
    after = alone ? null : right;
  }

  /** Takes the words themselves, in the order of the text. */
  public WordContext(
      ContextModel model,
      @Nullable Word twoBefore,
      @Nullable Word before,
      @Nullable Word after,
      @Nullable Word twoAfter) {
    this.model = model;
    this.text = new char[0];
    this.twoBefore = twoBefore;
    this.before = before;
    this.after = after;
    this.twoAfter = twoAfter;
  }

  private static @Nullable Word find(ContextModel model, String word) {
    return model.find(WordRules.normalize(word).toLowerCase(Locale.ROOT));
  }

  private static double association(ContextModel model, Word first, Word second) {
    return model.association(first, second, model.pair(first, second));
  }

  /**
   * Returns the association of two words in any case, or 0 if there is no model or it lacks one.
   */
  public static double association(@Nullable ContextModel model, String first, String second) {
    Word left = model == null ? null : find(model, first);
    Word right = model == null ? null : find(model, second);
    return model == null || left == null || right == null ? 0 : association(model, left, right);
  }

  ContextModel model() {
    return model;
  }

  @SuppressWarnings("ReferenceEquality") // The model has one object for each pause.
  private boolean isPause(@Nullable Word word) {
    return word != null && (word == model.start() || word == model.end());
  }

  private @Nullable Word next(int step) {
    int first = position;
    while (Math.abs(first - position) < FURTHEST && BETWEEN.indexOf(at(first)) >= 0) {
      first += step;
    }
    // In code, as in a.b, the same marks are no pause.
    if (PAUSES.indexOf(at(first)) >= 0 && isSpaceOrEnd(first + 1)) {
      return step < 0 ? model.start() : model.end();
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
        : find(model, new String(text, step > 0 ? first : last + 1, Math.abs(last - first)));
  }

  private boolean isSpaceOrEnd(int index) {
    return index == text.length || Character.isWhitespace(text[index]);
  }

  private boolean isCamelCaseBoundary(int index) {
    return Character.isUpperCase(text[index]) && Character.isLowerCase(text[index - 1]);
  }

  private char at(int index) {
    return index >= 0 && index < text.length ? text[index] : 0;
  }

  /** A correction's first and last words, which are the same unless it has a space. */
  record Phrase(@Nullable Word first, @Nullable Word last, boolean split) {
    static Phrase of(ContextModel model, String correction) {
      int space = correction.indexOf(' ');
      Word last = find(model, correction.substring(space + 1));
      return space < 0
          ? new Phrase(last, last, false)
          : new Phrase(find(model, correction.substring(0, space)), last, true);
    }
  }

  public boolean isEmpty() {
    return before == null && after == null;
  }

  /** Returns a correction's pointwise mutual information with its neighbours, in nats. */
  public double fit(String correction) {
    Phrase phrase = Phrase.of(model, correction);
    return fitOfPairs(phrase) + fitOfTriples(phrase);
  }

  /** Does the same for a word of the model. */
  public double fit(Word word) {
    Phrase phrase = new Phrase(word, word, false);
    return fitOfPairs(phrase) + fitOfTriples(phrase);
  }

  double fitOfPairs(Phrase phrase) {
    Word first = phrase.first();
    Word last = phrase.last();
    return (before == null ? 0 : first == null ? UNLISTED : association(model, before, first))
        + (after == null ? 0 : last == null ? UNLISTED : association(model, last, after));
  }

  double fitOfTriples(Phrase phrase) {
    return model.adjustment(twoBefore, before, phrase.first())
        + (phrase.split() ? 0 : model.adjustment(before, phrase.first(), after))
        + model.adjustment(phrase.last(), after, twoAfter);
  }
}
