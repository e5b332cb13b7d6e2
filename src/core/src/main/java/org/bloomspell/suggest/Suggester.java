package org.bloomspell.suggest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/** Searches one word graph under one language's typing errors. Thread-safe. */
public final class Suggester {

  private static final int SHORTEST_PART = 3;
  private static final int COMMON_PARTS_COST = 1800;

  private final Ranks ranks;
  private final EditRules rules;
  private final Queue<BeamSearch> idle = new ConcurrentLinkedQueue<>();

  public Suggester(WordGraph graph, EditRules rules) {
    this.ranks = graph.ranks();
    this.rules = rules;
  }

  private <T> T withSearch(Function<BeamSearch, T> work) {
    BeamSearch search = idle.poll();
    search = search == null ? new BeamSearch(new WordTrie(ranks, rules), rules) : search;
    T result = work.apply(search);
    if (!search.isWornOut()) {
      idle.add(search);
    }
    return result;
  }

  /** Returns corrections in no order. */
  public List<Candidate> candidates(String typed, Effort effort) {
    if (!Entry.fits(typed)) {
      return List.of();
    }
    return withSearch(
        search -> {
          Ranking ranking = new Ranking(typed, rules);
          List<Candidate> found = ranking.splits(search.trie());
          boolean brief = effort.reach() > Effort.BRIEF.reach() && isCoined(typed, found);
          List<Candidate> words = search.search(typed, brief ? Effort.BRIEF : effort);

          words.addAll(OneEdit.search(search.trie(), rules, typed));
          found.addAll(ranking.irregularForms(search.trie()));
          Map<String, Candidate> cheapest = new LinkedHashMap<>();
          words.forEach(
              word -> cheapest.merge(word.word(), word, (a, b) -> a.cost() <= b.cost() ? a : b));
          cheapest.values().forEach(word -> found.add(ranking.cheapestReading(word)));
          return found;
        });
  }

  /** A camelCase name, or two long words run together, was not spelled by ear. */
  private static boolean isCoined(String typed, List<Candidate> splits) {
    for (int at = 1; at < typed.length(); at++) {
      if (Character.isUpperCase(typed.charAt(at)) && Character.isLowerCase(typed.charAt(at - 1))) {
        return true;
      }
    }
    for (Candidate split : splits) {
      int space = split.word().indexOf(' ');
      if (Math.min(space, typed.length() - space) >= SHORTEST_PART
          && split.cost() < COMMON_PARTS_COST) {
        return true;
      }
    }
    return false;
  }

  /** Returns the most common words that begin with some letters, in any case. */
  public List<Candidate> complete(String prefix, int limit) {
    return withSearch(search -> search.trie().complete(prefix, limit));
  }

  /** Returns how rare a word is in any case, as −ln of its share of all words, if it is listed. */
  public OptionalDouble rarity(String word) {
    return withSearch(
        search -> {
          int leaf = search.trie().leaf(word, 0, word.length());
          return leaf == WordTrie.NONE
              ? OptionalDouble.empty()
              : OptionalDouble.of((double) search.trie().rarity(leaf) / WordGraph.CLASSES_A_NAT);
        });
  }
}
