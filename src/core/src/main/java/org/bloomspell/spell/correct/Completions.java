package org.bloomspell.spell.correct;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.context.Followers;
import org.bloomspell.context.Terms;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/** Ranks the terms that the end of a line may begin, by the two terms before them. Thread-safe. */
final class Completions {
  /**
   * A term in lower case, and its chance after the line's head.
   *
   * @param mistyped whether it does not start with the very letters that were typed
   * @param from what lists it and its followers, if anything does
   */
  record Offer(
      String head, String term, double chance, boolean mistyped, @Nullable Followers from) {}

  /** A model that cannot list what follows a word is asked about this many of the commonest. */
  private static final int TRIED = 2000;

  private static final int TRIED_FOR_A_TYPO = 3;

  /** This many of a catalogue's commonest terms are also offered as plurals. */
  private static final int PLURALS = 3;

  private static final int LONGEST_REMEMBERED = 2;

  /** A shorter start is taken as typed, since nearly every word is one typo away from it. */
  private static final int SHORTEST_MISTYPED = 3;

  /** What a general word's chance counts for, beside the terms of the user's own text. */
  private static final double A_GENERAL_WORD = 0.001;

  /** The chance of a word that was added with no context. It comes before most typos. */
  private static final double AN_ADDED_WORD = 0.05;

  /** How much a typo's cost counts, in nats for each hundredth. */
  private static final double NATS_A_COST = 0.008;

  private final WordChances chances;
  private final List<Followers> lists = new ArrayList<>();

  /** The words of each dictionary that start with few letters, as those are slow to list. */
  private final Map<String, List<Word>> commonest = new ConcurrentHashMap<>();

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

  /**
   * Returns whether a term of a head is left as it is: it is listed, or is a size or a code, or is
   * a general word beside a list.
   */
  boolean needsNoMending(String term) {
    return lists(term)
        || Character.isDigit(term.charAt(0))
        || (!lists.isEmpty() && isGeneralWord(term));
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

  /**
   * Adds the offers for some letters in lower case, after a head that is so likely and has some
   * terms, the last first.
   */
  void add(
      String head,
      List<String> before,
      double likely,
      String typed,
      int limit,
      List<Offer> offers) {
    int matched = 0;
    for (WordChances.Source source : chances.sources) {
      if (source.model != null && source.model.followers() != null) {
        NextTerms next = new NextTerms(source.model, before);
        Map<String, Integer> terms = terms(source, next, typed, limit);
        matched += Collections.frequency(terms.values(), 0);
        terms.forEach(
            (term, edits) ->
                offers.add(
                    new Offer(
                        head,
                        term,
                        likely * Math.exp(next.score(term) - NATS_A_COST * edits),
                        edits > 0,
                        followersOf(source))));
      }
    }
    if (lists.isEmpty() || (!typed.isEmpty() && matched < limit)) {
      Neighbours around =
          new Neighbours(
              before.isEmpty() ? null : wordAt(before, 1), wordAt(before, 0), null, null);
      for (int source = 0; source < chances.sources.length; source++) {
        addWords(source, head, around, likely, typed, limit, offers);
      }
    }
  }

  /** Returns the listed terms that some letters may begin, with the cost of any typo in those. */
  private Map<String, Integer> terms(
      WordChances.Source source, NextTerms next, String typed, int limit) {
    Followers own = requireNonNull(followersOf(source));
    Map<String, Integer> terms = new LinkedHashMap<>();
    addTerms(next.startingWith(Terms.keysOf(typed), 2 * limit), 0, own, terms);
    if (terms.isEmpty() || typed.length() > SHORTEST_MISTYPED) {
      for (Candidate start : startsLike(source, typed)) {
        addTerms(
            next.startingWith(Terms.keysOf(start.word()), TRIED_FOR_A_TYPO),
            start.edits(),
            own,
            terms);
      }
    }
    return terms;
  }

  private void addTerms(List<String> found, int edits, Followers own, Map<String, Integer> terms) {
    for (int rank = 0; rank < found.size(); rank++) {
      String term = found.get(rank);
      terms.merge(term, edits, Math::min);
      if (rank < PLURALS && own.isCatalogue() && term.length() > 2 && !term.endsWith("s")) {
        String plural = term + "s";
        if (own.find(plural) >= 0 || isGeneralWord(plural)) {
          terms.merge(plural, edits, Math::min);
        }
      }
    }
  }

  private boolean isGeneralWord(String word) {
    for (WordChances.Source source : chances.sources) {
      if (!source.isLearned()
          && source.graph != null
          && source.graph.graph().contains(word, false)) {
        return true;
      }
    }
    return false;
  }

  private static List<Candidate> startsLike(WordChances.Source source, String typed) {
    return source.graph == null || typed.length() < SHORTEST_MISTYPED
        ? List.of()
        : source.graph.startsLike(typed);
  }

  /**
   * Adds the words of a dictionary that lists no terms, or those that were added to one that does.
   */
  private void addWords(
      int index,
      String head,
      Neighbours around,
      double likely,
      String typed,
      int limit,
      List<Offer> offers) {
    WordChances.Source source = chances.sources[index];
    boolean listing = followersOf(source) != null;
    boolean main = lists.isEmpty() || source.isLearned();
    Map<Word, Integer> words = new LinkedHashMap<>();
    (main && typed.length() <= LONGEST_REMEMBERED
            ? commonest.computeIfAbsent(
                index + " " + typed, none -> wordsFrom(source, typed, TRIED))
            : wordsFrom(source, typed, main ? TRIED : limit))
        .forEach(word -> words.put(word, 0));
    for (Candidate start : lists.isEmpty() ? startsLike(source, typed) : List.<Candidate>of()) {
      wordsFrom(source, start.word(), 3 * TRIED_FOR_A_TYPO)
          .forEach(word -> words.merge(word, start.edits(), Math::min));
    }
    words.forEach(
        (word, edits) -> {
          if (!listing) {
            double fit = new Fit(chances, around, new Word[] {word}).left;
            offers.add(
                new Offer(
                    head,
                    word.text,
                    likely
                        * (main ? 1 : A_GENERAL_WORD)
                        * Math.exp(chances.price(word) + fit - edits / 100.0),
                    edits > 0,
                    null));
          } else if (wasAdded(word)) {
            offers.add(new Offer(head, word.text, likely * AN_ADDED_WORD, edits > 0, null));
          }
        });
  }

  private List<Word> wordsFrom(WordChances.Source source, String start, int limit) {
    List<Word> words = new ArrayList<>();
    source
        .dictionary
        .completions(start, limit)
        .forEach(each -> words.add(chances.word(chances.rules.lower(each.word()))));
    return words;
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

  private Word wordAt(List<String> terms, int back) {
    return back < terms.size() ? chances.word(terms.get(back)) : chances.start;
  }
}
