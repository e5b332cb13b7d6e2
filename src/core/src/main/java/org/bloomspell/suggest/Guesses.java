package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.text.Letters;

/** Lists the likeliest edits of a word, singly and in pairs, with no dictionary to guide it. */
final class Guesses {
  /** Stands in an alphabet for a letter that is not tried. */
  static final char GAP = ' ';

  private static final String LATIN = "eaoitnsrlhdcumfpgywbvkxjqz'";
  private static final String ACCENTED = "éèêëàâäáãåçíîïñóôöõúùûüßæœøčšžřěůýąćęłńśźżğışőű";

  /** The maximum length of an elided word, such as French "lorsqu". */
  private static final int LONGEST_ELIDED = 7;

  /** How many of the cheapest edits are also tried in pairs. */
  private static final int PAIRED = 40;

  /** Puts some text in place of the typed characters from {@code start} up to {@code end}. */
  private record Edit(int start, int end, String text, int cost) {}

  private final EditRules rules;
  private final EditCosts editCosts;
  private final String alphabet;
  private final String typed;
  private final int reach;
  private final List<Edit> edits = new ArrayList<>();

  /** Takes the letters to try, the most common first, and the most that the edits may cost. */
  Guesses(EditRules rules, String alphabet, String word, int reach) {
    this.rules = rules;
    this.editCosts = rules.editCosts();
    this.alphabet = alphabet;
    this.reach = reach;
    this.typed = WordTrie.START + Entry.fold(word) + Entry.LOWER;
  }

  /** Returns the guesses in lower case, the cheapest first. */
  List<Candidate> all() {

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
    // Only a graph has words with a hyphen, or with a late apostrophe, and cheap edits crowd the
    // pairs.
    boolean listedOnly =
        !rules.isEnglish()
            && start == end
            && (meant.equals("-") || (meant.equals("'") && start > LONGEST_ELIDED));
    if (rules.cost(rule) != EditRules.NO_RULE && !listedOnly) {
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
    // Where the parts of a compound meet, people are slow to write a letter three times.
    boolean tripling = letter == previous && !rules.isEnglish();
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
              other != previous
                  ? editCosts.omission() + i
                  : tripling ? Costs.ACCENT : editCosts.doubling()));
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
  static String alphabet(char first) {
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
