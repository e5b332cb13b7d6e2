package org.bloomspell.spell.lookup;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.EditRules;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.Suggester;
import org.bloomspell.suggest.WordGraphBuilder;
import org.bloomspell.text.PhraseMarks;
import org.bloomspell.text.WordRules;

/** A person's or a project's own words, held as they are, with no false positives. */
final class ExactDictionary implements WordLookup {
  /** People use their own words often: as if once in 100,000 words, not once in a million. */
  private static final int FAMILIARITY = 170;

  private static final int REACH_A_LETTER = 200;

  private final WordRules rules;
  private final Locale language;
  private final List<String> words;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> inPhrases = new HashSet<>();
  private final Lazy<Suggester> suggester = new Lazy<>(this::buildSuggester);

  ExactDictionary(Collection<String> words, WordRules rules, Locale language) {
    this.rules = rules;
    this.language = language;
    this.words = words.stream().map(rules::asListed).toList();
    this.words.forEach(word -> rules.forEachStoredKey(rules.key(word), keys::add));
    for (String word : this.words) {
      PhraseMarks.wordsOf(word, rules).forEach(part -> inPhrases.add(rules.lower(rules.key(part))));
    }
  }

  List<String> words() {
    return words;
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
    return rules.isKnown(word, keys::contains);
  }

  @Override
  public boolean hasInPhrase(String word) {
    return !inPhrases.isEmpty() && inPhrases.contains(rules.lower(rules.key(word)));
  }

  @Override
  public Suggester suggester() {
    return suggester.get();
  }

  private Suggester buildSuggester() {
    WordGraphBuilder graph = new WordGraphBuilder();
    words.forEach(word -> graph.add(word, 0));
    return new Suggester(graph.build(), EditRules.of(language, List.of(), false));
  }

  @Override
  public boolean isCertain(String word) {
    return isKnown(word);
  }

  @Override
  public boolean guesses() {
    return false;
  }

  @Override
  public List<Candidate> candidates(String word, Effort effort, int guessers) {
    // Among a few words, even the nearest may have nothing to do with the typo.
    int reach = Math.max(Effort.SLIP.reach(), REACH_A_LETTER * word.length());
    return suggester().candidates(word, effort).stream()
        .filter(found -> found.edits() <= reach)
        .map(found -> found.plus(-FAMILIARITY))
        .toList();
  }

  @Override
  public List<Candidate> completions(String prefix, int limit) {
    return suggester().complete(prefix, limit);
  }

  @Override
  public Optional<Message> suggestionWarning() {
    return Optional.empty();
  }
}
