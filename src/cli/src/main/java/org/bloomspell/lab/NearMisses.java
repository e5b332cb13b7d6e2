package org.bloomspell.lab;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bloomspell.filter.Filter;

/**
 * Makes the queries that are hardest for a filter that stores stems: those that look like its
 * words.
 */
final class NearMisses {
  private static final int LONGEST_ENDING = 6;

  private final List<String> words;
  private final Set<String> listed;

  NearMisses(List<String> words) {
    this.words = words;
    this.listed = new HashSet<>(words);
  }

  private String word(SplittableRandom random) {
    return words.get(random.nextInt(words.size()));
  }

  private char letter(SplittableRandom random) {
    String word = word(random);
    return word.charAt(random.nextInt(word.length()));
  }

  String randomLetters(SplittableRandom random) {
    StringBuilder text = new StringBuilder();
    while (text.length() < 10) {
      text.append(letter(random));
    }
    return text.toString();
  }

  /** Returns a word with a letter changed, added, dropped or moved past the next. */
  String typo(SplittableRandom random) {
    StringBuilder word = new StringBuilder(word(random));
    int at = random.nextInt(word.length());
    char old = word.charAt(at);
    return switch (random.nextInt(4)) {
      case 0 -> word.replace(at, at + 1, String.valueOf(letter(random))).toString();
      case 1 -> word.insert(at + random.nextInt(2), letter(random)).toString();
      case 2 -> word.deleteCharAt(at).toString();
      default -> word.deleteCharAt(at).insert(Math.min(at + 1, word.length()), old).toString();
    };
  }

  /** Returns the start of one word with the end of another. */
  String wrongEnding(SplittableRandom random) {
    String first = word(random);
    String second = word(random);
    return first.substring(0, endingStart(first, random))
        + second.substring(endingStart(second, random));
  }

  private static int endingStart(String word, SplittableRandom random) {
    return word.length() - random.nextInt(Math.min(word.length(), LONGEST_ENDING + 1));
  }

  /**
   * Returns the share that pass of the distinct unlisted queries among so many, or 0 if there are
   * none.
   */
  double rate(Filter filter, Supplier<String> queries, int count) {
    return Stream.generate(queries)
        .limit(count)
        .distinct()
        .filter(query -> !listed.contains(query))
        .mapToInt(query -> filter.mightContain(query) ? 1 : 0)
        .average()
        .orElse(0);
  }
}
