package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.bloomspell.text.Letters;

/**
 * Suggests from a filter alone, by asking it about the most likely edits. Each question risks a
 * false positive, so the filter's rate sets how many may be asked.
 */
public final class FilterProbe {
  /** The chance of offering a non-word for one typo stays under this. */
  private static final double MOST_RISK = 0.001;

  /** How many of the cheapest edits are also tried in pairs. */
  private static final int PAIRED = 40;

  /** With more guesses than this, one that changes the first letter is tried with a capital too. */
  private static final int AMPLE = 3000;

  /** The English costs for guessing lack that a short guess is more often a word by accident. */
  private static final int A_GUESSED_LETTER = 90;

  private static final char GAP = ' ';
  private static final String LATIN = "eaoitnsrlhdcumfpgywbvkxjqz'";
  private static final String ACCENTED = "éèêëàâäáãåçíîïñóôöõúùûüßæœøčšžřěůýąćęłńśźżğışőű";

  /** Puts some text in place of the typed characters from {@code start} up to {@code end}. */
  private record Edit(int start, int end, String text, int cost) {}

  private final EditRules rules;
  private final String typed;
  private final EditCosts editCosts;
  private final int reach;
  private final String word;
  private final String alphabet;
  private final List<Edit> edits = new ArrayList<>();

  private FilterProbe(EditRules rules, String alphabet, String word, int reach) {
    this.word = word;
    this.rules = rules;
    this.alphabet = alphabet;
    this.editCosts = rules.editCosts();
    this.reach = reach;
    this.typed = WordTrie.START + Entry.fold(word) + Entry.LOWER;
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
    alphabet(word.isEmpty() ? ' ' : Character.toLowerCase(word.charAt(0)))
        .chars()
        .forEach(c -> alphabet.append(!Character.isLetter(c) || letters.test(c) ? (char) c : GAP));
    return new FilterProbe(rules, alphabet.toString(), word, reach);
  }

  /** Returns how many guesses one typo may take, if each passes by mistake at some rate. */
  public static int guessesAt(double epsilon) {
    // The margin keeps a rate of exactly 0.001 from being rounded up to one guess.
    return (int) (MOST_RISK / epsilon - 1e-6);
  }

  /**
   * Returns the edits that a filter accepts, costed as words of unknown frequency.
   *
   * @param budget how many guesses it may make
   * @param margin how much more they may cost than those of the first word found
   */
  public List<Candidate> search(Predicate<String> filter, int budget, int margin) {
    if (!Entry.fits(word) || budget <= 0) {
      return List.of();
    }
    int prior = WordGraphBuilder.UNKNOWN_RARITY * Costs.A_RARITY_CLASS;

    boolean capital = Character.isUpperCase(word.charAt(0));
    Set<String> asked = new HashSet<>(Set.of(word));
    Ranking ranking = new Ranking(word, rules);
    List<Candidate> found = new ArrayList<>();
    for (Candidate guess : guesses()) {
      if (asked.size() > budget
          || (!found.isEmpty() && guess.cost() - found.get(0).edits() > margin)) {
        break;
      }
      for (String form :
          isPlausible(guess.word(), word)
              ? forms(
                  guess, capital || (budget > AMPLE && guess.word().charAt(0) != typed.charAt(1)))
              : List.<String>of()) {
        if (asked.size() <= budget && asked.add(form) && filter.test(form)) {
          int longer = rules.isEnglish() ? form.length() - word.length() : 0;
          found.add(
              ranking.adjusted(
                  new Candidate(
                      form, prior + guess.cost() - A_GUESSED_LETTER * longer, guess.cost())));
        }
      }
    }
    return found;
  }

  /** Rules out what hardly any language spells, as it would only find false positives. */
  private static boolean isPlausible(String guess, String typed) {
    return oddities(guess) <= oddities(Entry.fold(typed));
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

  private static List<String> forms(Candidate guess, boolean capital) {
    String word = guess.word();
    if (guess.cost() == 0) {
      return List.of(word, Entry.word(word + Entry.TITLE), Entry.word(word + Entry.UPPER));
    }
    return capital ? List.of(word, Entry.word(word + Entry.TITLE)) : List.of(word);
  }

  private List<Candidate> guesses() {

    for (int position = 0; position < typed.length(); position++) {
      for (int end = position;
          end <= Math.min(typed.length(), position + EditRules.LONGEST_TYPED);
          end++) {
        addRules(rules.startFor(typed, position, end), position, end, "");
      }
      if (position > 0) {
        addPlainEdits(position);
      }
    }
    edits.removeIf(edit -> edit.cost() > reach);
    edits.sort(Comparator.comparingInt(Edit::cost));
    List<Candidate> guesses = new ArrayList<>();
    addGuess(guesses, typed, 0);
    Set<String> seen = new HashSet<>();
    List<Edit> distinct = edits.stream().filter(edit -> seen.add(apply(typed, edit))).toList();
    distinct.forEach(edit -> addGuess(guesses, apply(typed, edit), edit.cost()));
    List<Edit> cheapest = distinct.subList(0, Math.min(PAIRED, distinct.size()));
    for (Edit left : cheapest) {
      for (Edit right : cheapest) {
        if (left.cost() + right.cost() <= reach
            && left.end() <= right.start()
            && left.start() < right.end()) {
          addGuess(guesses, apply(apply(typed, right), left), left.cost() + right.cost());
        }
      }
    }
    guesses.sort(Comparator.comparingInt(Candidate::cost));
    return guesses;
  }

  private static String apply(String text, Edit edit) {
    return text.substring(0, edit.start()) + edit.text() + text.substring(edit.end());
  }

  private static void addGuess(List<Candidate> guesses, String marked, int cost) {
    int last = marked.length() - 1;
    if (last > 1
        && marked.charAt(0) == WordTrie.START
        && marked.charAt(last) == Entry.LOWER
        && Entry.fits(marked.substring(1, last))) {
      guesses.add(new Candidate(marked.substring(1, last), cost));
    }
  }

  private void addRules(int rule, int start, int end, String meant) {
    if (rule == EditRules.NONE) {
      return;
    }
    if (rules.cost(rule) != EditRules.NO_RULE) {
      edits.add(new Edit(start, end, meant, rules.cost(rule)));
    }
    for (int half = 0; half < 2; half++) {
      for (int left = rules.children(rule, half); left != 0; left &= left - 1) {
        int symbol = half * Integer.SIZE + Integer.numberOfTrailingZeros(left);
        addRules(rules.child(rule, symbol), start, end, meant + rules.label(symbol));
      }
    }
  }

  private void addPlainEdits(int position) {
    char letter = typed.charAt(position);
    char previous = typed.charAt(position - 1);
    boolean ended = position == typed.length() - 1;
    for (int i = 0; i < alphabet.length(); i++) {
      char other = alphabet.charAt(i);
      if (other == GAP) {
        continue;
      }
      String text = String.valueOf(other);
      int plain = editCosts.change() + i;
      edits.add(
          new Edit(
              position,
              position,
              text,
              other == previous ? editCosts.doubling() : editCosts.omission() + i));
      if (!ended && other != letter) {
        edits.add(
            new Edit(
                position,
                position + 1,
                text,
                Accents.base(other) == Accents.base(letter)
                    ? Costs.ACCENT + accentCost(i)
                    : plain));
      }
      if (!Accents.spelledOut(other).isEmpty()
          && typed.startsWith(Accents.spelledOut(other), position)) {
        edits.add(new Edit(position, position + 2, text, Costs.ACCENT));
      }
    }
    if (!ended) {
      edits.add(
          new Edit(
              position,
              position + 1,
              "",
              letter == previous
                  ? editCosts.doubling()
                  : rules.isEnglish() ? editCosts.swap() : editCosts.insertion()));
      edits.add(
          new Edit(
              position, position + 2, "" + typed.charAt(position + 1) + letter, editCosts.swap()));
    }
  }

  /** English has few accents, so there they wait behind the learned edits. */
  private int accentCost(int index) {
    return index + (rules.isEnglish() && index > LATIN.length() ? editCosts.doubling() : 0);
  }

  /** A filter does not know its alphabet, so the typed word's script stands in for it. */
  private static String alphabet(char first) {
    String script = Letters.scriptOf(first);
    if (script.equals("LATIN") || script.equals("COMMON")) {
      return LATIN + ACCENTED;
    }
    StringBuilder block = new StringBuilder();
    for (int c = first & ~0x7F; c <= (first | 0x7F); c++) {
      if (Letters.scriptOf(c).equals(script)
          && Character.isAlphabetic(c)
          && !Character.isUpperCase(c)) {
        block.append((char) c);
      }
    }
    return block.toString();
  }
}
