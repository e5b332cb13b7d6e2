package org.bloomspell.spell.store;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Builds what Hunspell dictionaries have besides their whole words. An expanded one has rules, and
 * a filter of the parts of its compounds. Any other is kept as its stems and affixes.
 */
public final class HunspellBuilder {

  private final FilterOptions options;
  private final WordRules rules;
  private final FilterKind partsKind;
  private final OptionalLong mostForms;
  private final List<Parts> parts = new ArrayList<>();
  private final List<String> bareStems = new ArrayList<>();
  private @Nullable FilterBuilder partKeys;

  /**
   * Starts on the parts of a filter that has some options.
   *
   * @param mostForms the most forms that a dictionary is expanded to, or empty if it must be
   *     expanded
   */
  public HunspellBuilder(FilterOptions options, FilterKind partsKind, OptionalLong mostForms) {
    this.options = options;
    this.rules = WordsBuilder.rulesOf(options);
    this.partsKind = partsKind;
    // Stems are looked up under the full word rules.
    this.mostForms = rules.isVerbatim() || rules.ignoresCase() ? OptionalLong.empty() : mostForms;
  }

  /**
   * Returns whether to keep a dictionary as stems, given a test of whether it expands within a
   * number of forms.
   */
  public boolean prefersStems(LongPredicate expandsWithin) {
    return mostForms.isPresent() && !expandsWithin.test(mostForms.getAsLong());
  }

  /** Takes a key of the filter of parts. */
  public void addPart(String key) {
    partKeys().add(rules.ignoresCase() ? rules.key(key) : WordRules.normalize(key));
  }

  private FilterBuilder partKeys() {
    if (partKeys == null) {
      FilterOptions tagged =
          FilterOptions.defaults().withEpsilon(Parts.EPSILON).withKind(partsKind);
      partKeys = new FilterBuilder(rules.ignoresCase() ? tagged.withIgnoreCase() : tagged);
    }
    return partKeys;
  }

  /** Ends an expanded dictionary with the rules for its parts. */
  public void addRules(List<String> lines) {
    Parts more = new Parts(lines, partKeys().build());
    partKeys = null;
    if (!rules.isVerbatim()) {
      parts.add(more);
    }
  }

  /** Returns the false-positive rate at which stems are to be packed. */
  public double stemsEpsilon() {
    return Math.min(Parts.STEMS_EPSILON, new FilterBuilder(options).build().targetEpsilon());
  }

  /** Takes a dictionary that is not expanded, and its stems that are words by themselves. */
  public void addStems(Parts packed, List<String> bareWords) {
    parts.add(packed);
    bareStems.addAll(bareWords);
  }

  public List<Parts> parts() {
    return parts;
  }

  /** Readies the builder of the whole words to be built beside these parts. */
  public void prepare(WordsBuilder words) {
    if (Parts.haveStems(parts)) {
      // A graph of the stems that are words completes them, and finds them from further away.
      bareStems.forEach(words::suggestOnly);
      words.leaveRoomIfEmpty();
    }
  }
}
