package org.bloomspell.check.edit;

import java.util.stream.IntStream;
import org.bloomspell.check.tokens.Tokens;

/**
 * Finds a word anywhere in a text as it is written: in names, strings, addresses and markup too.
 */
final class WordUses {
  private static final int REPORT_REACH = 300;

  private final String text;
  private final Tokens tokens;

  WordUses(String text) {
    this.text = text;
    this.tokens = new Tokens(text.toCharArray());
  }

  /** Returns a short hash of the first word of a phrase. */
  static int key(String phrase) {
    return (int) new Tokens(phrase.toCharArray()).hashAt(0);
  }

  /** Returns the keys of all its words. */
  IntStream keys() {
    return IntStream.concat(
        IntStream.range(0, tokens.words()).map(word -> (int) tokens.hashOf(word)),
        IntStream.range(0, tokens.size()).filter(this::mayEndEscape).map(this::keyAfterEscape));
  }

  /** The first letter may end an escape, as in \n, a colour code, or %d. */
  private boolean mayEndEscape(int token) {
    char before = tokens.at(tokens.start(token) - 1);
    return before == '\\' || before == '%' || (before >= '0' && before <= '9');
  }

  private int keyAfterEscape(int token) {
    return (int) Tokens.hash(tokens.text(), tokens.start(token) + 1, tokens.end(token));
  }

  /** Chooses among the places of a word. */
  interface Test {
    /** Takes where it starts, and whether it has a neighbouring word in common with a given use. */
    boolean passes(int start, boolean sameWording);
  }

  /** Returns the line of the first place of a word or phrase that passes a test, or 0. */
  int firstLine(Use use, Test test) {
    String phrase = use.word();
    int key = key(phrase);
    boolean oneWord = new Tokens(phrase.toCharArray()).size() == 1;
    for (int token = 0; token < tokens.size(); token++) {
      boolean whole = (int) tokens.hashAt(token) == key;
      int start = tokens.start(token) + (whole ? 0 : 1);
      if ((whole || (mayEndEscape(token) && keyAfterEscape(token) == key))
          && (oneWord || text.regionMatches(true, start, phrase, 0, phrase.length()))
          && !use.isReportedBy(lineAround(start))
          && test.passes(start, sharesNeighbour(token, start + phrase.length(), use))) {
        return lineOf(text, start);
      }
    }
    return 0;
  }

  /** Returns the line of an index, but no more of it than a report would take. */
  private String lineAround(int index) {
    String before = text.substring(Math.max(0, index - REPORT_REACH), index);
    String after = text.substring(index, Math.min(text.length(), index + REPORT_REACH));
    return before.substring(before.lastIndexOf('\n') + 1) + after.lines().findFirst().orElse("");
  }

  private boolean sharesNeighbour(int token, int end, Use use) {
    int next = token;
    while (next < tokens.size() && tokens.start(next) < end) {
      next++;
    }
    return tokens.hashAt(token - 1) == use.before() || tokens.hashAt(next) == use.after();
  }

  static int lineOf(String text, int index) {
    return (int) text.substring(0, index + 1).lines().count();
  }
}
