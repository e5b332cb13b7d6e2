package org.bloomspell.check.typos;

import java.util.Locale;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.spell.lookup.DictionarySet;

/** Computes the features that depend on a word's place in a passage. */
final class ContextFeatures {
  private static final int NEAR = 4;
  private static final int NEAR_CHARACTERS = 60;

  /** The length of a few lines, in tokens. */
  private static final int FEW_LINES = 40;

  private final TokenizedPassage page;
  private final Tokens tokens;
  private final TypoCandidate[] words;
  private final DictionarySet dictionaries;
  private final boolean english;
  private final double unknownShare;

  ContextFeatures(TokenizedPassage page, TypoCandidate[] words, DictionarySet dictionaries) {
    this.page = page;
    this.dictionaries = dictionaries;
    this.tokens = page.tokens();
    this.words = words;
    this.english = dictionaries.mayBeEnglish();
    int unknown = 0;
    for (TypoCandidate word : words) {
      unknown += word.known() ? 0 : 1;
    }
    // One typo in a short text is no sign that the text is foreign.
    unknownShare = Math.max(0, unknown - 2) / (words.length + 20.0);
  }

  void describe(int token, float[] features) {
    TextRole role = page.role(token);
    Evidence.IN_PROSE.set(features, role.isProse());
    Evidence.IN_COMMENT.set(features, role == TextRole.COMMENT);
    Evidence.IN_STRING.set(features, role == TextRole.STRING);
    Evidence.IN_NAME.set(features, page.isInName(token));
    Evidence.BESIDE_SYMBOL.set(features, page.isBesideSymbol(token));
    Evidence.QUOTED_ALONE.set(features, page.isQuotedAlone(token));
    Evidence.UNKNOWN_IN_FILE.set(features, Math.sqrt(unknownShare));
    int beside = wordsBeside(token);
    Evidence.WORDS_BESIDE.set(features, beside);
    int small = describeNear(token, features);
    Evidence.SHORT_OUTSIDE_SENTENCE.set(
        features, tokens.lengthOf(tokens.word(token)) <= 5 && (beside == 0 || small == 0));
    boolean shouted = Character.isUpperCase(tokens.at(tokens.start(token) + 1));
    boolean title = english && isTitle(token) && !page.isInName(token);
    Evidence.ALL_CAPITALS.set(features, shouted);
    Evidence.CAPITALIZED.set(features, title);
    Evidence.STARTS_SENTENCE.set(
        features,
        title
            && beside > 0
            && !page.isSpaceAfter(token - 1)
            && Character.isLowerCase(page.at(tokens.end(token) + 1)));
    Evidence.IN_QUOTED_CODE.set(features, role == TextRole.QUOTED_CODE);
    Evidence.HYPHENATED.set(
        features, page.at(tokens.start(token) - 1) == '-' || page.at(tokens.end(token)) == '-');
    Evidence.USES_IN_FILE.count(features, tokens.countOf(tokens.word(token)));
    // In a heading or a shouted line, a capital is no sign of a name.
    Evidence.CAPITALS_NEAR.set(
        features,
        (page.isSpaceAfter(token - 1) && isCapitalizedWord(token - 1) ? 1 : 0)
            + (page.isSpaceAfter(token) && isCapitalizedWord(token + 1) ? 1 : 0));
    // A camelCase name is made of whole words more often than a name with underscores is.
    Evidence.IN_CAMEL_CASE.set(
        features,
        Character.isLetter(page.at(tokens.start(token) - 1))
            || Character.isLetter(page.at(tokens.end(token))));
    Evidence.CAPITAL_IN_SENTENCE.set(features, title && page.isSpaceAfter(token - 1));
    Evidence.LIKE_A_FULL_NAME.set(
        features,
        title
            && ((page.isSpaceAfter(token - 1) && isName(token - 1))
                || (page.isSpaceAfter(token) && isName(token + 1))));
  }

  /** Counts the known words that only a space parts from a token. */
  int wordsBeside(int token) {
    return (page.isSpaceAfter(token - 1) && words[tokens.word(token - 1)].known() ? 1 : 0)
        + (page.isSpaceAfter(token) && words[tokens.word(token + 1)].known() ? 1 : 0);
  }

  /** Returns whether the word with a hash stands within a few lines of a token. */
  boolean isNear(int token, long hash) {
    for (int other = Math.max(0, token - FEW_LINES);
        other < Math.min(tokens.size(), token + FEW_LINES);
        other++) {
      if (tokens.hashOf(tokens.word(other)) == hash) {
        return true;
      }
    }
    return false;
  }

  private boolean isTitle(int token) {
    return Character.isUpperCase(tokens.at(tokens.start(token)))
        && Character.isLowerCase(tokens.at(tokens.start(token) + 1));
  }

  private boolean isCapitalizedWord(int token) {
    return Character.isUpperCase(tokens.at(tokens.start(token)))
        && dictionaries.isKnown(tokens.written(token).toLowerCase(Locale.ROOT));
  }

  private boolean isName(int token) {
    return isTitle(token)
        && !page.isInName(token)
        && !dictionaries.isKnown(tokens.written(token).toLowerCase(Locale.ROOT));
  }

  private int describeNear(int token, float[] features) {
    int small = 0;
    int unknown = 0;
    for (int other = Math.max(0, token - NEAR);
        other <= Math.min(tokens.size() - 1, token + NEAR);
        other++) {
      if (tokens.word(other) != tokens.word(token)
          && Math.abs(tokens.start(other) - tokens.start(token)) <= NEAR_CHARACTERS) {
        unknown += words[tokens.word(other)].known() ? 0 : 1;
        small +=
            isSmall(other) && (page.isSpaceAfter(other) || page.isSpaceAfter(other - 1)) ? 1 : 0;
      }
    }
    Evidence.SMALL_WORDS_NEAR.count(features, small);
    Evidence.UNKNOWN_NEAR.count(features, unknown);
    return small;
  }

  /** In another language, any short word that is known stands in for the list of English ones. */
  private boolean isSmall(int token) {
    return english
        ? RepeatedWords.isSmallWord(tokens.hashOf(tokens.word(token)))
        : tokens.lengthOf(tokens.word(token)) <= 3 && words[tokens.word(token)].known();
  }
}
