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

/** How likely each word is, by a weighted sum of what each dictionary says. Thread-safe. */
final class WordChances {
  /**
   * Counts overstate how often a new word is right, since some of the rare words in any text are
   * typos.
   */
  private static final double NEW_AND_RIGHT = 0.55;

  static final int LONGEST_WORD = 40;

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
  static final double DERIVED_RARITY = 16;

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
      graph = own;
      model = dictionary.context();
      boolean plain =
          !(dictionary instanceof FilterDictionary filter) || filter.stored().parts().isEmpty();
      counted = own != null && plain && (isLearned() || own.graph().hasFrequencies());
      whole = own != null && plain;
    }

    boolean isLearned() {
      return model != null && model.isLearned();
    }

    double weight() {
      return isLearned() ? OWN_TEXT : counted ? 1 : WITHOUT_FREQUENCIES;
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
  final boolean hasModel;
  final Word start;
  final Word end;
  final double logUnknown;
  private final Map<String, Word> words = new ConcurrentHashMap<>();
  private volatile @Nullable UnknownWords unknown;

  WordChances(DictionarySet dictionaries) {
    rules = dictionaries.rules();
    sources = new Source[dictionaries.sources().size()];
    double weights = 0;
    double lacking = 1;
    boolean modelled = false;
    for (int i = 0; i < sources.length; i++) {
      sources[i] = new Source(dictionaries.sources().get(i));
      weights += sources[i].weight();
      modelled |= sources[i].model != null;
      lacking = Math.min(lacking, sources[i].unknownShare());
    }
    hasModel = modelled;
    logUnknown = Math.log(NEW_AND_RIGHT * lacking);
    start = new Word(ContextModel.PAUSE, sources.length);
    end = new Word(ContextModel.PAUSE, sources.length);
    for (int i = 0; i < sources.length; i++) {
      Source source = sources[i];
      source.logWeight = Math.log(source.weight() / weights);
      end.shares[i] = source.logWeight + Math.log(ContextModel.MARK_SHARE);
      end.alone = Math.log(ContextModel.MARK_SHARE);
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
   * Returns the log chance of a word before any context. An unknown one is priced by its letters.
   */
  double price(Word word) {
    return word.alone < 0 ? word.alone : logUnknown + unknown().logChance(word.text);
  }

  /** Returns whether some listed word starts with some letters. */
  boolean startsWord(String text) {
    for (Source source : sources) {
      if (source.graph != null && source.graph.graph().hasPrefix(text)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a word is known, and looks beyond the graphs only if asked, as that can be
   * slow.
   */
  boolean isWord(String text, boolean thorough) {
    for (Source source : sources) {
      if ((source.graph != null && source.graph.has(text))
          || (thorough
              && (isDerived(source, text)
                  || (!source.whole && isDerived(source, rules.capitalize(text)))))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a dictionary knows a word that its graph lacks. A possessive is known if its
   * word is.
   */
  private static boolean isDerived(Source source, String text) {
    return source.whole
        ? text.length() > 2
            && text.endsWith("'s")
            && source.graph != null
            && source.graph.has(text.substring(0, text.length() - 2))
        : source.dictionary.isKnown(text);
  }

  /** Returns a word as it is written, in any case. */
  Word wordAsWritten(String written) {
    return word(rules.normalizeToLower(written));
  }

  /** Returns what stands for a token that is no word. */
  Word mark(Token token) {
    String mark = token.mark();
    return ContextModel.PAUSE.equals(mark) ? end : word(mark == null ? Token.OTHER : mark);
  }

  Word word(String text) {
    Word word = words.get(text);
    if (word == null) {
      word = lookUp(text);
      if (words.size() > REMEMBERED) {
        words.clear();
      }
      if (text.length() <= LONGEST_WORD) {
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
      double rarity = mark ? -Math.log(ContextModel.MARK_SHARE) : rarity(source, word);
      word.shares[i] = source.logWeight - rarity;
      word.alone = add(word.alone, word.shares[i]);
      if (!mark && rarity < Double.POSITIVE_INFINITY) {
        word.inGeneralDictionary |= !source.isLearned();
        word.ownRarity = source.isLearned() ? Math.max(rarity, Double.MIN_NORMAL) : word.ownRarity;
      }
      if (source.model != null) {
        word.inModels[i] =
            text.equals(Token.COMMA) && !source.model.isLearned() ? null : source.model.find(text);
      }
    }
    if (!mark && !word.isKnown()) {
      word.alone = 0;
      for (int i = 0; i < sources.length; i++) {
        word.shares[i] = sources[i].logWeight;
      }
    } else {
      word.alone = Math.min(word.alone, -Double.MIN_NORMAL);
    }
    return word;
  }

  /** Returns a word's rarity in one dictionary, and notes the cases that it has there. */
  private double rarity(Source source, Word word) {
    List<Candidate> forms = source.graph == null ? List.of() : source.graph.forms(word.text);
    double byLength = SHORTEST_RARITY + RARITY_A_LETTER * word.text.length();
    if (forms.isEmpty()) {
      boolean lower = isDerived(source, word.text);
      boolean capital = !lower && !source.whole && isDerived(source, rules.capitalize(word.text));
      word.listedInLowerCase |= lower;
      word.listedWithCapital |= capital;
      return lower || capital ? Math.min(DERIVED_RARITY, byLength) : Double.POSITIVE_INFINITY;
    }
    for (Candidate form : forms) {
      word.listedWithCapital |= Character.isUpperCase(form.word().charAt(0));
      word.listedInLowerCase |= !Character.isUpperCase(form.word().charAt(0));
    }
    return source.counted
        ? forms.get(0).rarity()
        : Math.min(forms.get(0).rarity(), Math.min(LISTED_RARITY, byLength));
  }

  /** Adds two chances that are given by their logarithms. */
  static double add(double one, double other) {
    double high = Math.max(one, other);
    double gap = Math.min(one, other) - high;
    return gap > -20 ? high + Math.log(1 + Math.exp(gap)) : high;
  }

  /** Returns whether a word was added to a dictionary after that was learned from text. */
  boolean wasAdded(Word word) {
    for (int i = 0; i < sources.length; i++) {
      ContextModel.Word inModel = word.inModels[i];
      Suggester graph = sources[i].graph;
      if (sources[i].isLearned()
          && (inModel == null || !inModel.listed())
          && graph != null
          && graph.has(word.text)) {
        return true;
      }
    }
    return false;
  }
}
