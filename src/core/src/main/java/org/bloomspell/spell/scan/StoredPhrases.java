package org.bloomspell.spell.scan;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.Letters;
import org.bloomspell.text.PhraseMarks;

/** Finds whether a word that is unknown alone stands in a phrase that a dictionary has. */
public final class StoredPhrases {
  private static final int LONGEST_WORD = 64;

  private StoredPhrases() {}

  /** Returns whether a word is marked as part of some phrase, so that its neighbours matter. */
  static boolean mayCover(DictionarySet dictionaries, char[] text, int start, int end) {
    int bare = withoutPossessive(text, start, end);
    return dictionaries.hasInPhrase(new String(text, start, end - start))
        || (bare < end && dictionaries.hasInPhrase(new String(text, start, bare - start)));
  }

  private static int withoutPossessive(char[] text, int start, int end) {
    return end - start > 2
            && Letters.isApostrophe(text[end - 2])
            && Character.toLowerCase(text[end - 1]) == 's'
        ? end - 2
        : end;
  }

  public static boolean cover(DictionarySet dictionaries, char[] text, int start, int end) {
    if (!mayCover(dictionaries, text, start, end)) {
      return false;
    }
    List<Integer> starts = edges(text, start, -1);
    List<Integer> ends = edges(text, withoutPossessive(text, start, end), 1);
    for (int from : starts) {
      for (int to : ends) {
        String phrase = new String(text, from, to - from).replaceAll("[\\s\\p{Z}]+", " ");
        if (phrase.indexOf(' ') > 0 && isKnown(dictionaries, phrase)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A sentence capitalises a phrase's first word, and a title all of them. */
  private static boolean isKnown(DictionarySet dictionaries, String phrase) {
    int first = Character.charCount(phrase.codePointAt(0));
    return dictionaries.isKnown(phrase)
        || dictionaries.isKnown(
            dictionaries.rules().lower(phrase.substring(0, first)) + phrase.substring(first))
        || dictionaries.isKnown(dictionaries.rules().lower(phrase));
  }

  /** Returns where the words on one side begin or end, up to the end of the paragraph. */
  private static List<Integer> edges(char[] text, int edge, int step) {
    List<Integer> edges = new ArrayList<>();
    int spaces = 0;
    int breaks = 0;
    for (int at = edge;
        spaces < PhraseMarks.MOST_WORDS
            && breaks < 2
            && Math.abs(at - edge) < PhraseMarks.MOST_WORDS * LONGEST_WORD
            && edges.size() < 2 * PhraseMarks.MOST_WORDS;
        at += step) {
      int outer = step < 0 ? at - 1 : at;
      int inner = outer - step;
      boolean last = outer < 0 || outer == text.length;
      if ((last || !Character.isLetterOrDigit(text[outer])) && !Letters.isSpace(text[inner])) {
        edges.add(at);
        spaces += last || Letters.isSpace(text[outer]) ? 1 : 0;
      }
      if (last) {
        break;
      }
      breaks = text[outer] == '\n' ? breaks + 1 : Letters.isSpace(text[outer]) ? breaks : 0;
    }
    return edges;
  }
}
