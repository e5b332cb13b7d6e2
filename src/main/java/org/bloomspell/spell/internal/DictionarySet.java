package org.bloomspell.spell.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.bloomspell.text.WordRules;

/** One or more sources of words, asked as one. The first sets the language. Immutable. */
public final class DictionarySet {
  public static final int USUAL_SUGGESTIONS = 10;

  private final List<Dictionary> sources;

  private DictionarySet(List<Dictionary> sources) {
    this.sources = sources;
  }

  public static DictionarySet of(Dictionary source) {
    return new DictionarySet(List.of(source));
  }

  public DictionarySet with(DictionarySet other) {
    List<Dictionary> both = new ArrayList<>(sources);
    both.addAll(other.sources);
    return new DictionarySet(List.copyOf(both));
  }

  public DictionarySet withWords(Collection<String> words) {
    return words.isEmpty() ? this : with(of(new ExactDictionary(words, rules(), language())));
  }

  public WordRules rules() {
    return sources.get(0).rules();
  }

  Locale language() {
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

  /** Returns corrections, the likeliest first. The word itself is never one. */
  public List<String> suggest(String word, int limit) {
    Offers offers = new Offers(word, rules());
    for (Dictionary source : sources) {
      offers.addAll(source.candidates(source.rules().key(word)), source.language());
    }
    return offers.corrections(limit);
  }

  /** Returns the commonest words that begin as typed. */
  public List<String> complete(String prefix, int limit) {
    Offers offers = new Offers(prefix, rules());
    for (Dictionary source : sources) {
      offers.addAll(source.completions(source.rules().key(prefix), limit), source.language());
    }
    return offers.completions(limit);
  }

  public List<String> suggestionWarnings() {
    return sources.stream().flatMap(source -> source.suggestionWarning().stream()).toList();
  }
}
