package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.context.Followers;
import org.bloomspell.context.Terms;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Ranks the terms that the end of a line may begin, by the two terms before them. Thread-safe. */
final class Completions {
  /**
   * A term in lower case, and its chance after the line's head.
   *
   * @param from what lists it and its followers, if anything does
   */
  record Offer(String head, String term, double chance, @Nullable Followers from) {}

  /** A model that cannot list what follows a word is asked about this many of the commonest. */
  private static final int TRIED = 2000;

  private static final int TRIED_FOR_A_TYPO = 10;

  /** In fewer letters, nearly every word is one typo away. */
  private static final int SHORTEST_MISTYPED = 3;

  /** What a general word's chance counts for, beside the terms of the user's own text. */
  private static final double A_GENERAL_WORD = 0.001;

  /** The chance of a word that was added with no context. It comes before most typos. */
  private static final double AN_ADDED_WORD = 0.001;

  /** How much a typo's cost counts, in nats for each hundredth. */
  private static final double NATS_A_COST = 0.008;

  private final WordChances chances;
  private final List<Followers> lists = new ArrayList<>();

  Completions(WordChances chances) {
    this.chances = chances;
    for (WordChances.Source source : chances.sources) {
      Followers own = followersOf(source);
      if (own != null) {
        lists.add(own);
      }
    }
  }

  private static @Nullable Followers followersOf(WordChances.Source source) {
    return source.model == null ? null : source.model.followers();
  }

  /** Returns whether a term in lower case is one that may be offered from the user's own text. */
  boolean lists(String term) {
    for (Followers each : lists) {
      if (each.find(term) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a term is known only from text that may not be offered. */
  boolean hides(String term) {
    Word word = chances.word(term);
    return !lists.isEmpty()
        && word.ownRarity > 0
        && !word.inGeneralDictionary
        && !lists(term)
        && !wasAdded(word);
  }

  /** Returns the last two terms of a line's head, which are empty before its start. */
  private List<String> lastTwo(String head) {
    List<String> terms = new ArrayList<>();
    for (int end = head.length(); terms.size() < 2; ) {
      while (end > 0 && !Terms.isInTerm(head, end - 1, false)) {
        end--;
      }
      int start = Terms.startOf(head, end);
      terms.add(0, chances.rules.lower(WordRules.normalize(head.substring(start, end))));
      end = start;
    }
    return terms;
  }

  /** Adds the offers for some letters in lower case, after a head that is so likely. */
  void add(String head, double likely, String typed, int limit, List<Offer> offers) {
    List<String> before = lastTwo(head);
    int matched = 0;
    for (WordChances.Source source : chances.sources) {
      Followers own = followersOf(source);
      if (own != null) {
        NextTerms next = new NextTerms(own, own.find(before.get(0)), own.find(before.get(1)));
        List<NextTerms.Next> found = next.startingWith(Terms.keysOf(typed), limit);
        matched += found.size();
        found.forEach(
            each ->
                offers.add(new Offer(head, own.term(each.term()), likely * each.chance(), own)));
        for (Candidate each :
            found.size() < limit ? mistyped(source, typed) : List.<Candidate>of()) {
          int term = own.find(chances.rules.lower(each.word()));
          if (term >= 0) {
            offers.add(
                new Offer(
                    head,
                    own.term(term),
                    likely * next.chance(term) * Math.exp(-NATS_A_COST * each.edits()),
                    own));
          }
        }
      }
    }
    if (lists.isEmpty() || (matched < limit && !typed.isEmpty())) {
      addWords(head, before, likely, typed, limit, offers);
    }
  }

  private static List<Candidate> mistyped(WordChances.Source source, String typed) {
    return source.graph == null || typed.length() < SHORTEST_MISTYPED
        ? List.of()
        : source.graph.completeMistyped(typed, TRIED_FOR_A_TYPO);
  }

  /** Adds the words of the other dictionaries, and those that were added to the user's own. */
  private void addWords(
      String head,
      List<String> before,
      double likely,
      String typed,
      int limit,
      List<Offer> offers) {
    Neighbours around =
        new Neighbours(
            before.get(1).isEmpty() ? null : wordOf(before.get(0)),
            wordOf(before.get(1)),
            null,
            null);
    for (WordChances.Source source : chances.sources) {
      List<Candidate> found =
          new ArrayList<>(
              source.dictionary.completions(
                  typed,
                  lists.isEmpty() ? Math.max(limit, TRIED) : source.isLearned() ? TRIED : limit));
      double weight = likely * (lists.isEmpty() || source.isLearned() ? 1 : A_GENERAL_WORD);
      if (lists.isEmpty()) {
        found.addAll(mistyped(source, typed));
      }
      for (Candidate each : found) {
        Word word = chances.word(chances.rules.lower(each.word()));
        if (followersOf(source) != null) {
          if (wasAdded(word)) {
            offers.add(new Offer(head, word.text, likely * AN_ADDED_WORD, null));
          }
        } else {
          double fit = new Fit(chances, around, new Word[] {word}).left;
          offers.add(
              new Offer(
                  head,
                  word.text,
                  weight * Math.exp(chances.price(word) + fit - each.edits() / 100.0),
                  null));
        }
      }
    }
  }

  /** A model has no terms with digits or hyphens, so nothing shows that such a one was added. */
  private boolean wasAdded(Word word) {
    String term = word.text;
    for (int at = 0; at < term.length(); at++) {
      if (!Character.isLetter(term.charAt(at)) && !Letters.isMark(term.charAt(at))) {
        return false;
      }
    }
    return chances.wasAdded(word);
  }

  private Word wordOf(String term) {
    return term.isEmpty() ? chances.start : chances.word(term);
  }
}
