package org.bloomspell.filter;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Optional;
import org.bloomspell.filter.internal.Plan;

/** What filter to make. Immutable: each {@code with} method returns a changed copy. */
public final class FilterOptions {
  private final Plan plan;

  private FilterOptions(Plan plan) {
    this.plan = plan;
  }

  /** Returns options for a classic filter of exact keys, sized to its keys at a rate of 0.001. */
  public static FilterOptions defaults() {
    return new FilterOptions(Plan.DEFAULT);
  }

  /** Chooses the kind. */
  public FilterOptions withKind(FilterKind kind) {
    return new FilterOptions(plan.withKind(requireNonNull(kind)));
  }

  /**
   * Sets the target false-positive probability.
   *
   * @throws IllegalArgumentException unless it lies strictly between 0 and 1
   */
  public FilterOptions withEpsilon(double epsilon) {
    return new FilterOptions(plan.withEpsilon(epsilon));
  }

  /**
   * Sizes the filter for this many keys, however many are added. Fewer than 64 count as 64.
   *
   * @throws IllegalArgumentException if {@code keys} is negative
   */
  public FilterOptions withCapacity(long keys) {
    return new FilterOptions(plan.withCapacity(keys));
  }

  /**
   * Fixes m and k, in place of deriving them from a target rate. The blocked and counting kinds
   * round {@code bits} up to whole blocks and counters.
   *
   * @throws IllegalArgumentException if either is out of range
   */
  public FilterOptions withSize(long bits, int hashes) {
    return new FilterOptions(plan.withSize(bits, hashes));
  }

  /** Sets the hash seed, which is 0 by default. Each seed has its own false positives. */
  public FilterOptions withSeed(long seed) {
    return new FilterOptions(plan.withSeed(seed));
  }

  /**
   * Marks the keys as words of a language ({@link Locale#ROOT} for none in particular), so that a
   * {@code DictionaryBuilder} and a {@code Speller} apply the word rules. Without this mark, keys
   * are verbatim.
   *
   * @throws IllegalArgumentException if the language tag is longer than 36 characters
   */
  public FilterOptions withWordRules(Locale language) {
    return new FilterOptions(plan.withStyle(plan.style().withWordRules(language)));
  }

  /** Returns the language of the word rules, or nothing where keys are verbatim. */
  public Optional<Locale> wordRules() {
    return plan.style().verbatim() ? Optional.empty() : Optional.of(plan.style().locale());
  }

  /**
   * Makes the case of strings not matter, with or without word rules. The file records it. Keys
   * that are bytes or numbers stay exact.
   */
  public FilterOptions withIgnoreCase() {
    return new FilterOptions(plan.withStyle(plan.style().withIgnoreCase()));
  }

  /** Returns whether the case of strings does not matter. */
  public boolean ignoresCase() {
    return plan.style().ignoreCase();
  }

  Plan plan() {
    return plan;
  }
}
