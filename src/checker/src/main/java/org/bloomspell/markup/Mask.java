package org.bloomspell.markup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Prose;

/**
 * A copy of a document in which everything except the prose is blank, so that positions carry over.
 */
final class Mask {
  private final String source;
  private final char[] prose;
  private final BitSet code = new BitSet();
  private final BitSet fragile = new BitSet();
  private final BitSet fixed = new BitSet();

  /** Takes a line without its end. */
  interface Line {
    void take(int start, int end);
  }

  private Mask(String source, char[] prose) {
    this.source = source;
    this.prose = prose;
  }

  static Mask showingAll(String source) {
    return new Mask(source, source.toCharArray());
  }

  static Mask hidingAll(String source) {
    Mask mask = new Mask(source, new char[source.length()]);
    mask.hide(0, source.length());
    return mask;
  }

  String source() {
    return source;
  }

  char[] characters() {
    return prose;
  }

  Prose prose() {
    return new Prose(prose, code, fragile, fixed);
  }

  void forEachLine(Line action) {
    for (int start = 0; start < prose.length; start = nextLine(endOfLine(start))) {
      action.take(start, endOfLine(start));
    }
  }

  /** Returns a matcher of the source that sees past the edges of a range. */
  Matcher matcher(Pattern pattern, int from, int to) {
    return pattern.matcher(source).region(from, to).useTransparentBounds(true);
  }

  /** Returns a character of the source, or a line end beyond either edge. */
  char at(int index) {
    return index >= 0 && index < prose.length ? source.charAt(index) : '\n';
  }

  /** Returns the index of the first line end at or after an index. */
  int endOfLine(int from) {
    int end = from;
    while (at(end) != '\n' && at(end) != '\r') {
      end++;
    }
    return end;
  }

  /** Returns the start of the line after the one that ends at an index. */
  int nextLine(int end) {
    return at(end) == '\r' && at(end + 1) == '\n' ? end + 2 : end + 1;
  }

  boolean endsParagraph(int index) {
    if (at(index) != '\n' && at(index) != '\r') {
      return false;
    }
    char next = at(skipBlanks(nextLine(index)));
    return next == '\n' || next == '\r';
  }

  int skipBlanks(int from) {
    int end = from;
    while (at(end) == ' ' || at(end) == '\t') {
      end++;
    }
    return end;
  }

  int endOfLetters(int from) {
    int end = from;
    while (Letters.isAsciiLetter(at(end))) {
      end++;
    }
    return end;
  }

  void show(int from, int to) {
    source.getChars(from, to, prose, from);
  }

  void hide(int from, int to) {
    Arrays.fill(prose, Math.min(from, prose.length), Math.min(to, prose.length), ' ');
  }

  /** Hides each match in a range, except the groups that it captures. */
  void hideAll(Pattern pattern, int from, int to) {
    for (Matcher found = matcher(pattern, from, to); found.find(); ) {
      int at = found.start();
      for (int group = 1; group <= found.groupCount(); group++) {
        if (found.start(group) >= at) {
          hide(at, found.start(group));
          at = found.end(group);
        }
      }
      hide(at, found.end());
    }
  }

  void markCode(int from, int to) {
    code.set(from, to);
  }

  /** Notes that a quote or a space written here could break the markup. */
  void markFragile(int from, int to) {
    fragile.set(from, to);
  }

  /** Notes that a range is a title or a quotation, so that no fix is made there unasked. */
  void markFixed(int from, int to) {
    fixed.set(from, to);
  }

  /** Does the same up to the end of the next line that has a closer, in any case. */
  void markFixedUntil(int from, String closer) {
    if (!fixed.get(from)) {
      int end = from;
      while (end < prose.length && !source.regionMatches(true, end, closer, 0, closer.length())) {
        end++;
      }
      markFixed(from, endOfLine(end) + 1);
    }
  }

  /**
   * Shows the prose of a text that the source holds in string literals.
   *
   * @param spans where each of its characters starts in the source, and ends
   */
  void embed(Prose inner, int[] spans) {
    char[] characters = inner.characters();
    for (int i = 0; i < characters.length; i++) {
      int start = spans[2 * i];
      int end = spans[2 * i + 1];
      if (!Letters.isSpace(characters[i])) {
        Arrays.fill(prose, start, end, Letters.PADDING);
        prose[start] = characters[i];
        if (i > 0 && !Letters.isSpace(characters[i - 1])) {
          Arrays.fill(prose, spans[2 * i - 1], start, Letters.JOINT);
        }
      }
    }
    if (characters.length > 0) {
      code.set(spans[0], spans[2 * characters.length - 1], inner.code().get(0));
      markFragile(spans[0], spans[2 * characters.length - 1]);
    }
  }

  /** Hides an ending stuck to a piece of code, as in {@code `grep`ped}. */
  void hideEnding(int from) {
    int start = Letters.isApostrophe(at(from)) ? from + 1 : from;
    if (endOfLetters(start) > start) {
      hide(from, endOfLetters(start));
    }
  }

  /** Puts the characters that some markup stands for in its place. */
  void replace(int from, int to, String meaning) {
    Arrays.fill(prose, from, to, Letters.PADDING);
    meaning.getChars(0, Math.min(meaning.length(), to - from), prose, from);
  }

  /** Lets a word run on across some markup, if a letter stands on each side. */
  void join(int from, int to) {
    if (from > 0
        && to < prose.length
        && Character.isLetter(prose[from - 1])
        && Character.isLetter(at(to))) {
      Arrays.fill(prose, from, to, Letters.JOINT);
    }
  }
}
