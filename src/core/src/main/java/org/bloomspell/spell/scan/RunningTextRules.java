package org.bloomspell.spell.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.JoinedWords;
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

  /** Returns whether a word would pass in running text, though perhaps only part by part. */
  public boolean passes(String word) {
    boolean[] unknown = {
      !JoinedWords.isCheckable(word)
          || !word.matches("[\\p{L}\\p{M}'’-]+")
          || dictionarySet.rules().isVerbatim()
    };
    judge(word.toCharArray(), 0, word.length(), false, (start, end) -> unknown[0] = true);
    return !unknown[0];
  }

  /**
   * Emits whatever is unknown of the word at a place: nothing, all of it, or parts. At most three
   * lookups can pass a wrong word, as any other must be confirmed by a word graph.
   */
  public void judge(char[] text, int start, int end, boolean code, WordScanner.Sink unknown) {
    String word = new String(text, start, end - start);
    String key = WordRules.normalize(word);
    if (code) {
      if (!isKnownInCode(word, key)) {
        unknown.word(start, end);
      }
    } else if (JoinedWords.isJoined(key, english)
        || isPluralAcronym(key)
        || (elides && isElided(key))) {
      Predicate<String> believed = other -> JoinedWords.isBelieved(other, key);
      List<int[]> parts = unknownParts(text, start, end, believed);
      if (!parts.isEmpty()
          && !dictionarySet.isKnown(word, believed)
          && !isKnownInContext(text, start, end, dictionarySet.rules().lower(key).equals(key))) {
        parts.forEach(part -> unknown.word(part[0], part[1]));
      }
    } else if (!dictionarySet.isKnown(word)) {
      boolean spare = dictionarySet.rules().otherForms(key).size() < 2;
      if (!isKnownInContext(text, start, end, spare)) {
        unknownParts(text, start, end, other -> spare)
            .forEach(part -> unknown.word(part[0], part[1]));
      }
    }
  }

  /** Identifiers take any case, and every known word is known in capitals. */
  private boolean isKnownInCode(String word, String key) {
    if (!JoinedWords.isJoined(key, english)) {
      return dictionarySet.isKnown(word)
          || dictionarySet.isKnown(dictionarySet.rules().upper(word));
    }
    String upper = dictionarySet.rules().upper(key);
    return isInflected(upper, other -> JoinedWords.isBelieved(other, upper))
        || dictionarySet.isKnown(word, key::equals)
        || dictionarySet.isKnown(upper, key::equals);
  }

  /**
   * Asks for the other ways to read a word where it stands. If a lookup is to spare, the first is
   * believed as it is written.
   */
  private boolean isKnownInContext(char[] text, int start, int end, boolean spare) {
    String word = new String(text, start, end - start);
    List<String> readings = new ArrayList<>();
    addWithoutMarks(word, readings);
    // A listed word may have a colon or a quote inside, as USA:ssa and Hebrew's abbreviations do.
    int from = edgeAcrossSign(text, start - 1, -1) + 1;
    int to = edgeAcrossSign(text, end, 1);
    if (to - from > end - start) {
      String whole = new String(text, from, to - from);
      readings.add(whole);
      addWithoutMarks(whole, readings);
      readings.add(whole.replace('"', '\u05F4'));
    }
    // The dot of "etc." and the apostrophes of "'tis" and "po'" may belong to the word.
    if (end < text.length
        && (text[end] == '.' || Letters.isApostrophe(text[end]) || text[end] == '-')) {
      readings.add(word + text[end]);
    }
    if (start > 0 && Letters.isApostrophe(text[start - 1])) {
      readings.add("'" + word);
    }
    String believed = spare && !readings.isEmpty() ? WordRules.normalize(readings.get(0)) : "";
    for (String reading : readings) {
      if (dictionarySet.isKnown(reading, believed::equals)) {
        return true;
      }
    }
    return false;
  }

  /** Vowel marks and stress marks are optional, and Hebrew's signs are often listed as quotes. */
  private static void addWithoutMarks(String word, List<String> readings) {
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
    if (!word.contentEquals(plain)) {
      readings.add(plain.toString());
    }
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

  /** Returns the start and the end of each part between hyphens that is unknown. */
  private List<int[]> unknownParts(char[] text, int start, int end, Predicate<String> believed) {
    List<int[]> unknown = new ArrayList<>();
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

      boolean numbered = to + 1 < end && Character.isDigit(text[to + 1]); // UTF-8, bug-1234
      if (!prefix
          && !numbered
          && JoinedWords.isCheckable(part)
          && !isInflected(part, believed)
          && !(to - from < end - start
              && dictionarySet.isKnown(
                  part, elides && isElided(WordRules.normalize(part)) ? key -> false : believed))) {
        unknown.add(new int[] {from, to});
      }
      from = to + 1;
    }
    return unknown;
  }

  /** Possessives, plurals of acronyms, and elisions such as l'eau. */
  private boolean isInflected(String word, Predicate<String> believed) {
    String key = WordRules.normalize(word);
    if (isPluralAcronym(key)) {
      return dictionarySet.isKnown(key.substring(0, key.length() - 1), believed);
    }
    return (english
            && (key.endsWith("'s") || key.endsWith("'S"))
            && dictionarySet.isKnown(key.substring(0, key.length() - 2), believed))
        || (isElided(key) && dictionarySet.isKnown(key.substring(key.indexOf('\'') + 1), believed));
  }

  private static boolean isPluralAcronym(String key) {
    return key.length() > 2
        && key.endsWith("s")
        && Character.isUpperCase(key.charAt(1))
        && key.indexOf('\'') < 0
        && key.chars().limit(key.length() - 1).noneMatch(Character::isLowerCase);
  }

  private boolean isElided(String key) {
    int apostrophe = key.indexOf('\'');
    if (!guessesElisions || apostrophe <= 0 || apostrophe > LONGEST_ELIDED) {
      return false;
    }
    String elided = key.substring(0, apostrophe);
    return dictionarySet.isKnown(elided + "'")
        || (elides
            && (apostrophe == 1
                || dictionarySet.isKnown(elided + "e")
                || dictionarySet.isKnown(elided + "a")));
  }
}
