package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads what was typed as several words that have lost their spaces. */
public final class Splits {
  private static final int A_SPACE = 700;

  /** Phrases such as "a lot" and "in fact" are far likelier than their two words suggest. */
  private static final int IN_A_PHRASE = 150;

  /** Whoever has left out one space is likely to leave out the next. */
  private static final int NEXT_SPACE = 100;

  private static final int FUNCTION_WORD = 400;
  private static final int COMMON_WORD = 700;

  /** The minimum lengths of the part that is right, and of the part that is misspelled. */
  private static final int SHORTEST_RIGHT = 3;

  private static final int SHORTEST_WRONG = 5;

  /** Ordinary English words that, before a name, are a part of it. */
  private static final Set<String> PLACE_WORDS =
      Set.of(
          "new", "north", "south", "east", "west", "great", "saint", "fort", "lake", "mount",
          "port", "cape");

  /**
   * Without frequencies, these stand for the short word's rarity. Most of one or two letters are
   * common.
   */
  private static final int SHORT_FIRST = 1020;

  private static final int SHORT_LAST = 1200;
  private static final int LETTER_FIRST = 1150;
  private static final int TWO_LONG_WORDS = 1400;

  /** Dictionaries list every letter, but only vowels and some Slavic prepositions are words. */
  private static final String WORDS_OF_A_LETTER = "aàeéioóuywzvksаиоуявксзій";

  private final String typed;
  private final WordTrie trie;
  private final boolean english;

  Splits(String typed, WordTrie trie, EditRules rules) {
    this.typed = typed;
    this.trie = trie;
    this.english = rules.isEnglish();
  }

  private @Nullable Candidate word(int from, int to) {
    int leaf = trie.leaf(typed, from, to);
    return leaf == WordTrie.NONE ? null : trie.words(leaf, 0).get(0);
  }

  /** Returns the ways to read it as two listed words. */
  List<Candidate> inTwo() {
    List<Candidate> found = new ArrayList<>();
    for (int cut = 1; cut < typed.length(); cut++) {
      Candidate left = word(0, cut);
      Candidate right = left == null ? null : word(cut, typed.length());
      if (left == null || right == null) {
        continue;
      }
      int uncounted = english ? EditRules.NO_RULE : cost(left.word(), right.word());
      if (isPart(left) && isPart(right)) {
        boolean phrase =
            left.cost() < FUNCTION_WORD && right.cost() < COMMON_WORD && right.word().length() > 2;
        found.add(whole(joined(left, right, A_SPACE)).plus(phrase ? IN_A_PHRASE - A_SPACE : 0));
      } else if (uncounted != EditRules.NO_RULE && Entry.fold(left.word()).equals(left.word())) {
        found.add(
            whole(
                new Candidate(
                    left.word() + " " + right.word(),
                    (cut <= 2 ? right : left).cost() + uncounted,
                    uncounted)));
      }
    }
    return found;
  }

  /** Returns the likeliest way to read it as three listed words or more, if there is one. */
  List<Candidate> inMany() {
    @Nullable Candidate[] best = new Candidate[typed.length() + 1];
    for (int end = 1; end <= typed.length(); end++) {
      for (int start = 0; start < end; start++) {
        Candidate before = best[start];
        Candidate last = start == 0 || before != null ? word(start, end) : null;
        if (last != null && isPart(last)) {
          Candidate all =
              before == null
                  ? last
                  : joined(before, last, before.edits() == 0 ? A_SPACE : NEXT_SPACE);
          Candidate rival = best[end];
          best[end] = rival == null || all.cost() < rival.cost() ? all : rival;
        }
      }
    }
    Candidate all = best[typed.length()];
    return all == null || all.edits() <= A_SPACE ? List.of() : List.of(whole(all));
  }

  /** Returns the ways to read it as two words, of which one is misspelled. */
  List<Candidate> withATypo(BeamSearch search) {
    List<Candidate> found = new ArrayList<>();
    for (int cut = SHORTEST_RIGHT; cut <= typed.length() - SHORTEST_RIGHT; cut++) {
      Candidate left = typed.length() - cut >= SHORTEST_WRONG ? word(0, cut) : null;
      if (left != null) {
        search
            .search(typed.substring(cut), Effort.PART)
            .forEach(right -> found.add(whole(joined(left, right, A_SPACE))));
      }
      Candidate right = cut >= SHORTEST_WRONG ? word(cut, typed.length()) : null;
      if (right != null) {
        search
            .search(typed.substring(0, cut), Effort.PART)
            .forEach(first -> found.add(whole(joined(first, right, A_SPACE))));
      }
    }
    return found;
  }

  private Candidate joined(Candidate left, Candidate right, int space) {
    String first =
        english
                && PLACE_WORDS.contains(left.word())
                && Character.isUpperCase(right.word().charAt(0))
            ? Entry.word(left.word() + Entry.TITLE)
            : left.word();
    return new Candidate(
        first + " " + right.word(),
        left.cost() + space + right.cost(),
        left.edits() + space + right.edits());
  }

  private Candidate whole(Candidate words) {
    return words.plus(-Ranking.A_LETTER * typed.length());
  }

  /** Dictionaries list every letter and many pairs, so a short part must be a common word. */
  private static boolean isPart(Candidate part) {
    return part.word().length() > 2
        || part.cost() < (part.word().length() == 1 ? FUNCTION_WORD : COMMON_WORD);
  }

  /**
   * Returns what a split without frequencies costs besides the rarity of its longer word, or
   * NO_RULE.
   */
  private static int cost(String left, String right) {
    if (right.length() < 2 || left.length() + right.length() < 4) {
      return EditRules.NO_RULE;
    }
    if (left.length() == 1) {
      return WORDS_OF_A_LETTER.contains(Entry.fold(left)) ? LETTER_FIRST : EditRules.NO_RULE;
    }
    return left.length() == 2 ? SHORT_FIRST : right.length() == 2 ? SHORT_LAST : TWO_LONG_WORDS;
  }

  /** Returns the ways to read what was typed as two words that pass a test. */
  public static List<Candidate> of(String typed, EditRules rules, Predicate<String> isWord) {
    List<Candidate> found = new ArrayList<>();
    for (int cut = 1; cut < typed.length() && rules.splits() && Entry.fits(typed); cut++) {
      String left = typed.substring(0, cut);
      String right = typed.substring(cut);
      int cost = cost(left, right);
      if (cost != EditRules.NO_RULE
          && (isWord.test(left) || isWord.test(Entry.fold(left)))
          && isWord.test(right)) {
        found.add(
            new Candidate(
                left + " " + right,
                Costs.UNKNOWN_FREQUENCY + cost - Ranking.A_LETTER * typed.length(),
                cost));
      }
    }
    return found;
  }
}
