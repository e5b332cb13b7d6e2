package org.bloomspell.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a word, and how to correct it.
 *
 * @param kind what is wrong
 * @param confidence the probability that it is a mistake, or 0 if that was not weighed
 * @param suggestions the corrections, the most likely first
 * @param firstChance the probability that the first suggestion was meant
 * @param whyNotFixed why the first suggestion is not a safe fix, or null
 * @param safeIn the hash of the text in which the first suggestion is a safe fix, or null
 * @param join the length of the neighbour, with its space, that would make one word with this one.
 *     It is negative for the neighbour before, and 0 for none.
 */
@SuppressWarnings("exports") // Programs that use it need not have the annotations.
public record Verdict(
    Misspelling.Kind kind,
    double confidence,
    List<String> suggestions,
    double firstChance,
    @Nullable String whyNotFixed,
    @Nullable Integer safeIn,
    int join) {
  /** Makes one that says nothing of how likely its first suggestion is. */
  public Verdict(Misspelling.Kind kind, double confidence, List<String> suggestions) {
    this(kind, confidence, suggestions, 0);
  }

  /** Makes one whose fix has not been judged. */
  public Verdict(
      Misspelling.Kind kind, double confidence, List<String> suggestions, double firstChance) {
    this(kind, confidence, suggestions, firstChance, null, null, 0);
  }

  /**
   * Returns whether the project's own settings name this correction. No model is ever that sure.
   */
  public boolean isProjectRule() {
    return firstChance == 1;
  }

  /** Returns the same, with its first suggestion as a safe fix in one text. */
  public Verdict safeIn(int textHash) {
    return new Verdict(kind, confidence, suggestions, firstChance, null, textHash, join);
  }

  /** Returns the same with no safe fix. */
  public Verdict refused(String reason) {
    return new Verdict(kind, confidence, suggestions, firstChance, reason, null, join);
  }

  /** Returns the same with another {@link #join}. */
  public Verdict joining(int characters) {
    return new Verdict(kind, confidence, suggestions, firstChance, whyNotFixed, safeIn, characters);
  }
}
