package org.bloomspell.spell.scan;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import org.bloomspell.text.WordScanner;

/**
 * Decides whether a word of running text is acceptable, which takes more than a lookup: hyphens,
 * possessives, elisions and abbreviations.
 */
public final class RunningTextRules {
  /** English prefixes that are not words, as in pre-built. */
  private static final Set<String> PREFIXES =
      Set.of(
          "pre", "un", "de", "mis", "dis", "ex", "neo", "uni", "tri", "intra", "meta", "poly",
          "socio", "geo", "bio", "eco", "cyber", "micro");

  private static final Set<String> ELIDING = Set.of("fr", "it", "ca", "oc");
  private static final int LONGEST_ELIDED = 7;
  private static final int LONGEST_ACROSS_SIGN = 40;

  /** It begins units, and is not the Greek letter. */
  private static final char MICRO_SIGN = '\u00B5';

  private final DictionarySet dictionarySet;
  private final boolean english;
  private final boolean elides;
  private final boolean guessesElisions;

  public RunningTextRules(DictionarySet dictionarySet) {
    String language = dictionarySet.language().getLanguage();
    this.dictionarySet = dictionarySet;
    this.english = dictionarySet.mayBeEnglish();
    this.guessesElisions = !language.equals("en") && !dictionarySet.first().elides();
    this.elides = ELIDING.contains(language);
  }

  /** Returns whether a word by itself is known, whole or part by part between its hyphens. */
  public boolean isKnownInParts(String word) {
    return dictionarySet.isKnown(word)
        || (!dictionarySet.rules().isVerbatim()
            && Arrays.stream(word.split("-", -1))
                .allMatch(
                    part ->
                        dictionarySet.isKnown(part) || (isCheckable(part) && isInflected(part))));
  }

  /** Emits whatever is unknown of the word at a place: nothing, all of it, or parts. */
  public void judge(char[] text, int start, int end, boolean code, WordScanner.Sink unknown) {
    String word = new String(text, start, end - start);
    if (dictionarySet.isKnown(word)) {
      return;
    }
    if (code) {
      // Identifiers take any case, and every known word is known in capitals.
      String upper = dictionarySet.rules().upper(word);
      if (!dictionarySet.isKnown(upper) && !isInflected(upper)) {
        unknown.word(start, end);
      }
    } else if (!isKnownWithNeighbour(text, start, end, word)
        && !isKnownWithoutMarks(word)
        && !isKnownAcrossSign(text, start, end)) {
      judgeParts(text, start, end, unknown);
    }
  }

  /** The dot of "etc." and the apostrophes of "'tis" and "po'" may belong to the word. */
  private boolean isKnownWithNeighbour(char[] text, int start, int end, String word) {
    if (end < text.length
        && (text[end] == '.' || Letters.isApostrophe(text[end]) || text[end] == '-')
        && dictionarySet.isKnown(word + text[end])) {
      return true;
    }
    return start > 0 && Letters.isApostrophe(text[start - 1]) && dictionarySet.isKnown("'" + word);
  }

  /** Vowel marks and stress marks are optional, and Hebrew's signs are often listed as quotes. */
  private boolean isKnownWithoutMarks(String word) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      boolean stress =
          (c == '\u0301' || c == '\u0300')
              && at > 0
              && word.charAt(at - 1) >= 'Ѐ'
              && word.charAt(at - 1) <= 'ӿ';
      boolean vowel =
          c == '\u0640'
              || (c >= '\u0591'
                  && c <= '\u0670'
                  && Letters.isMark(c)
                  && (c < '\u0653' || c > '\u0655'));
      if (!stress && !vowel) {
        plain.append(c == '\u05F3' ? '\'' : c == '\u05F4' ? '"' : c);
      }
    }
    return !word.contentEquals(plain) && dictionarySet.isKnown(plain.toString());
  }

  /** A listed word may have a colon or a quote inside, as USA:ssa and Hebrew's abbreviations do. */
  private boolean isKnownAcrossSign(char[] text, int start, int end) {
    int from = edgeAcrossSign(text, start - 1, -1) + 1;
    int to = edgeAcrossSign(text, end, 1);
    String whole = to - from == end - start ? "" : new String(text, from, to - from);
    return !whole.isEmpty()
        && (dictionarySet.isKnown(whole)
            || isKnownWithoutMarks(whole)
            || dictionarySet.isKnown(whole.replace('"', '\u05F4')));
  }

  private static int edgeAcrossSign(char[] text, int sign, int step) {
    int at = sign + step;
    while (at >= 0
        && at < text.length
        && Math.abs(at - sign) < LONGEST_ACROSS_SIGN
        && (text[sign] == ':' || text[sign] == '"')
        && (Character.isLetterOrDigit(text[at]) || Letters.isMark(text[at]))) {
      at += step;
    }
    return at == sign + step ? sign : at;
  }

  private void judgeParts(char[] text, int start, int end, WordScanner.Sink unknown) {
    int from = start;
    for (int to = start; to <= end; to++) {
      if (to < end && !Letters.isHyphen(text[to])) {
        continue;
      }
      while (from < to && Letters.isInvisible(text[from])) {
        from++;
      }
      String part = new String(text, from, to - from);
      boolean prefix =
          english
              && to < text.length
              && Letters.isHyphen(text[to])
              && PREFIXES.contains(part.toLowerCase(Locale.ROOT));
      boolean known = to - from < end - start && dictionarySet.isKnown(part);
      boolean numbered = to + 1 < end && Character.isDigit(text[to + 1]); // UTF-8, bug-1234
      if (!prefix && !known && !numbered && isCheckable(part) && !isInflected(part)) {
        unknown.word(from, to);
      }
      from = to + 1;
    }
  }

  /** Single letters are symbols, and anything with a digit is a number or a name. */
  public static boolean isCheckable(String part) {
    int letters = 0;
    for (int i = 0; i < part.length(); i += Character.charCount(part.codePointAt(i))) {
      if (Character.isDigit(part.codePointAt(i)) || part.charAt(i) == MICRO_SIGN) {
        return false;
      }
      letters += Character.isAlphabetic(part.codePointAt(i)) || part.charAt(i) == '\'' ? 1 : 0;
    }
    return letters > 1;
  }

  /** Possessives, plurals of acronyms, and elisions such as l'eau. */
  private boolean isInflected(String word) {
    String key = WordRules.normalize(word);
    int apostrophe = key.indexOf('\'');
    if (apostrophe < 0) {
      String stem = key.substring(0, key.length() - 1);
      return key.endsWith("s")
          && stem.length() > 1
          && Character.isUpperCase(stem.charAt(1))
          && stem.chars().noneMatch(Character::isLowerCase)
          && dictionarySet.isKnown(stem);
    }
    if (english
        && (key.endsWith("'s") || key.endsWith("'S"))
        && dictionarySet.isKnown(key.substring(0, key.length() - 2))) {
      return true;
    }
    if (apostrophe == 0
        || apostrophe > LONGEST_ELIDED
        || !dictionarySet.isKnown(key.substring(apostrophe + 1))) {
      return false;
    }
    String elided = key.substring(0, apostrophe);
    return guessesElisions
        && (dictionarySet.isKnown(elided + "'")
            || (elides
                && (apostrophe == 1
                    || dictionarySet.isKnown(elided + "e")
                    || dictionarySet.isKnown(elided + "a"))));
  }
}
