package org.bloomspell.spell.correct;

import java.util.BitSet;
import java.util.List;
import org.bloomspell.context.Token;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.RunningTextRules;
import org.bloomspell.spell.scan.StoredPhrases;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** A text cut into tokens, which knows those that may be corrected and what stands around them. */
final class Line {
  /**
   * A shorter word in capitals is an abbreviation or a code, unless a whole sentence is in
   * capitals.
   */
  private static final int SHORTEST_SHOUTED = 6;

  private static final int LONGEST_UNIT = 3;
  private static final int LONGEST_MARKUP = 200;

  /** After one of these, letters are a placeholder, a tag, a variable or an escape. */
  private static final String SIGNS_BEFORE = "%#$@&{<\\^=|+~";

  private static final String SIGNS_AFTER = "}>=^|+~@$#";

  /** Between letters or digits, these make a pattern, a field's name or a call. */
  private static final String SIGNS_INSIDE = ":?*&";

  final char[] text;
  final List<Token> tokens;

  /** Each token's word or mark, for the context of the others. */
  final Word[] words;

  /** Each token as it was typed, or null if it must stay as it is. */
  final @Nullable Typed[] typed;

  /** Whether its apostrophes are curly. */
  final boolean curly;

  private final boolean bothCases;

  Line(char[] text, Readings readings, DictionarySet dictionaries) {
    this.text = text;
    tokens = Token.split(text, 0, text.length);
    curly = new String(text).indexOf('’') >= 0;
    words = new Word[tokens.size()];
    typed = new Typed[words.length];
    int capitals = 0;
    int small = 0;
    for (Token token : tokens) {
      capitals += token.mark() == null && Character.isUpperCase(at(token.start())) ? 1 : 0;
      small += token.mark() == null && Character.isLowerCase(at(token.start())) ? 1 : 0;
    }
    bothCases = capitals > 0 && small > 0;
    boolean shouted = small == 0 && capitals > 2;
    BitSet markup = markup();
    for (int i = 0; i < words.length; i++) {
      Token token = tokens.get(i);
      boolean lettered =
          token.mark() == null ? token.end() > token.start() : isLettersAndDigits(token);
      String written =
          lettered
              ? WordRules.normalize(new String(text, token.start(), token.end() - token.start()))
              : "";
      Typed word = written.isEmpty() ? null : readings.typed(written);
      words[i] = word != null && token.mark() == null ? word.word : readings.chances.mark(token);
      boolean open =
          word != null
              && !word.kept
              && !markup.get(token.start())
              && !touchesSign(token)
              && !isAbbreviation(i, word, shouted)
              && (word.word.isKnown() || !isInListedTerm(token, dictionaries));
      typed[i] = open ? word : null;
    }
  }

  char at(int index) {
    return index >= 0 && index < text.length ? text[index] : '\n';
  }

  /**
   * Such a token may be a word that a scanner misread, or one that has lost its space before a
   * number.
   */
  private boolean isLettersAndDigits(Token token) {
    boolean plain =
        token.end() - token.start() > 1
            && Character.isLetter(text[token.start()])
            && !Letters.isUnspaced(text[token.start()]);
    for (int at = token.start(); plain && at < token.end(); at++) {
      plain = Character.isLetterOrDigit(text[at]);
    }
    return plain;
  }

  /** Returns the places inside tags, placeholders in braces, and code between backticks. */
  private BitSet markup() {
    BitSet inside = new BitSet();
    for (int from = 0; from < text.length; from++) {
      int kind = "<{`".indexOf(text[from]);
      // Two backticks open a quotation in TeX.
      if (kind >= 0
          && (kind == 0
              ? at(from + 1) != ' '
              : kind == 1 || (at(from + 1) != '`' && at(from - 1) != '`'))) {
        int to = from + 1;
        while (to - from < LONGEST_MARKUP && at(to) != '\n' && at(to) != ">}`".charAt(kind)) {
          to++;
        }
        if (at(to) == ">}`".charAt(kind)) {
          inside.set(from, to);
          from = to;
        }
      }
    }
    return inside;
  }

  private boolean touchesSign(Token token) {
    char before = at(token.start() - 1);
    char after = at(token.end());
    return SIGNS_BEFORE.indexOf(before) >= 0
        || SIGNS_AFTER.indexOf(after) >= 0
        || (SIGNS_INSIDE.indexOf(before) >= 0 && Character.isLetterOrDigit(at(token.start() - 2)))
        || (SIGNS_INSIDE.indexOf(after) >= 0 && Character.isLetterOrDigit(at(token.end() + 1)))
        // The start of a word, before a wildcard, is no word. Emphasis has a star on each side.
        || (after == '*' && !isOpened(token.start(), "*"));
  }

  /** Returns whether a single quotation mark may be open at an offset. */
  boolean isQuoted(int start) {
    return isOpened(start, "'‘`");
  }

  private boolean isOpened(int start, String marks) {
    for (int at = start - 1; at >= Math.max(0, start - LONGEST_MARKUP); at--) {
      if (marks.indexOf(text[at]) >= 0 && !Character.isLetterOrDigit(at(at - 1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a word is an initial, a short code in capitals, or a unit after a number. */
  private boolean isAbbreviation(int index, Typed word, boolean shouted) {
    int length = word.written.length();
    return (length == 1 && at(tokens.get(index).end()) == '.')
        || (length < SHORTEST_SHOUTED && word.has(Feature.ALL_CAPITALS) && !shouted)
        || (length <= LONGEST_UNIT && followsNumber(index));
  }

  private boolean followsNumber(int index) {
    int start = tokens.get(index).start();
    return Letters.isSpace(at(start - 1)) && Character.isDigit(at(start - 2));
  }

  /** Returns whether an unknown word is part of a phrase or of a hyphenated word that is listed. */
  private boolean isInListedTerm(Token token, DictionarySet dictionaries) {
    int from = token.start();
    int to = token.end();
    while (token.start() - from < WordChances.LONGEST_WORD
        && (Letters.isHyphen(at(from - 1)) || Character.isLetter(at(from - 1)))) {
      from--;
    }
    while (to - token.end() < WordChances.LONGEST_WORD
        && (Letters.isHyphen(at(to)) || Character.isLetter(at(to)))) {
      to++;
    }
    return (to - from > token.end() - token.start()
            && new RunningTextRules(dictionaries).passes(new String(text, from, to - from)))
        || StoredPhrases.cover(dictionaries, text, token.start(), token.end());
  }

  /**
   * Returns the space or hyphen that alone parts a token from the next, if both may change, or else
   * 0.
   */
  char linkAfter(int index) {
    if (index + 1 >= words.length
        || typed[index] == null
        || typed[index + 1] == null
        || tokens.get(index + 1).mark() != null
        || tokens.get(index).mark() != null) {
      return 0;
    }
    int end = tokens.get(index).end();
    return tokens.get(index + 1).start() == end + 1 && (text[end] == ' ' || text[end] == '-')
        ? text[end]
        : 0;
  }

  /** Sets the features of a token's place that its characters and its neighbours show. */
  void describe(int index, double[] features) {
    Token token = tokens.get(index);
    int capitals = 0;
    int unknown = 0;
    int brief = 0;
    for (int other = index - 1; other <= index + 1; other += 2) {
      if (other >= 0 && other < words.length && tokens.get(other).mark() == null) {
        capitals +=
            Character.isUpperCase(at(tokens.get(other).start()))
                    && (other > index || !tokens.get(other).opens())
                ? 1
                : 0;
        unknown += words[other].isKnown() ? 0 : 1;
        brief += words[other].text.length() == 1 ? 1 : 0;
      }
    }
    Feature.CAPITAL_IN_SENTENCE.set(
        features, bothCases && !token.opens() && Character.isUpperCase(at(token.start())));
    Feature.LINE_HAS_BOTH_CASES.set(features, bothCases);
    Feature.CAPITALS_BESIDE.set(features, capitals);
    Feature.UNKNOWN_BESIDE.set(features, unknown);
    Feature.SHORT_BESIDE.set(features, brief);
    Feature.AFTER_NUMBER.set(features, followsNumber(index));
    Feature.HYPHENATED.set(
        features, Letters.isHyphen(at(token.start() - 1)) || Letters.isHyphen(at(token.end())));
    Feature.QUOTED.set(
        features,
        "\"“‘'«„([".indexOf(at(token.start() - 1)) >= 0
            || "\"”’'»)]".indexOf(at(token.end())) >= 0);
    Feature.STARTS_LINE.set(features, index == 0);
    Feature.ENDS_LINE.set(features, index == words.length - 1);
  }
}
