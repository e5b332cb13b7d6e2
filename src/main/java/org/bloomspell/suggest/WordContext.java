package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.text.Letters;

/** The words on each side of a mistake, and how well an English word goes between them. */
public final class WordContext {
  private static final String BETWEEN = " \u00A0\t\r\n*_-#/";
  private static final int FURTHEST = 24;

  /** A word that the model lacks is rare, and so is a little unlikely beside any other. */
  private static final double UNLISTED = -0.7;

  /** A correction so far behind the best keeps its place, since context would hardly lift it. */
  private static final int OUT_OF_REACH = 700;

  /** Each is empty if there is no neighbour, or the model lacks it. */
  private final String before;

  private final String after;

  /** Finds those of a range of text. Punctuation ends the search. */
  public WordContext(char[] text, int start, int end) {
    before = word(text, start - 1, -1);
    after = word(text, end, 1);
  }

  private static String word(char[] text, int from, int step) {
    int first = from;
    while (Math.abs(first - from) < FURTHEST && BETWEEN.indexOf(at(text, first)) >= 0) {
      first += step;
    }
    int last = first;
    while (Math.abs(last - first) < FURTHEST
        && (Character.isLetter(at(text, last))
            || (last != first
                && Letters.isApostrophe(at(text, last))
                && Character.isLetter(at(text, last + step))))
        && (last == first || !isCamelCaseBoundary(text, Math.max(last, last - step)))) {
      last += step;
    }
    if (last == first) {
      return "";
    }
    String word =
        Entry.fold(new String(text, step > 0 ? first : last + 1, Math.abs(last - first)))
            .replace('’', '\'');
    return WordPairs.has(word) ? word : "";
  }

  private static boolean isCamelCaseBoundary(char[] text, int index) {
    return Character.isUpperCase(text[index]) && Character.isLowerCase(text[index - 1]);
  }

  private static char at(char[] text, int index) {
    return index >= 0 && index < text.length ? text[index] : '.';
  }

  /** Returns a correction's pointwise mutual information with both neighbours, in nats. */
  public double fit(String correction) {

    String text = Entry.fold(correction).replace('’', '\'');
    int space = text.indexOf(' ');
    String first = space < 0 ? text : text.substring(0, space);
    String last = text.substring(space + 1);
    return (before.isEmpty() ? 0 : WordPairs.association(before, first, UNLISTED))
        + (after.isEmpty() ? 0 : WordPairs.association(last, after, UNLISTED));
  }

  /** Returns corrections in the order that their costs and their fit give. */
  public List<Candidate> rank(List<Candidate> candidates) {
    if (candidates.size() < 2
        || candidates.get(1).cost() > candidates.get(0).cost() + OUT_OF_REACH
        || (before.isEmpty() && after.isEmpty())) {
      return candidates;
    }
    List<Candidate> ranked = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.cost() > candidates.get(0).cost() + OUT_OF_REACH) {
        ranked.add(candidate);
        continue;
      }
      Candidate next = candidate.plus((int) (-100 * fit(candidate.word())));
      int at = ranked.size();
      while (at > 0 && ranked.get(at - 1).cost() > next.cost()) {
        at--;
      }
      ranked.add(at, next);
    }
    return ranked;
  }
}
