package org.bloomspell.spell.correct;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.Token;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.lookup.WordLookup;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Suggester;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * How likely a word is after two others, by a weighted sum of what each dictionary says.
 * Thread-safe.
 */
final class WordChances {
  /**
   * Counts overstate how often a new word is right, since some of the rare words in any text are
   * typos.
   */
  private static final double NEW_AND_RIGHT = 0.55;

  private static final int REMEMBERED = 100_000;

  /**
   * The weights of the dictionaries. A model of the user's own text knows best what that is like.
   */
  private static final double OWN_TEXT = 2;

  private static final double WITHOUT_FREQUENCIES = 0.2;

  /** Without frequencies, a word's rarity in nats rises with its length, up to a limit. */
  private static final double SHORTEST_RARITY = 4;

  private static final double RARITY_A_LETTER = 1.5;
  private static final double LISTED_RARITY = 13;
  private static final double DERIVED_RARITY = 16;

  /**
   * A model that has no endings says only this of a word that it lacks: it is a little unlikely
   * anywhere.
   */
  private static final double UNLISTED = -0.7;

  /** A dictionary, what searches its graph, and its model. */
  static final class Source {
    final WordLookup dictionary;
    final @Nullable Suggester graph;
    final @Nullable ContextModel model;
    final boolean counted;

    /** Whether it has no word outside its graph. */
    final boolean whole;

    double logWeight;

    Source(WordLookup dictionary) {
      this.dictionary = dictionary;
      Suggester own = dictionary.suggester();
      graph = own == null ? null : own.forRunningText();
      model = dictionary.context();
      boolean plain = !(dictionary instanceof FilterDictionary filter) || filter.parts().isEmpty();
      counted = own != null && plain && (model != null || own.graph().hasFrequencies());
      whole = own != null && plain;
    }

    double weight() {
      return model != null && model.isLearned() ? OWN_TEXT : counted ? 1 : WITHOUT_FREQUENCIES;
    }

    /** A larger dictionary lacks fewer of a text's words. */
    double unknownShare() {
      return model != null && model.unknownShare() > 0
          ? model.unknownShare()
          : graph == null || !whole
              ? 0.01
              : Math.min(0.5, 3 / Math.sqrt(1 + graph.graph().wordCount()));
    }
  }

  final Source[] sources;
  final WordRules rules;
  final Word start;
  final Word end;
  private final double logUnknown;
  private final Map<String, Word> words = new ConcurrentHashMap<>();
  private volatile @Nullable UnknownWords unknown;

  WordChances(DictionarySet dictionaries) {
    rules = dictionaries.rules();
    sources = new Source[dictionaries.sources().size()];
    double weights = 0;
    double lacking = 1;
    for (int i = 0; i < sources.length; i++) {
      sources[i] = new Source(dictionaries.sources().get(i));
      weights += sources[i].weight();
      lacking = Math.min(lacking, sources[i].unknownShare());
    }
    logUnknown = Math.log(NEW_AND_RIGHT * lacking);
    start = new Word(ContextModel.PAUSE, sources.length);
    end = new Word(ContextModel.PAUSE, sources.length);
    for (int i = 0; i < sources.length; i++) {
      Source source = sources[i];
      source.logWeight = Math.log(source.weight() / weights);
      end.shares[i] = source.logWeight + Math.log(ContextModel.MARK_SHARE);
      if (source.model != null) {
        start.inModels[i] = source.model.start();
        end.inModels[i] = source.model.end();
      }
    }
  }

  UnknownWords unknown() {
    UnknownWords known = unknown;
    if (known == null) {
      known = new UnknownWords(this);
      unknown = known;
    }
    return known;
  }

  /**
   * Returns whether every dictionary was learned from text, and so has only the words that happened
   * to be there.
   */
  boolean isFromText() {
    boolean all = true;
    for (Source source : sources) {
      all &= source.model != null && source.model.isLearned();
    }
    return all;
  }

  /**
   * Returns whether a word is known, and looks beyond the graphs only if asked, as that can be
   * slow.
   */
  boolean isWord(String text, boolean thorough) {
    for (Source source : sources) {
      if ((source.graph != null && source.graph.has(text))
          || (thorough && derivedCases(source, text) != 0)) {
        return true;
      }
    }
    return false;
  }

  private int derivedCases(Source source, String text) {
    // A possessive is known if its word is.
    if (source.whole) {
      return text.length() > 2
              && text.endsWith("'s")
              && source.graph != null
              && source.graph.has(text.substring(0, text.length() - 2))
          ? Word.IN_LOWER_CASE | Word.CAPITALISED
          : 0;
    }
    return source.dictionary.isKnown(text)
        ? Word.IN_LOWER_CASE
        : source.dictionary.isKnown(rules.capitalize(text)) ? Word.CAPITALISED : 0;
  }

  Word word(String text) {
    Word word = words.get(text);
    if (word == null) {
      word = lookUp(text);
      if (words.size() > REMEMBERED) {
        words.clear();
      }
      if (text.length() <= Readings.LONGEST_WORD) {
        words.put(text, word);
      }
    }
    return word;
  }

  private Word lookUp(String text) {
    Word word = new Word(text, sources.length);
    boolean mark = text.startsWith("<") || text.equals(Token.COMMA);
    word.alone = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sources.length; i++) {
      Source source = sources[i];
      word.shares[i] =
          source.logWeight - (mark ? -Math.log(ContextModel.MARK_SHARE) : rarity(source, word));
      word.alone = add(word.alone, word.shares[i]);
      if (source.model != null) {
        word.inModels[i] =
            text.equals(Token.COMMA) && !source.model.isLearned() ? null : source.model.find(text);
      }
    }
    if (!mark && !word.isKnown()) {
      word.alone = logUnknown + unknown().logChance(text);
      for (int i = 0; i < sources.length; i++) {
        word.shares[i] = sources[i].logWeight + word.alone;
      }
    }
    return word;
  }

  /** Returns a word's rarity in one dictionary, and notes the cases that it has there. */
  private double rarity(Source source, Word word) {
    List<Candidate> forms = source.graph == null ? List.of() : source.graph.forms(word.text);
    double byLength = SHORTEST_RARITY + RARITY_A_LETTER * word.text.length();
    if (forms.isEmpty()) {
      int cases = derivedCases(source, word.text);
      word.cases |= cases;
      return cases == 0 ? Double.POSITIVE_INFINITY : Math.min(DERIVED_RARITY, byLength);
    }
    for (Candidate form : forms) {
      word.cases |=
          Character.isUpperCase(form.word().charAt(0)) ? Word.CAPITALISED : Word.IN_LOWER_CASE;
    }
    return source.counted
        ? forms.get(0).rarity()
        : Math.min(forms.get(0).rarity(), Math.min(LISTED_RARITY, byLength));
  }

  /** Returns the log chance of a word. A comma is a pause in a model that does not have it. */
  double logChance(@Nullable Word first, Word second, Word third) {
    double sum = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sources.length; i++) {
      ContextModel model = sources[i].model;
      double share = third.shares[i];
      if (model != null && share > Double.NEGATIVE_INFINITY) {
        ContextModel.Word before = inModel(second, i, start);
        ContextModel.Word word = inModel(third, i, end);
        if (before != null && word == null) {
          share += model.isLearned() ? 0 : UNLISTED;
        } else if (before != null && word != null) {
          int pair = model.pair(before, word);
          ContextModel.Word earlier = first == null ? null : inModel(first, i, start);
          share +=
              model.association(before, word, pair)
                  + model.adjustment(
                      earlier,
                      before,
                      word,
                      model.isLearned() ? model.pair(earlier, before) : 0,
                      pair);
        }
      }
      sum = add(sum, share);
    }
    return sum;
  }

  private static ContextModel.@Nullable Word inModel(Word word, int source, Word pause) {
    return word.inModels[source] == null && word.text.equals(Token.COMMA)
        ? pause.inModels[source]
        : word.inModels[source];
  }

  /** Adds two chances that are given by their logarithms. */
  static double add(double one, double other) {
    double high = Math.max(one, other);
    double gap = Math.min(one, other) - high;
    return gap > -20 ? high + Math.log(1 + Math.exp(gap)) : high;
  }
}
