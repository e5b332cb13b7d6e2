package org.bloomspell.suggest;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/** The words that look the same as what was typed, or nearly: no other correction is as likely. */
public final class LookAlikes {
  /** Letters, and those of another alphabet or keyboard that are typed for them. */
  private static final List<List<String>> SWAPS =
      List.of(
          List.of("аеорсухіјкАВЕКМНОРСТХІ", "aeopcyxijkABEKMHOPCTXI"),
          List.of("ονΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ovABEZHIKMNOPTYX"),
          List.of("یکی", "يكى"),
          List.of("șțȘȚ", "şţŞŢ"));

  private static final int COST = -1000;

  private LookAlikes() {}

  /** Returns those that pass a test. */
  public static List<Candidate> of(String typed, Predicate<String> isWord) {
    List<Candidate> found = new ArrayList<>();
    if (!Entry.fits(typed) || typed.chars().allMatch(c -> c < 0x80)) {
      return found;
    }
    Set<String> readings = new LinkedHashSet<>();
    for (List<String> swap : SWAPS) {
      readings.add(swapped(typed, swap.get(1), swap.get(0)));
      readings.add(swapped(typed, swap.get(0), swap.get(1)));
    }
    addMovedMarks(Normalizer.normalize(typed, Normalizer.Form.NFD), readings);
    for (String reading : readings) {
      if (!reading.equals(typed) && isWord.test(reading)) {
        found.add(new Candidate(reading, COST + found.size(), 0));
      }
    }
    return found;
  }

  private static String swapped(String word, String from, String to) {
    char[] letters = word.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      int index = from.indexOf(letters[at]);
      letters[at] = index < 0 ? letters[at] : to.charAt(index);
    }
    return new String(letters);
  }

  /** An accent may sit on the letter beside its own, as in Vietnamese tóan for toán. */
  private static void addMovedMarks(String letters, Set<String> readings) {
    for (int mark = 1; mark < letters.length(); mark++) {
      if (!Letters.isMark(letters.charAt(mark))) {
        continue;
      }
      String rest = letters.substring(0, mark) + letters.substring(mark + 1);
      for (int at = Math.max(1, mark - 2); at <= Math.min(rest.length(), mark + 2); at++) {
        if (at == rest.length() || !Letters.isMark(rest.charAt(at))) {
          readings.add(
              WordRules.normalize(
                  rest.substring(0, at) + letters.charAt(mark) + rest.substring(at)));
        }
      }
    }
  }
}
