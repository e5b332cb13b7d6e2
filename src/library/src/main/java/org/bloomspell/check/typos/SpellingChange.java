package org.bloomspell.check.typos;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.bloomspell.suggest.Difference;
import org.bloomspell.suggest.Keyboard;

/** Measures how a word differs from its correction. */
final class SpellingChange {
  private static final Keyboard KEYBOARD = Keyboard.of("en");

  private SpellingChange() {}

  static void describe(String word, String corrected, float[] features) {
    Difference change = Difference.of(word, corrected);
    int head = change.head();
    int tail = change.tail();
    String typed = change.typed();
    String wanted = change.meant();
    String either = change.either();
    boolean swap = change.isSwap();
    boolean doubling =
        either.length() == 1 && head > 0 && word.charAt(head - 1) == either.charAt(0);
    Feature.ONE_EDIT.set(features, swap || (typed.length() <= 1 && wanted.length() <= 1));
    Feature.SWAP.set(features, swap);
    Feature.SAME_LETTERS.set(features, typed.length() > 2 && isAnagram(typed, wanted));
    Feature.SYLLABLE_ADDED_OR_DROPPED.set(
        features,
        (typed.isEmpty() || wanted.isEmpty())
            && (either.length() == 2 || either.length() == 3)
            && head > 1
            && tail > 0);
    Feature.DOUBLING.set(features, doubling);
    Feature.OTHER_VOWEL.set(
        features,
        typed.length() == 1
            && wanted.length() == 1
            && tail > 0
            && WordForms.isVowel(typed.charAt(0))
            && WordForms.isVowel(wanted.charAt(0)));
    Feature.INNER_LETTER_DROPPED.set(
        features, typed.isEmpty() && wanted.length() == 1 && head > 0 && tail > 0);
    Feature.CLIPPED.set(features, head == word.length());
    Feature.EXTENDED.set(features, head == corrected.length() && !doubling);
    Feature.OTHER_FIRST_LETTER.set(features, head == 0);
    Feature.APOSTROPHE.set(features, wanted.equals("'"));

    Feature.DISTANCE.set(features, change.edits());
    Feature.SHARED_START.count(features, head);
    Feature.SHARED_END.count(features, tail);
    Feature.LONGER_BY.set(features, word.length() - corrected.length());
    Feature.LETTER_REPEATED.set(features, doubling && wanted.isEmpty());
    Feature.OTHER_LETTER.set(features, typed.length() == 1 && wanted.length() == 1);
    Feature.NEIGHBOURING_KEY.set(features, change.isKeySlip(KEYBOARD));
  }

  private static boolean isAnagram(String a, String b) {
    char[] first = a.toCharArray();
    char[] second = b.toCharArray();
    Arrays.sort(first);
    Arrays.sort(second);
    return Arrays.equals(first, second);
  }

  /**
   * Sets the features of a stray letter at an end of a word. Names take one before them on purpose,
   * as in nitems. In a sentence, one after it is a slip unless it is an ending.
   */
  static void describeInPlace(String word, String corrected, int wordsBeside, float[] features) {
    if (word.length() == corrected.length() + 1) {
      Feature.LETTER_BEFORE_OUTSIDE_SENTENCE.set(
          features, word.endsWith(corrected) && wordsBeside < 2);
      boolean stray =
          word.startsWith(corrected) && "sdr".indexOf(word.charAt(word.length() - 1)) < 0;
      Feature.LETTER_AFTER_IN_SENTENCE.set(features, stray ? wordsBeside : 0);
    }
  }

  /**
   * Passes each string that is one edit from a word, in a buffer that is reused, and its length.
   */
  static void forEachSingleEdit(String word, ObjIntConsumer<char[]> action) {
    int length = word.length();
    char[] buffer = new char[length + 1];
    for (int at = 0; at <= length; at++) {
      word.getChars(0, at, buffer, 0);
      word.getChars(at, length, buffer, at + 1);
      for (buffer[at] = 'a'; buffer[at] <= 'z'; buffer[at]++) {
        action.accept(buffer, length + 1);
      }
      if (at == length) {
        return;
      }
      word.getChars(at + 1, length, buffer, at);
      action.accept(buffer, length - 1);
      word.getChars(at, length, buffer, at);
      for (buffer[at] = 'a'; buffer[at] <= 'z'; buffer[at]++) {
        if (buffer[at] != word.charAt(at)) {
          action.accept(buffer, length);
        }
      }
      if (at + 1 < length && word.charAt(at) != word.charAt(at + 1)) {
        buffer[at] = word.charAt(at + 1);
        buffer[at + 1] = word.charAt(at);
        action.accept(buffer, length);
      }
    }
  }
}
