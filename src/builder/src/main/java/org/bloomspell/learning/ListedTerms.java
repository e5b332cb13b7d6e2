package org.bloomspell.learning;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/**
 * Counts the terms of listed phrases that have a digit or a hyphen, such as ps5 and t-shirt. The
 * model cuts text into plain words, but the dictionary must know these whole.
 */
final class ListedTerms {
  private static final Pattern TERM =
      Pattern.compile("[\\p{L}\\p{M}\\p{Nd}]++(?:[-\u2010\u2011][\\p{L}\\p{M}\\p{Nd}]++)*+");

  private final Map<String, Double> counts = new LinkedHashMap<>();

  void see(String phrase, double count) {
    if (phrase.chars().noneMatch(ListedTerms::isDigitOrHyphen)) {
      return;
    }
    for (Matcher found = TERM.matcher(phrase); found.find(); ) {
      String term = found.group();
      if (Letters.hasLetter(term) && term.chars().anyMatch(ListedTerms::isDigitOrHyphen)) {
        counts.merge(term, count, Double::sum);
      }
    }
    SeenWords.checkRoom(counts.size());
  }

  private static boolean isDigitOrHyphen(int c) {
    return Character.isDigit(c) || Letters.isHyphen((char) c);
  }

  /** Passes on those that occur at least so often. */
  void keep(int minCount, ObjDoubleConsumer<String> sink) {
    counts.forEach(
        (term, count) -> {
          if (SeenWords.isOftenEnough(count, minCount)) {
            sink.accept(term, count);
          }
        });
  }
}
