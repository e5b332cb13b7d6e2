package org.bloomspell.spell.correct;

import java.util.List;
import org.bloomspell.spell.Change;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** The changes that may be made to one word of a text, each with its probability. */
record Options(Line line, int offset, Weighing.Choice choice, WordRules rules) {
  /** Returns the likeliest change, or null if the word is likelier as it was typed. */
  @Nullable Change best() {
    int best = choice.best();
    return best == 0 ? null : change(best);
  }

  /** Returns the change to a reading. It keeps the capitals and the apostrophes that were typed. */
  Change change(int index) {
    Reading reading = choice.readings().get(index);
    int start = line.tokens.get(choice.token()).start();
    int end = line.tokens.get(choice.token() + reading.tokens - 1).end();
    String meant = rules.lower(reading.text);
    // An apostrophe that came after the s of a plural, and belongs before it, is moved.
    if (Letters.isApostrophe(line.at(end))
        && reading.has(Feature.APOSTROPHE_ONLY)
        && meant.indexOf('\'') >= 0
        && !line.isQuoted(start)) {
      end++;
    }
    String from = new String(line.text, start, end - start);
    String to = withTypedLetters(meant, from);
    return new Change(
        offset + start,
        offset + end,
        from,
        line.curly ? to.replace('\'', '’') : to,
        Math.round(1000 * choice.chances()[index]) / 1000.0);
  }

  /** A change of spaces alone keeps each letter as it was typed. */
  private String withTypedLetters(String meant, String typed) {
    String letters = ReadingMaker.letters(typed);
    if (!ReadingMaker.letters(meant).equalsIgnoreCase(letters)) {
      return Capitals.like(typed, meant, rules);
    }
    char[] spaced = meant.toCharArray();
    for (int at = 0, next = 0; at < spaced.length; at++) {
      spaced[at] = spaced[at] == ' ' || spaced[at] == '-' ? spaced[at] : letters.charAt(next++);
    }
    return new String(spaced);
  }

  /** Returns a text with some changes, which are in order and do not overlap. */
  static String applied(String text, List<Change> changes) {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (Change change : changes) {
      changed.append(text, copied, change.start()).append(change.to());
      copied = change.end();
    }
    return changed.append(text, copied, text.length()).toString();
  }
}
