package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * Suggests from a filter alone, by asking it about the most likely edits. Each question risks a
 * false positive, so the filter's rate sets how many may be asked.
 */
public final class FilterProbe {
  /** The cost of a guess that is no word. */
  public static final int NO_WORD = -1;

  /** The chance of offering a non-word for one typo stays under this. */
  private static final double MOST_RISK = 0.001;

  /**
   * With more guesses than this, odd spellings are tried, and a new first letter as a capital too.
   */
  private static final int AMPLE = 3000;

  /** Added for each letter less, since a short guess is more often a word by accident. */
  private static final int A_GUESSED_LETTER = 90;

  private final EditRules rules;

  private final int reach;
  private final String word;
  private final String alphabet;
  private boolean capital;

  private FilterProbe(EditRules rules, String alphabet, String word, int reach) {
    this.word = word;
    this.rules = rules;
    this.alphabet = alphabet;

    this.reach = reach;
    this.capital = !word.isEmpty() && Character.isUpperCase(word.charAt(0));
  }

  /** Takes the letters to try, the most common first, and the most that the edits may cost. */
  public static FilterProbe among(String alphabet, EditRules rules, String word, int reach) {
    return new FilterProbe(rules, alphabet, word, reach);
  }

  /** Does the same with those letters of the word's script that pass a test. */
  public static FilterProbe inScript(
      IntPredicate letters, EditRules rules, String word, int reach) {
    StringBuilder alphabet = new StringBuilder();
    // A gap keeps the costs of the other letters, which go by their places.
    Guesses.alphabet(word.isEmpty() ? ' ' : Character.toLowerCase(word.charAt(0)))
        .chars()
        .forEach(
            c ->
                alphabet.append(
                    !Character.isLetter(c) || letters.test(c) ? (char) c : Guesses.GAP));
    return new FilterProbe(rules, alphabet.toString(), word, reach);
  }

  /** Returns how many guesses one typo may take, if each passes by mistake at some rate. */
  public static int guessesAt(double epsilon) {
    // Subtracting 1e-6 keeps a rate of exactly 0.001 from being rounded up to one guess.
    return (int) (MOST_RISK / epsilon - 1e-6);
  }

  /** Makes it try each guess with a capital, even if none was typed. */
  public FilterProbe withCapitalsToo() {
    capital = true;
    return this;
  }

  /**
   * Returns the edits that a filter accepts, costed as words of unknown frequency.
   *
   * @param filter gives what a word costs beyond its edits, or {@link #NO_WORD}
   * @param budget how many guesses it may make
   * @param margin how much more the edits may cost than the best word found does in all
   */
  public List<Candidate> search(ToIntFunction<String> filter, int budget, int margin) {
    List<Candidate> found = new ArrayList<>();
    if (!Entry.fits(word) || budget <= 0) {
      return found;
    }
    Set<String> asked = new HashSet<>(Set.of(word));
    Ranking ranking = new Ranking(word, rules);
    int dearest = reach;
    for (Candidate guess : new Guesses(rules, alphabet, word, reach).all()) {
      if (asked.size() > budget || guess.cost() > dearest) {
        break;
      }
      for (String form : forms(guess, budget > AMPLE)) {
        int more = asked.size() <= budget && asked.add(form) ? filter.applyAsInt(form) : NO_WORD;
        if (more != NO_WORD) {
          dearest = Math.min(dearest, guess.cost() + more + margin);
          int longer = rules.isEnglish() ? form.length() - word.length() : 0;
          int cost = Costs.UNKNOWN_FREQUENCY + guess.cost() + more - A_GUESSED_LETTER * longer;
          found.add(ranking.adjusted(new Candidate(form, cost, guess.cost())));
        }
      }
    }
    return found;
  }

  /** Counts tripled letters, doubled apostrophes, and a doubled first letter where that is rare. */
  private static int oddities(String word) {
    int count = 0;
    for (int at = 1; at < word.length(); at++) {
      char c = word.charAt(at);
      boolean rareStart = at == 1 && "bcdghjkmnpqrstvwxz".indexOf(c) >= 0;
      if (c == word.charAt(at - 1)
          && (rareStart
              || c == '\''
              || (at > 1 && c == word.charAt(at - 2) && "fls".indexOf(c) < 0))) {
        count++;
      }
    }
    return count;
  }

  private List<String> forms(Candidate guess, boolean ample) {
    String lower = guess.word();
    if (guess.cost() == 0) {
      return List.of(lower, Entry.word(lower + Entry.TITLE), Entry.word(lower + Entry.UPPER));
    }
    if (!ample && oddities(lower) > oddities(Entry.fold(word))) {
      return List.of();
    }
    return capital || (ample && lower.charAt(0) != word.charAt(0))
        ? List.of(lower, Entry.word(lower + Entry.TITLE))
        : List.of(lower);
  }
}
