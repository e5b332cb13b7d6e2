package org.bloomspell.wordlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.spell.ListFormat;

/** Judges the lines of a text list that hold several words. */
final class SpacedLines {
  private static final int LONGEST_PHRASE = 6;

  private SpacedLines() {}

  /** Returns whether counted phrases hold more numbers, or end in tags such as NOUN and nn1. */
  static boolean haveColumns(List<String> phrases) {
    List<String> ends =
        phrases.stream().map(phrase -> phrase.substring(CountSide.lastSpace(phrase) + 1)).toList();
    long coded =
        phrases.stream()
            .filter(
                phrase ->
                    phrase.matches("[\\d.,]+\\s.*|.*\\s\\S*\\d\\S*|.*\\p{Ll}.*\\s[\\p{Lu}\\p{P}]+"))
            .count();
    return 2 * coded > phrases.size() || 20 * Set.copyOf(ends).size() < ends.size();
  }

  /** Lines may be phrases, or have columns. Sentences, and long runs of words, are neither. */
  static List<Advice> waysToSplit(List<String> lines) {
    List<Integer> lengths =
        lines.stream().map(line -> line.split("\\s+", -1).length).sorted().toList();
    int median = lengths.get(lengths.size() / 2);
    boolean sentences =
        3 * lines.stream().filter(line -> line.matches("\\p{Lu}.*[.!?]|.*[.!?,] \\S.*")).count()
            > lines.size();
    List<Advice> ways = new ArrayList<>();
    if (!sentences && median <= LONGEST_PHRASE) {
      ways.add(Setting.FORMAT.to(ListFormat.LINES));
      int columns = lengths.get(0).equals(lengths.get(lengths.size() - 1)) ? median : 1;
      IntStream.rangeClosed(1, columns).forEach(column -> ways.add(Setting.COLUMN.to(column)));
    }
    return ways;
  }
}
