package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.compound.CompoundChecker;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.Suggester;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.JoinedWords;
import org.bloomspell.text.PhraseMarks;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Looks words up in a dictionary under its word rules, and suggests from it. */
public final class FilterDictionary implements WordLookup {
  private final StoredDictionary stored;

  private final List<CompoundChecker> compoundCheckers = new ArrayList<>();
  private final WordRules rules;
  private final Locale language;
  private final Predicate<String> keys;
  private final Lazy<Suggestions> suggestions =
      new Lazy<>(() -> new Suggestions(this, compoundCheckers));

  public FilterDictionary(StoredDictionary stored) {
    this.stored = stored;

    this.rules = stored.rules();
    this.language = stored.language();
    this.keys = StoredFilter.of(stored.filter()).keys();
    for (Parts each : stored.parts()) {
      compoundCheckers.add(new CompoundChecker(each, rules, keys));
    }
  }

  public StoredDictionary stored() {
    return stored;
  }

  @Override
  public @Nullable ContextModel context() {
    return stored.context();
  }

  @Override
  public WordRules rules() {
    return rules;
  }

  @Override
  public Locale language() {
    return language;
  }

  @Override
  public boolean isKnown(String word) {
    if (compoundCheckers.isEmpty()) {
      return rules.isKnown(word, keys);
    }
    // Hunspell's rules break a word at its hyphens, which takes more lookups.
    String key = rules.key(word);
    return key.indexOf('-') < 0
        ? holdsOrMakes(key, keys)
        : isKnown(word, other -> JoinedWords.isBelieved(other, key));
  }

  @Override
  public boolean isKnown(String word, Predicate<String> believed) {
    // Without cases to try, no word takes many lookups.
    Predicate<String> sure =
        rules.isVerbatim() || rules.ignoresCase()
            ? keys
            : key -> keys.test(key) && (believed.test(key) || confirms(key));
    return compoundCheckers.isEmpty()
        ? rules.isKnown(word, sure)
        : holdsOrMakes(rules.key(word), sure);
  }

  /**
   * Returns whether a key that the filter holds adds nothing to the chance of passing a wrong word.
   */
  private boolean confirms(String key) {
    WordGraph graph = stored.graph();
    return graph != null ? graph.contains(key, true) : suggestions.get().hasSlack();
  }

  private boolean holdsOrMakes(String key, Predicate<String> whole) {
    boolean known = whole.test(key);
    for (int i = 0; i < compoundCheckers.size() && !known; i++) {
      known = compoundCheckers.get(i).accepts(key, whole);
    }
    return known;
  }

  boolean holds(String key) {
    return keys.test(key);
  }

  @Override
  public boolean hasInPhrase(String word) {
    List<String> marks = PhraseMarks.of(word, rules);
    return keys.test(marks.get(0)) && keys.test(marks.get(1));
  }

  /** Returns whether its parts say which words may follow an elided one. */
  public boolean elides() {
    return compoundCheckers.stream().anyMatch(CompoundChecker::elides);
  }

  @Override
  public @Nullable Suggester suggester() {
    return suggestions.get().suggester();
  }

  @Override
  public boolean isCertain(String word) {
    return isKnown(word) && suggestions.get().confirms(word);
  }

  @Override
  public boolean guesses() {
    return !stored.hasWordGraph() && !stored.holdsOnlyStems();
  }

  @Override
  public List<Candidate> candidates(String word, Effort effort, int guessers) {
    return suggestions.get().candidates(word, effort, guessers);
  }

  @Override
  public List<Candidate> completions(String prefix, int limit) {
    Suggester suggester = suggester();
    return suggester == null ? List.of() : suggester.complete(prefix, limit);
  }

  @Override
  public Optional<Message> suggestionWarning() {
    return guesses() ? Optional.of(suggestions.get().lackOfGraph()) : Optional.empty();
  }
}
