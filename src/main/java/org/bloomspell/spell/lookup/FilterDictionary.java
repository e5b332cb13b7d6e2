package org.bloomspell.spell.lookup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.compound.CompoundChecker;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.stems.Stems;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.EditRules;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.FilterProbe;
import org.bloomspell.suggest.LookAlikes;
import org.bloomspell.suggest.Suggester;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** A filter under its word rules, with its parts, and a word graph that is loaded when needed. */
public final class FilterDictionary implements Dictionary {
  /** A compound is less likely than a listed word, as the rules allow far more than people use. */
  private static final int A_COMPOUND = 150;

  /** Finds the graph, or throws with the reason why there is none. */
  public interface GraphLoader {
    WordGraph load() throws IOException;
  }

  /** What suggesting needs. With no graph, it says why. */
  private record Loaded(
      EditRules editRules,
      IntPredicate letters,
      @Nullable Suggester suggester,
      Optional<String> warning,
      double fpp) {}

  private final Filter filter;
  private final List<Parts> parts;
  private final List<CompoundChecker> compoundCheckers = new ArrayList<>();
  private final WordRules rules;
  private final Locale language;
  private final Predicate<String> keys;
  private final GraphLoader loader;
  private volatile @Nullable Loaded loaded;
  private volatile @Nullable Set<Character.UnicodeScript> scripts;

  public FilterDictionary(Filter filter, List<Parts> parts, GraphLoader loader) {
    this.filter = filter;
    this.parts = parts;
    this.rules = rulesOf(filter);
    this.language = StoredFilter.of(filter).shape().style().locale();
    this.keys = StoredFilter.of(filter).keys();
    this.loader = loader;
    for (Parts each : parts) {
      compoundCheckers.add(new CompoundChecker(each, rules, keys));
    }
  }

  /** What a builder keeps with its filter, for as long as that is in memory. */
  public record Companions(@Nullable WordGraph graph, List<Parts> parts) {}

  /** Asks a filter in memory, with the graph and the parts that its builder made, if any. */
  public static FilterDictionary of(Filter filter) {
    Companions companions =
        StoredFilter.of(filter).attachment() instanceof Companions attached
            ? attached
            : new Companions(null, List.of());
    return new FilterDictionary(
        filter,
        companions.parts(),
        () -> {
          if (companions.graph() == null) {
            throw new IOException("the filter has no word graph");
          }
          return companions.graph();
        });
  }

  public static WordRules rulesOf(Filter filter) {
    return StoredFilter.of(filter).shape().style().rules();
  }

  /** Returns a dictionary that asks an edited copy of the filter, and suggests from this graph. */
  public FilterDictionary withFilter(Filter edited) {
    return new FilterDictionary(edited, parts, loader);
  }

  public Filter filter() {
    return filter;
  }

  public List<Parts> parts() {
    return parts;
  }

  /** Returns the word graph, or null if there is no usable one. */
  public @Nullable WordGraph graph() {
    try {
      return loader.load();
    } catch (IOException unusable) {
      return null;
    }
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
    String key = rules.key(word);
    boolean known = keys.test(key);
    for (int i = 0; i < compoundCheckers.size() && !known; i++) {
      known = compoundCheckers.get(i).accepts(key);
    }
    return known;
  }

  /** Returns whether its parts say which words may follow an elided one. */
  public boolean elides() {
    return compoundCheckers.stream().anyMatch(CompoundChecker::elides);
  }

  @Override
  public boolean covers(Character.UnicodeScript script) {
    Set<Character.UnicodeScript> known = scripts;
    if (known == null) {
      known = DictionaryScripts.of(language, this::letters);
      scripts = known;
    }
    return known.contains(script);
  }

  private @Nullable BitSet letters() {
    WordGraph graph = graph();
    BitSet letters = graph == null ? new BitSet() : graph.labels();
    for (Parts each : parts) {
      if (each.stems() != null) {
        each.stems().letters().chars().forEach(letters::set);
      }
    }
    return letters.isEmpty() ? null : letters;
  }

  private Loaded loaded() {
    Loaded known = loaded;
    return known != null ? known : loadOnce();
  }

  private synchronized Loaded loadOnce() {
    Loaded known = loaded;
    if (known == null) {
      List<String> hints = new ArrayList<>();
      parts.forEach(each -> hints.addAll(each.rules()));
      try {
        WordGraph graph = loader.load();
        EditRules editRules = EditRules.of(language, hints, false);
        IntPredicate letters =
            compoundCheckers.stream().anyMatch(CompoundChecker::joins)
                ? graph.labels()::get
                : letter -> true;
        known =
            new Loaded(editRules, letters, new Suggester(graph, editRules), Optional.empty(), 0);
      } catch (IOException e) {
        known =
            new Loaded(
                EditRules.of(language, hints, true),
                letter -> true,
                null,
                holdsOnlyStems()
                    ? Optional.empty()
                    : Optional.of(
                        e.getMessage()
                            + ", so suggestions are guesses that may not be words; for better ones,"
                            + " build with --suggestions"),
                filter.expectedFpp());
      }
      loaded = known;
    }
    return known;
  }

  /** Returns whether all of its words are stems and rules, which need no graph. */
  public boolean holdsOnlyStems() {
    return filter.keyCount() == 0 && Parts.haveStems(parts);
  }

  /** Returns what searches its graph, or null if there is no usable one. */
  public @Nullable Suggester suggester() {
    return loaded().suggester();
  }

  @Override
  public List<Candidate> candidates(String word, Effort effort) {
    Loaded state = loaded();
    List<Candidate> found = new ArrayList<>(LookAlikes.of(word, this::isKnown));
    if (state.suggester() != null) {
      found.addAll(stillKnown(state.suggester().candidates(word, effort)));
    } else if (!holdsOnlyStems()) {
      found.addAll(
          FilterProbe.inScript(state.letters(), state.editRules(), word, effort.reach())
              .search(guess -> isStoredSpelling(guess, word), state.fpp(), Integer.MAX_VALUE));
    }
    for (int i = 0; i < parts.size(); i++) {
      CompoundChecker checker = compoundCheckers.get(i);
      Stems stems = parts.get(i).stems();
      found.removeIf(candidate -> checker.hides(candidate.word()));
      if (stems != null) {
        found.addAll(new StemSuggester(checker, stems, state.editRules()).candidates(word, effort));
      } else if (checker.joins()) {
        int reach = effort.reach();
        for (Candidate listed : found) {
          reach =
              listed.word().contains(" ") ? reach : Math.min(reach, listed.edits() + A_COMPOUND);
        }
        for (Candidate joined :
            FilterProbe.inScript(state.letters(), state.editRules(), word, reach)
                .search(checker::offers, 0, A_COMPOUND)) {
          found.add(joined.plus(A_COMPOUND));
        }
      }
    }
    return found;
  }

  /**
   * A filter that ignores case holds every case of a guess, and only one should be offered. A
   * letter that folds to another, as ı does to i, is kept only if it was typed.
   */
  private boolean isStoredSpelling(String guess, String typed) {
    if (!keys.test(guess)) {
      return false;
    }
    if (!rules.ignoresCase()) {
      return true;
    }
    String allowed = rules.key(guess) + rules.spelling(typed);
    return rules.spelling(guess).equals(guess)
        && guess.chars().allMatch(c -> allowed.indexOf(c) >= 0);
  }

  @Override
  public List<Candidate> completions(String prefix, int limit) {
    Suggester suggester = suggester();
    return suggester == null ? List.of() : stillKnown(suggester.complete(prefix, limit));
  }

  /** A word that was removed, and not yet saved, is still in the graph. */
  private List<Candidate> stillKnown(List<Candidate> candidates) {
    if (filter.kind() != FilterKind.COUNTING) {
      return candidates;
    }
    return candidates.stream()
        .filter(
            found ->
                keys.test(found.word())
                    || Arrays.stream(found.word().split(" ", -1)).allMatch(keys))
        .toList();
  }

  @Override
  public Optional<String> suggestionWarning() {
    return loaded().warning();
  }
}
