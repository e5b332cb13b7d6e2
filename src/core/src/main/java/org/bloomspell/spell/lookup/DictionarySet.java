package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Effort;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/** One or more sources of words, asked as one. The first sets the language. Immutable. */
public final class DictionarySet {

  private final List<WordLookup> sources;

  private DictionarySet(List<WordLookup> sources) {
    this.sources = sources;
  }

  public static DictionarySet of(FilterDictionary source) {
    return new DictionarySet(List.of(source));
  }

  public static DictionarySet of(StoredDictionary dictionary) {
    return of(new FilterDictionary(dictionary));
  }

  public static DictionarySet of(List<Dictionary> dictionaries, List<String> ownWords) {
    List<WordLookup> sources = new ArrayList<>();
    for (Dictionary each : dictionaries) {
      sources.add(new FilterDictionary(StoredDictionary.of(each)));
    }
    return new DictionarySet(sources).withWords(ownWords);
  }

  public DictionarySet with(DictionarySet other) {
    List<WordLookup> both = new ArrayList<>(sources);
    both.addAll(other.sources);
    return new DictionarySet(List.copyOf(both));
  }

  public DictionarySet withWords(Collection<String> words) {
    return words.isEmpty()
        ? this
        : with(new DictionarySet(List.of(new ExactDictionary(words, rules(), language()))));
  }

  /** Returns the same with another dictionary in place of the first. */
  public DictionarySet withFirst(FilterDictionary first) {
    return of(first).with(new DictionarySet(sources.subList(1, sources.size())));
  }

  public WordRules rules() {
    return sources.get(0).rules();
  }

  /** Returns the dictionary that sets the language. */
  public FilterDictionary first() {
    return (FilterDictionary) sources.get(0);
  }

  /** Returns whether it is English, as a list of no stated language is taken to be. */
  public boolean mayBeEnglish() {
    return language().getLanguage().isEmpty() || language().getLanguage().equals("en");
  }

  public Locale language() {
    return sources.get(0).language();
  }

  public boolean isKnown(String word) {
    for (int i = 0; i < sources.size(); i++) {
      if (sources.get(i).isKnown(word)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Does the same, but takes a filter's word only for the keys that are believed. Any other must be
   * confirmed.
   */
  public boolean isKnown(String word, Predicate<String> believed) {
    for (int i = 0; i < sources.size(); i++) {
      if (sources.get(i).isKnown(word, believed)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a word is known, and so surely that it may be offered as a correction. */
  public boolean isCertain(String word) {
    for (WordLookup source : sources) {
      if (source.isCertain(word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a word may be part of a stored phrase. */
  public boolean hasInPhrase(String word) {
    for (WordLookup source : sources) {
      if (source.hasInPhrase(word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a word list has a word, whatever the dictionaries say. */
  public boolean isOwnWord(String word) {
    for (WordLookup source : sources) {
      if (source instanceof ExactDictionary && source.isKnown(word)) {
        return true;
      }
    }
    return false;
  }

  /** Searches for corrections, and returns the cheapest first. The word itself is never one. */
  public List<Candidate> corrections(String word, int limit, Effort effort) {
    if (!rules().isVerbatim() && !Letters.hasLetter(word)) {
      return List.of();
    }
    SuggestionList offers = new SuggestionList(word, rules());
    int guessers = 0;
    for (WordLookup source : sources) {
      guessers += source.guesses() ? 1 : 0;
    }
    for (WordLookup source : sources) {
      offers.addAll(
          source.candidates(source.rules().spelling(word), effort, guessers), source.language());
    }
    return offers.corrections(limit);
  }

  /** Returns the most common words that begin as typed. */
  public List<String> complete(String prefix, int limit) {
    SuggestionList offers = new SuggestionList(prefix, rules());
    for (WordLookup source : sources) {
      offers.addAll(source.completions(source.rules().spelling(prefix), limit), source.language());
    }
    return offers.completions(limit).stream().map(Candidate::word).toList();
  }

  public List<Message> suggestionWarnings() {
    List<Message> warnings = new ArrayList<>();
    sources.forEach(source -> source.suggestionWarning().ifPresent(warnings::add));
    return warnings;
  }

  /** Returns its dictionaries, without its word lists. */
  public List<StoredDictionary> dictionaries() {
    List<StoredDictionary> all = new ArrayList<>();
    for (WordLookup source : sources) {
      if (source instanceof FilterDictionary filter) {
        all.add(filter.stored());
      }
    }
    return all;
  }

  /** Returns the words of its word lists. */
  public List<String> ownWords() {
    List<String> all = new ArrayList<>();
    for (WordLookup source : sources) {
      if (source instanceof ExactDictionary list) {
        all.addAll(list.words());
      }
    }
    return List.copyOf(all);
  }

  public List<WordLookup> sources() {
    return sources;
  }

  public List<String> rateWarnings() {
    return dictionaries().stream().flatMap(each -> each.rateWarning().stream()).toList();
  }
}
