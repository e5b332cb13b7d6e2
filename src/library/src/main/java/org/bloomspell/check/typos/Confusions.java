package org.bloomspell.check.typos;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.context.ContextModel;
import org.bloomspell.spell.catalog.BundledDictionaries;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.lookup.WordLookup;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.OffensiveWords;
import org.bloomspell.suggest.SoundKey;
import org.bloomspell.suggest.Suggester;
import org.jspecify.annotations.Nullable;

/**
 * The known words that a known word may stand for, by its dictionary's error model. Thread-safe.
 */
final class Confusions {
  private static final int DEAREST_EDIT = 1000;

  /** So cheap an edit is a spelling that people confuse, and no mere slip. */
  private static final int CHEAP_EDIT = 500;

  /** In nats. A model knows too little of a rarer word. */
  private static final double RAREST = 13;

  private static final int REMEMBERED = 30_000;

  /**
   * A word that may have been meant.
   *
   * @param odds the log odds of it against the typed word, before any context
   * @param alike whether people confuse the two by their sound
   */
  record Meant(String word, ContextModel.Word inModel, double rarity, double odds, boolean alike) {}

  /** A word as it is typed, which has no others if the dictionary or the model lacks it. */
  record Typed(double rarity, List<Meant> others) {}

  private final ContextModel model;
  private final Suggester suggester;
  private final boolean english;
  private final OffensiveWords barred;
  private final Map<String, Typed> remembered = new ConcurrentHashMap<>();

  private Confusions(ContextModel model, Suggester suggester, DictionarySet dictionaries) {
    this.model = model;
    this.suggester = suggester;
    this.english = dictionaries.mayBeEnglish();
    this.barred = OffensiveWords.forLanguage(dictionaries.language());
  }

  /**
   * Uses the first dictionary that has a context model. One that says it is English may use the
   * bundled.
   */
  static Optional<Confusions> of(DictionarySet dictionaries) {
    WordLookup own =
        dictionaries.sources().stream()
            .filter(source -> source.context() != null)
            .findFirst()
            .orElse(null);
    WordLookup source =
        own != null || !dictionaries.language().getLanguage().equals("en")
            ? own
            : new FilterDictionary(BundledDictionaries.load("en_US"));
    ContextModel model = source == null ? null : source.context();
    Suggester suggester = source == null ? null : source.suggester();
    return model == null || suggester == null
        ? Optional.empty()
        : Optional.of(new Confusions(model, suggester, dictionaries));
  }

  ContextModel model() {
    return model;
  }

  /** Takes a word in lower case. */
  Typed of(String word) {
    if (remembered.size() > REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(word, this::search);
  }

  private Typed search(String word) {
    OptionalDouble rarity = suggester.rarity(word);
    Map<String, Meant> others = new TreeMap<>();
    for (Candidate each :
        rarity.isEmpty() ? List.<Candidate>of() : suggester.neighbours(word, Effort.FULL)) {
      Meant meant = isWorthWeighing(word, each) ? weigh(word, rarity.getAsDouble(), each) : null;
      if (meant != null) {
        others.merge(meant.word(), meant, (a, b) -> a.odds() >= b.odds() ? a : b);
      }
    }
    return new Typed(rarity.orElse(0), List.copyOf(others.values()));
  }

  /** In English, a word with a capital is a name. */
  private boolean isWorthWeighing(String typed, Candidate other) {
    return !other.word().equalsIgnoreCase(typed)
        && other.edits() <= DEAREST_EDIT
        && other.rarity() < RAREST
        && !(english && Character.isUpperCase(other.word().charAt(0)))
        && !barred.covers(other.word());
  }

  /** The weights are from a logistic regression; docs/checking.md says on what. */
  private @Nullable Meant weigh(String typed, double rarity, Candidate other) {
    String word = other.word().toLowerCase(Locale.ROOT);
    ContextModel.Word inModel = model.find(word);
    boolean cheap = other.edits() <= CHEAP_EDIT;
    boolean sameSound = english ? SoundKey.of(typed).equals(SoundKey.of(word)) : cheap;
    boolean oneEdit = SpellingChange.distance(typed, word) == 1;
    if (inModel == null || !inModel.listed() || !(oneEdit || sameSound || cheap)) {
      return null;
    }
    boolean apostrophe = typed.replace("'", "").equals(word.replace("'", ""));
    boolean ending = oneEdit && (typed.startsWith(word) || word.startsWith(typed));
    double odds =
        -8.8
            + 1.36 * Math.min(rarity, 9)
            - 0.4 * Math.max(rarity - 9, 0)
            - other.rarity()
            + 0.05 * typed.length();
    odds += sameSound ? 1.8 - 0.0023 * other.edits() : -0.001 * other.edits();
    odds += oneEdit ? 0 : sameSound ? -1 : -2.4;
    odds += apostrophe ? 3 : ending && (typed.endsWith("s") || word.endsWith("s")) ? -0.5 : 0;
    // One letter more or less changes the sound, as in last and least, unless it is a double.
    boolean otherSound =
        oneEdit && typed.length() != word.length() && !undoubled(typed).equals(undoubled(word));
    boolean alike =
        apostrophe
            || (sameSound && cheap && !otherSound && Math.max(typed.length(), word.length()) > 2);
    return new Meant(other.word(), inModel, other.rarity(), odds, alike);
  }

  private static String undoubled(String word) {
    return word.replaceAll("(.)\\1", "$1");
  }
}
