package org.bloomspell.spell.correct;

import java.util.List;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.RunningTextRules;
import org.bloomspell.suggest.Accents;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** A word as it was typed, with what holds for it in any place. */
final class Typed {
  /** Rarity is capped at this many nats, as a higher one only shows that the word is long. */
  static final double RAREST = 45;

  final String written;
  final Word word;

  /** The word itself, as the reading that changes nothing. */
  final Reading itself;

  /** The features of the question and of the word. */
  final double[] features;

  /**
   * Whether it is in another script, or is one of the user's own words, and so is never changed.
   */
  final boolean kept;

  /** What else it may stand for, once that has been searched. */
  volatile @Nullable List<Reading> readings;

  /** Takes a word under the word rules, and the features of the dictionaries. */
  Typed(String written, WordChances chances, DictionarySet dictionaries, double[] ofDictionaries) {
    this.written = written;
    word = chances.word(chances.rules.lower(written));
    features = ofDictionaries.clone();
    describeShape(written, chances.rules, features);
    double letters = word.isKnown() ? 0 : chances.unknown().letters.logChance(word.text);
    double built = word.isKnown() ? 0 : chances.unknown().logChanceIfBuilt(word.text);
    double price =
        word.isKnown() ? word.alone : chances.logUnknown + WordChances.add(letters, built);
    itself = new Reading(written, 1, new Word[] {word}, price, 0, new float[0]);
    kept =
        dictionaries.isOwnWord(written)
            || chances.wasAdded(word)
            || chances.unknown().letters.isForeign(word.text)
            || (!word.isKnown()
                && written.indexOf('\'') > 0
                && new RunningTextRules(dictionaries).passes(written));

    Feature.KNOWN.set(features, word.isKnown());
    Feature.RARITY.set(features, Math.min(RAREST, -price));
    Feature.IN_OWN_TEXT.set(features, word.ownRarity > 0);
    Feature.RARITY_IN_OWN_TEXT.set(features, word.ownRarity);
    Feature.IN_GENERAL_DICTIONARY.set(features, word.inGeneralDictionary);
    Feature.LISTED_ONLY_AS_NAME.set(features, word.isKnown() && !word.listedInLowerCase);
    if (!word.isKnown()) {
      Feature.SURPRISE_A_LETTER.set(features, -letters / (word.text.length() + 1));
      Feature.BUILT_FROM_KNOWN_WORDS.set(features, WordChances.add(0, built - letters));
    }
    if (!word.inGeneralDictionary && dictionaries.mayBeEnglish()) {
      WideList.describe(word.text, features);
    }
  }

  /** Sets the features that need no dictionary. */
  static void describeShape(String written, WordRules rules, double[] features) {
    int capitals = 0;
    boolean digit = false;
    for (int at = 0; at < written.length(); at++) {
      capitals += Character.isUpperCase(written.charAt(at)) ? 1 : 0;
      digit |= Character.isDigit(written.charAt(at));
    }
    boolean capitalised = Character.isUpperCase(written.charAt(0));
    boolean shouted = capitals > 1 && rules.upper(written).equals(written);
    Feature.LOG_LENGTH.set(
        features, Math.log(Math.min(written.length(), WordChances.LONGEST_WORD)));
    Feature.TWO_LETTERS_OR_FEWER.set(features, written.length() <= 2);
    Feature.THREE_LETTERS.set(features, written.length() == 3);
    Feature.CAPITALISED.set(features, capitalised);
    Feature.ALL_CAPITALS.set(features, shouted);
    Feature.INNER_CAPITAL.set(features, !shouted && capitals > (capitalised ? 1 : 0));
    Feature.HAS_ACCENT.set(features, Accents.count(written) > 0);
    Feature.HAS_APOSTROPHE.set(features, written.indexOf('\'') >= 0);
    Feature.HAS_DIGIT.set(features, digit);
  }

  boolean has(Feature feature) {
    return features[feature.index()] > 0;
  }

  /** Returns whether no dictionary has it, though a long list does. */
  boolean isRare() {
    return has(Feature.COMMON_ENGLISH)
        || has(Feature.RARE_ENGLISH)
        || has(Feature.VERY_RARE_ENGLISH)
        || has(Feature.RARE_NAME)
        || has(Feature.HEARD_IN_SPEECH);
  }
}
