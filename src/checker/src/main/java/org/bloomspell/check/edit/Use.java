package org.bloomspell.check.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.english.Vocabulary;

/**
 * A use of a word that is about to be fixed.
 *
 * @param word in lower case
 * @param before the hash of the word before it
 * @param after the hash of the word after it
 * @param file the name of its file
 * @param real whether it is a real word that the project has ruled out, and no misspelling
 */
record Use(String word, String fix, long before, long after, String file, boolean real) {
  private static final int SHORTEST_PART = 5;
  private static final int LONGEST_ENDING = 3;
  private static final List<String> ENDINGS =
      List.of(
          "", "e", "s", "es", "ed", "er", "ing", "ly", "ion", "ions", "ies", "y", "ment", "ement");

  /**
   * Returns whether a line is from a checker's saved report or log: it names this file with a line
   * number, and gives the correction. Nothing depends on such a line.
   */
  boolean isReportedBy(String line) {
    return line.contains(file)
        && line.contains(fix)
        && Pattern.compile(Pattern.quote(file) + "\\W{1,3}(line\\W{1,3})?\\d").matcher(line).find();
  }

  /**
   * Returns this use, and the other ways in which a test or a pattern may spell the same mistake:
   * with another ending, or as only the start or the end of the word.
   */
  List<Use> variants() {
    Set<String> others = new LinkedHashSet<>();
    String right = fix.toLowerCase(Locale.ROOT);
    for (int cut = SHORTEST_PART; cut <= word.length() && !real; cut++) {
      String head = word.substring(0, cut);
      String tail = word.substring(word.length() - cut);
      if (!right.startsWith(head)) {
        (cut < word.length() - LONGEST_ENDING ? List.of("") : ENDINGS)
            .forEach(ending -> others.add(head + ending));
      }
      if (!right.endsWith(tail)) {
        others.add(tail);
      }
    }
    others.removeIf(other -> other.equals(word) || Vocabulary.has(other));
    return Stream.concat(
            Stream.of(this),
            others.stream().map(other -> new Use(other, fix, before, after, file, false)))
        .toList();
  }
}
