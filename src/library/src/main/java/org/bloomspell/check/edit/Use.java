package org.bloomspell.check.edit;

import java.util.regex.Pattern;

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

  /**
   * Returns whether a line is from a checker's saved report or log: it names this file with a line
   * number, and gives the correction. Nothing depends on such a line.
   */
  boolean isReportedBy(String line) {
    return line.contains(file)
        && line.contains(fix)
        && Pattern.compile(Pattern.quote(file) + "\\W{1,3}(line\\W{1,3})?\\d").matcher(line).find();
  }
}
