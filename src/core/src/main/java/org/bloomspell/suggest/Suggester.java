package org.bloomspell.suggest;

import java.util.ArrayList;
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
  private static final int COMMON_PARTS_COST = 1950;
  private static final int FEW = 4;
  private static final int REACH_A_LETTER = 300;
  private static final int MOST_STARTS = 8;
  private static final int ONE_ERROR = 900;
  private static final int WORDS_A_LISTED_ONE = 20;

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
          Splits splits = new Splits(typed, search.trie(), rules);
          List<Candidate> found = rules.splits() ? splits.inTwo() : new ArrayList<>();
          boolean brief = effort.reach() > Effort.BRIEF.reach() && isCoined(typed, found);
          List<Candidate> words = search.search(typed, brief ? Effort.BRIEF : effort);

          words.addAll(OneEdit.search(search.trie(), rules, typed));
          found.addAll(ranking.irregularForms(search.trie()));
          Map<String, Candidate> cheapest = new LinkedHashMap<>();
          words.forEach(
              word -> cheapest.merge(word.word(), word, (a, b) -> a.cost() <= b.cost() ? a : b));
          cheapest.values().forEach(word -> found.add(ranking.cheapestReading(word)));
          if (rules.splits()
              && !brief
              && effort.reach() > Effort.BRIEF.reach()
              && isUnexplained(found)) {
            found.addAll(splits.inMany());
            found.addAll(splits.withATypo(search));
          }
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

  private static boolean isUnexplained(List<Candidate> found) {
    for (Candidate each : found) {
      if (each.edits() <= ONE_ERROR) {
        return false;
      }
    }
    return true;
  }

  /** Returns the most common words that begin with some letters, in any case. */
  public List<Candidate> complete(String prefix, int limit) {
    return withSearch(search -> search.trie().complete(prefix, limit));
  }

  /** Returns the ways in which a word is listed, the commonest first. */
  public List<Candidate> forms(String word) {
    return withSearch(
        search -> {
          int leaf = search.trie().leaf(word, 0, word.length());
          return leaf == WordTrie.NONE ? List.of() : search.trie().words(leaf, 0);
        });
  }

  /** Returns the commonest few of the words that are one edit away. */
  public List<Candidate> oneEditFrom(String typed) {
    List<Candidate> words = withSearch(search -> OneEdit.search(search.trie(), rules, typed));
    words.sort((a, b) -> a.cost() - b.cost());
    return words.subList(0, Math.min(words.size(), FEW));
  }

  /**
   * Returns what the start of a word may stand for, in lower case, with the cost of each one's
   * edits.
   */
  public List<Candidate> startsLike(String typed) {
    return !Entry.fits(typed)
        ? List.of()
        : withSearch(
            search -> {
              Map<Integer, Integer> nodes = search.searchStart(typed, Effort.START);

              OneEdit.nodes(search.trie(), rules, typed, false)
                  .forEach((node, cost) -> nodes.merge(node, cost, Math::min));
              List<Candidate> starts = new ArrayList<>();
              Ranking ranking = new Ranking(typed, rules);
              nodes.forEach(
                  (node, cost) -> {
                    if (cost > 0
                        && cost <= REACH_A_LETTER * typed.length()
                        && search.trie().first(node) != 0) {
                      String start = search.trie().prefix(node);
                      int edits = Math.min(cost, ranking.keySlip(start));
                      starts.add(
                          new Candidate(
                              start,
                              edits + Costs.A_RARITY_CLASS * search.trie().rarity(node),
                              edits));
                    }
                  });
              starts.sort((a, b) -> a.cost() - b.cost());
              return starts.subList(0, Math.min(starts.size(), MOST_STARTS));
            });
  }

  /** Returns whether a word is listed in any case. */
  public boolean has(String word) {
    return graph().contains(word, true);
  }

  public WordGraph graph() {
    return ranks.graph();
  }

  /**
   * Returns what to add to the cost of a word of unknown frequency, so that it is about as far
   * behind the listed words in a small dictionary as in a large one.
   */
  public int unlistedCost() {
    double rarity = Math.log(WORDS_A_LISTED_ONE * (1.0 + graph().wordCount()));
    return Math.min(
        0,
        (int) (Costs.A_RARITY_CLASS * WordGraph.CLASSES_A_NAT * rarity) - Costs.UNKNOWN_FREQUENCY);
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
