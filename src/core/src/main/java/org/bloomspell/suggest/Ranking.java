package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adjusts the search's candidates for what it cannot see. */
final class Ranking {
  /** Taken off for the right letters in the wrong case. */
  private static final int ONLY_CAPITALS = 1800;

  private static final int WRONG_FIRST_LETTER = 200;
  private static final int A_WRONG_SOUND = 120;

  /** Taken off for each letter: long words are misspelled more often than short ones. */
  static final int A_LETTER = 30;

  private static final int A_CAPITAL = 200;

  /**
   * Taken off for a neighbouring key, which is also spared the costs for the first letter and the
   * sound.
   */
  private static final int KEY_SLIP = 100;

  /** Taken off for the right letters without an apostrophe, a hyphen or an accent. */
  private static final int ONLY_MARKS = 900;

  /** In nats. Words such as who's and there's are commoner than this, and few possessives are. */
  private static final double RAREST_CONTRACTION = 10.5;

  private static final int A_LATER_FORM = 150;

  private final String typed;
  private final String folded;
  private final @Nullable String sound;

  private final Keyboard keyboard;

  Ranking(String typed, EditRules rules) {
    this.typed = typed;
    this.folded = Entry.fold(typed);
    this.sound = rules.isEnglish() ? SoundKey.of(typed) : null;

    this.keyboard = rules.keyboard();
  }

  /** Returns the irregular forms that were meant, if a regular ending was put in their place. */
  List<Candidate> irregularForms(WordTrie trie) {
    List<Candidate> found = new ArrayList<>();
    for (String form : sound == null ? List.<String>of() : IrregularForms.of(folded)) {
      int leaf = trie.leaf(form, 0, form.length());
      for (Candidate word :
          leaf == WordTrie.NONE
              ? List.<Candidate>of()
              : trie.words(leaf, A_LATER_FORM * found.size())) {
        if (word.word().equals(form)) {
          found.add(word.plus(-A_LETTER * typed.length()));
        }
      }
    }
    return found;
  }

  Candidate adjusted(Candidate candidate) {
    String word = candidate.word();
    if (word.equalsIgnoreCase(typed)) {
      return candidate.plus(-ONLY_CAPITALS);
    }
    // The rules allow an elision before most words, and a name in lower case is the rarer slip.
    if (sound == null && word.replace("'", "").replace("-", "").equals(typed)) {
      return candidate.plus(-ONLY_CAPITALS - ONLY_MARKS);
    }
    int more = caseCost(word) - A_LETTER * word.length();
    more += firstLetter(typed) == firstLetter(word) ? 0 : WRONG_FIRST_LETTER;
    more += sound == null ? 0 : A_WRONG_SOUND * Difference.of(sound, SoundKey.of(word)).edits();
    return candidate.plus(more);
  }

  /** Also reads the typo as a slip of the hand, which says nothing of how the writer spells. */
  Candidate cheapestReading(Candidate candidate) {
    Candidate spelled = adjusted(candidate);
    String word = candidate.word();
    boolean marks = lacksOnlyMarks(candidate);
    int edits = marks ? Costs.ACCENT : keySlip(word);
    int more = marks ? -ONLY_MARKS : -KEY_SLIP;
    int cost =
        candidate.cost()
            - candidate.edits()
            + edits
            + more
            + caseCost(word)
            - A_LETTER * word.length();
    return cost < spelled.cost()
        ? new Candidate(word, cost, Math.min(edits, candidate.edits()))
        : spelled;
  }

  /** Returns the cost of one neighbouring key, if that is the only difference. */
  int keySlip(String word) {
    if (word.length() != typed.length()) {
      return EditRules.NO_RULE;
    }
    String meant = Entry.fold(word);
    int at = Entry.sharedLength(meant, folded);
    return at < meant.length()
            && meant.regionMatches(at + 1, folded, at + 1, meant.length() - at - 1)
        ? keyboard.change(folded.charAt(at), meant.charAt(at))
        : EditRules.NO_RULE;
  }

  /**
   * Every noun has a possessive, so a rare one is no likelier than a wrong plural. Other languages
   * have their accents' costs in their rules.
   */
  private boolean lacksOnlyMarks(Candidate candidate) {
    String word = candidate.word();
    if (sound == null || (word.endsWith("'s") && candidate.rarity() > RAREST_CONTRACTION)) {
      return false;
    }
    int at = 0;
    for (int i = 0; i < word.length(); i++) {
      char letter = Character.toLowerCase(word.charAt(i));
      if (at < folded.length()
          && (folded.charAt(at) == letter || folded.charAt(at) == Accents.base(letter))) {
        at++;
      } else if (letter != '\'' && letter != '-') {
        return false;
      }
    }
    return at == folded.length();
  }

  private static char firstLetter(String word) {
    return Accents.base(Character.toLowerCase(word.charAt(0)));
  }

  /** People mostly get capitals right, even in a word that they misspell. */
  private int caseCost(String word) {
    int gained = capitals(word) - capitals(typed);
    // Where nouns have capitals, a capital is as likely to be the word's as the sentence's.
    return gained < 0 && sound == null ? A_LETTER : A_CAPITAL * Math.max(0, gained);
  }

  private static int capitals(String word) {
    return !Character.isUpperCase(word.charAt(0))
        ? 0
        : word.length() > 1 && Character.isUpperCase(word.charAt(1)) ? 2 : 1;
  }
}
