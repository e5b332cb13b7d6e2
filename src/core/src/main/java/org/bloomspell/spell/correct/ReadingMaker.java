package org.bloomspell.spell.correct;

import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Accents;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Difference;
import org.bloomspell.suggest.Keyboard;
import org.bloomspell.suggest.SoundKey;

/** Makes readings, and describes how each differs from what was typed. Thread-safe. */
final class ReadingMaker {
  /** Added to a rule's cost in running text, since the rules assume that the word is wrong. */
  private static final double A_WORD_IS_WRONG = 4.5;

  /** A slip of any kind: about one letter in fifty, of thirty choices. */
  private static final double ANY_SLIP = 8.5;

  private static final double LOST_SPACE = 5.5;
  private static final double STRAY_SPACE = 8;

  /** Whoever has got one space wrong is likely to get the next wrong. */
  private static final double NEXT_SPACE = 3;

  /** A longer run of letters is mostly text that has lost all of its spaces. */
  private static final int LONGEST_USUAL_WORD = 30;

  private static final double NO_SPACES_AT_ALL = 0.5;

  private static final int LONGEST_ENDING = 3;
  private static final int LONG_PART = 5;
  private static final int MANY_WORDS = 5;

  private final WordChances chances;
  private final Keyboard keyboard;
  private final boolean english;

  ReadingMaker(WordChances chances, DictionarySet dictionaries) {
    this.chances = chances;
    this.keyboard = Keyboard.of(dictionaries.language().getLanguage());
    this.english = dictionaries.mayBeEnglish();
  }

  /**
   * Returns the reading for a correction that the dictionaries suggest, given the cost of their
   * first.
   */
  Reading suggested(String typed, Candidate found, int best, boolean misread) {
    double[] features = new double[Feature.COUNT];
    Feature.LOOKS_ALIKE_IN_PRINT.set(features, misread);
    Feature.SUGGESTED.set(features, true);
    Feature.COST_BEHIND_BEST.set(features, (found.cost() - best) / 100.0);
    Feature.ERROR_COST.set(features, found.edits() / 100.0);
    return reading(typed, found.word(), 1, features);
  }

  /** Returns the reading for other spaces, or for letters that a scanner misread. */
  Reading of(String typed, String meant, int tokens, boolean misread) {
    double[] features = new double[Feature.COUNT];
    Feature.LOOKS_ALIKE_IN_PRINT.set(features, misread);
    return reading(typed, meant, tokens, features);
  }

  /** Takes what was typed in lower case, with the spaces or hyphens between its tokens. */
  private Reading reading(String typed, String meant, int tokens, double[] features) {
    String lower = chances.rules.lower(meant);
    String[] parts = lower.indexOf(' ') < 0 ? new String[] {lower} : lower.split(" ", -1);
    Word[] words = new Word[parts.length];
    double alone = 0;
    for (int i = 0; i < parts.length; i++) {
      words[i] = chances.word(parts[i]);
      alone +=
          words[i].isKnown()
              ? words[i].alone
              : features[Feature.SUGGESTED.index()] > 0
                  ? -WordChances.DERIVED_RARITY
                  : chances.price(words[i]);
    }
    describeWords(words, alone, features);
    Feature.JOINS.set(features, Math.log(tokens));
    Feature.HYPHEN_REMOVED.set(features, typed.indexOf('-') >= 0 && lower.indexOf('-') < 0);
    Feature.HYPHEN_ADDED.set(features, lower.indexOf('-') >= 0 && typed.indexOf('-') < 0);
    int distance = describeLetters(letters(typed), letters(lower), features);

    boolean suggested = features[Feature.SUGGESTED.index()] > 0 && parts.length == 1;
    double slip =
        features[Feature.LOOKS_ALIKE_IN_PRINT.index()] > 0 ? ANY_SLIP : ANY_SLIP * distance;
    slip =
        suggested
            ? Math.min(
                Math.max(slip, ANY_SLIP), A_WORD_IS_WRONG + features[Feature.ERROR_COST.index()])
            : slip;
    int spaces = tokens + parts.length - 2;
    slip +=
        spaces == 0 ? 0 : (tokens > 1 ? STRAY_SPACE : LOST_SPACE) + nextSpace(typed) * (spaces - 1);

    float[] own = new float[Feature.MEANT_FIT_LEFT.index() - Feature.SUGGESTED.index()];
    for (int i = 0; i < own.length; i++) {
      own[i] = (float) features[Feature.SUGGESTED.index() + i];
    }
    return new Reading(meant, tokens, words, alone, slip, own);
  }

  /** Returns what each wrong space after the first costs. */
  static double nextSpace(String typed) {
    return typed.length() > LONGEST_USUAL_WORD ? NO_SPACES_AT_ALL : NEXT_SPACE;
  }

  /** Returns a text without its spaces and hyphens. */
  static String letters(String text) {
    return text.replace(" ", "").replace("-", "");
  }

  private static void describeWords(Word[] words, double alone, double[] features) {
    boolean own = true;
    boolean general = true;
    boolean known = true;
    double ownRarity = 0;
    int shortest = LONG_PART;
    for (Word word : words) {
      own &= word.ownRarity > 0;
      general &= word.inGeneralDictionary;
      known &= word.isKnown();
      ownRarity = Math.max(ownRarity, word.ownRarity);
      shortest = Math.min(shortest, word.text.length());
    }
    Feature.SPLITS.set(features, Math.log(Math.min(words.length, MANY_WORDS)));
    Feature.SHORTEST_PART.set(features, words.length > 1 ? LONG_PART - shortest : 0);
    Feature.MEANT_RARITY.set(features, Math.min(Typed.RAREST, -alone));
    Feature.MEANT_IN_OWN_TEXT.set(features, own);
    Feature.MEANT_RARITY_IN_OWN_TEXT.set(features, own ? ownRarity : 0);
    Feature.MEANT_IN_GENERAL_DICTIONARY.set(features, general);
    Feature.MEANT_IS_NEW.set(features, !known);
    Feature.MEANT_IS_NAME.set(features, words[0].listedWithCapital && !words[0].listedInLowerCase);
  }

  /** Returns the number of edits. */
  private int describeLetters(String typed, String meant, double[] features) {
    if (typed.equals(meant)) {
      return 0;
    }
    Difference change = Difference.of(typed, meant);
    int distance = change.edits();
    Feature.DISTANCE.set(features, distance);
    Feature.ONE_EDIT.set(features, distance == 1);
    Feature.SOUND_DISTANCE.set(
        features, english ? Difference.of(SoundKey.of(typed), SoundKey.of(meant)).edits() : 0);
    Feature.LONGER_BY.set(features, meant.length() - typed.length());
    Feature.OTHER_FIRST_LETTER.set(features, change.head() == 0);
    Feature.OTHER_ENDING.set(
        features,
        change.tail() == 0
            && change.head() > LONGEST_ENDING
            && change.either().length() <= 2 * LONGEST_ENDING);
    Feature.PLURAL_ONLY.set(
        features,
        change.tail() == 0 && (change.either().equals("s") || change.either().equals("es")));
    Feature.LETTER_LOST.set(features, change.typed().isEmpty() && distance == 1);
    Feature.LETTER_ADDED.set(features, change.meant().isEmpty() && distance == 1);
    Feature.SWAP.set(features, change.isSwap());
    Feature.DOUBLING.set(features, areSameUndoubled(typed, meant, ""));
    Feature.NEIGHBOURING_KEY.set(features, change.isKeySlip(keyboard));
    Feature.VOWELS_ONLY.set(features, areSameUndoubled(typed, meant, "aeiouy"));
    Feature.APOSTROPHE_ONLY.set(features, typed.replace("'", "").equals(meant.replace("'", "")));
    int accents = Accents.count(meant) - Accents.count(typed);
    Feature.ACCENT_RESTORED.set(
        features,
        accents >= 0
            && Accents.count(meant) > 0
            && Accents.without(typed).equals(Accents.without(meant)));
    Feature.ACCENT_REMOVED.set(features, accents < 0);
    return distance;
  }

  /**
   * Returns whether two words are the same without their repeated letters, and without some others.
   */
  private static boolean areSameUndoubled(String one, String other, String dropped) {
    int at = nextKept(one, 0, dropped);
    int otherAt = nextKept(other, 0, dropped);
    while (at < one.length()
        && otherAt < other.length()
        && one.charAt(at) == other.charAt(otherAt)) {
      at = nextKept(one, at + 1, dropped);
      otherAt = nextKept(other, otherAt + 1, dropped);
    }
    return at == one.length() && otherAt == other.length();
  }

  private static int nextKept(String word, int from, String dropped) {
    int at = from;
    while (at < word.length()
        && (dropped.indexOf(word.charAt(at)) >= 0
            || (at > 0 && word.charAt(at) == word.charAt(at - 1)))) {
      at++;
    }
    return at;
  }
}
