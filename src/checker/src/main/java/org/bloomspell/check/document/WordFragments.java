package org.bloomspell.check.document;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.io.Resources;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/**
 * Detects unknown words that are only a fragment of a known word or phrase, such as "view" in
 * Pre&amp;view.
 */
public final class WordFragments {
  private static final int REACH = 48;
  private static final Set<String> FRACTION_ENDINGS =
      Set.of("nds", "rds", "ths"); // bloomspell:ignore

  /** What may split a word: an accelerator, a pattern's brackets, and a hyphen that ends a line. */
  private static final String SPLIT = "(?:&&?|[_~?]|-[ \t]*\r?\n[ \t]*(?:[*#>;/]+[ \t]*)?)";

  private static final String CHOICE =
      "\\[(\\p{L})\\p{L}{0,3}]\\??|\\((?:\\?:)?(\\p{L}{1,8})(?:\\|\\p{L}*){0,9}\\)\\??";

  /** Compiles the patterns on first use. */
  private static final class Pieces {
    static final Pattern BEFORE = Pattern.compile("\\p{L}*(?:" + SPLIT + "|" + CHOICE + ")$");
    static final Pattern AFTER =
        Pattern.compile("(?:(?:" + SPLIT + "|" + CHOICE + ")\\p{Ll}*){1,3}");
    static final Pattern ANY_ENDING =
        Pattern.compile("\\(\\?:\\p{Ll}|(?:(?:\\|\\p{L}+)*\\))?\\\\{1,2}w[*+]");
    static final Pattern MARKS = Pattern.compile(SPLIT + "|" + CHOICE);
  }

  /** Loads the phrases on first use. */
  private static final class Phrases {
    static final Set<String> ALL = new HashSet<>();
    static final BitSet SHAPES = new BitSet();

    static {
      for (String line : Resources.lines(WordFragments.class, "check/document/phrases.txt")) {
        for (String phrase : line.split(",", -1)) {
          ALL.add(phrase.strip());
          for (String word : phrase.strip().split(" ", -1)) {
            SHAPES.set(word.isEmpty() ? 0 : shape(word));
          }
        }
      }
      SHAPES.set(0);
    }
  }

  private final DictionarySet dictionaries;
  private final char[] text;
  private final boolean english;

  public WordFragments(DictionarySet dictionaries, char[] text) {
    this.dictionaries = dictionaries;
    this.text = text;
    this.english = dictionaries.mayBeEnglish();
  }

  /** Takes a word, and where it stands. */
  public boolean isFragment(String word, int start, int end) {
    return isPiece(word, start, end)
        || (Character.isDigit(at(start - 1)) && FRACTION_ENDINGS.contains(word))
        || isJoinedByMarkup(word)
        || (english
            && Phrases.SHAPES.get(shape(word))
            && isInPhrase(WordRules.normalize(word).toLowerCase(Locale.ROOT), start, end));
  }

  /**
   * Returns whether a regular expression gives the start of some words, and then their endings. The
   * text is as it was written, with its escapes.
   */
  public static boolean isStemInPattern(char[] written, int end) {
    return end < written.length
        && "(|)\\".indexOf(written[end]) >= 0
        && Pieces.ANY_ENDING
            .matcher(new String(written, end, Math.min(REACH, written.length - end)))
            .lookingAt();
  }

  /** A word's length and its ends, which rule out most words without a copy of them. */
  private static int shape(String word) {
    int all = 0;
    for (int i = 0; i < word.length(); i++) {
      all |= word.charAt(i);
    }
    int ends = ((word.charAt(0) & 31) << 5) | (word.charAt(word.length() - 1) & 31);
    return all >= 0x80 ? 0 : ((word.length() & 31) << 10) | ends;
  }

  private char at(int index) {
    return index >= 0 && index < text.length ? text[index] : ' ';
  }

  private boolean isPiece(String word, int start, int end) {
    int previous = start - 1;
    while (previous > 0
        && start - previous < REACH
        && " \t\r\n*#>;/".indexOf(text[previous]) >= 0) {
      previous--;
    }
    boolean left =
        at(previous) == '-' ? previous < start - 1 : "&_~?])\u2060".indexOf(at(start - 1)) >= 0;
    boolean right = "&_~?[(".indexOf(at(end)) >= 0 || (at(end) == '-' && at(end + 1) <= ' ');
    // Most brackets after a word hold arguments, and no choice of letters.
    right &=
        (at(end) != '(' && at(end) != '[') || Character.isLetter(at(end + 1)) || at(end + 1) == '?';
    if (!left && !right) {
      return false;
    }
    int from = at(previous) == '-' ? previous : start;
    while (left && start - from < REACH && at(from - 1) > ' ') {
      from--;
    }
    String head = left ? pieceBefore(from, start) : "";
    String tail = right ? pieceAfter(end) : "";
    return !(head + tail).isEmpty()
        && (dictionaries.isKnown(head + word + tail)
            || dictionaries.isKnown(word + tail)
            || dictionaries.isKnown(head + word)
            || (at(end) == '?'
                && dictionaries.isKnown(head + word.substring(0, word.length() - 1) + tail)));
  }

  private String pieceBefore(int from, int start) {
    Matcher before = Pieces.BEFORE.matcher(visible(from, start));
    return before.find() ? firstReading(before.group()) : "";
  }

  private String pieceAfter(int end) {
    Matcher after = Pieces.AFTER.matcher(visible(end, Math.min(text.length, end + REACH)));
    return after.lookingAt() ? firstReading(after.group()) : "";
  }

  private String visible(int from, int to) {
    return Letters.withoutInvisibles(new String(text, from, to - from));
  }

  private static String firstReading(String piece) {
    return Pieces.MARKS.matcher(piece).replaceAll("$1$2");
  }

  /** Two words that only a tag divides may well be set apart by a style. */
  private boolean isJoinedByMarkup(String word) {
    return word.indexOf(Letters.JOINT) >= 0
        && Arrays.stream(word.split(Letters.JOINT + "+", -1))
            .allMatch(piece -> piece.length() > 2 && dictionaries.isKnown(piece));
  }

  private boolean isInPhrase(String word, int start, int end) {
    return Phrases.ALL.contains(neighbour(start - 1, -1) + " " + word)
        || Phrases.ALL.contains(word + " " + neighbour(end, 1));
  }

  private String neighbour(int from, int step) {
    int first = from;
    while (Math.abs(first - from) < REACH
        && (Letters.isSpace(at(first)) || at(first) == '-' || at(first) == '.')) {
      first += step;
    }
    int last = first;
    while (Math.abs(last - first) < REACH
        && (Character.isLetter(at(last)) || Letters.isApostrophe(at(last)))) {
      last += step;
    }
    return last == first
        ? ""
        : WordRules.normalize(new String(text, step > 0 ? first : last + 1, Math.abs(last - first)))
            .toLowerCase(Locale.ROOT);
  }
}
