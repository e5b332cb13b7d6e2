package org.bloomspell.filter.endings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Some endings, and the classes that have each. */
public final class EndingTable {
  public static final int MAX_ENDINGS = 1 << 14;
  public static final int MAX_CLASSES = 1 << 16;

  /** The limit on the endings of all classes together. */
  public static final int MAX_MEMBERS = 1 << 22;

  private final List<byte[]> endings;
  private final List<int[]> classes;
  private final SuffixTrie suffixes = new SuffixTrie();

  /** The node of each ending. */
  private final int[] nodes;

  /**
   * Makes a table.
   *
   * @param endings in rising order
   * @param classes the numbers of each class's endings, in rising order
   */
  public EndingTable(List<byte[]> endings, List<int[]> classes) {
    this.endings = endings;
    this.classes = classes;
    nodes = new int[endings.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = suffixes.add(endings.get(i));
    }
  }

  /** Numbers the endings of some classes. */
  public static EndingTable of(List<List<byte[]>> classes) {
    Map<byte[], Integer> numbers = new TreeMap<>(Arrays::compareUnsigned);
    classes.forEach(each -> each.forEach(ending -> numbers.put(ending, 0)));
    List<byte[]> endings = List.copyOf(numbers.keySet());
    for (int i = 0; i < endings.size(); i++) {
      numbers.put(endings.get(i), i);
    }
    return new EndingTable(
        endings,
        classes.stream()
            .map(each -> each.stream().mapToInt(numbers::get).sorted().toArray())
            .toList());
  }

  public List<byte[]> endings() {
    return endings;
  }

  public List<int[]> classes() {
    return classes;
  }

  public SuffixTrie suffixes() {
    return suffixes;
  }

  public int node(int ending) {
    return nodes[ending];
  }

  /**
   * Returns, for each suffix, the false positive rate of a word that ends in it and in no longer
   * one. Each of its endings gives the word one more chance to pass.
   *
   * @param chances that a stem which was never stored seems to have each class
   */
  double[] rates(double[] chances) {
    double[] rates = new double[suffixes.size()];
    for (int i = 0; i < chances.length; i++) {
      for (int ending : classes.get(i)) {
        rates[nodes[ending]] += chances[i];
      }
    }
    for (int node = 1; node < rates.length; node++) {
      rates[node] += rates[suffixes.parent(node)];
    }
    return rates;
  }

  /** Returns the false positive rate of the worst word, given the bits of each class's code. */
  public double worstRate(int[] codeLengths) {
    double[] chances = new double[codeLengths.length];
    for (int i = 0; i < chances.length; i++) {
      chances[i] = Math.pow(2, -codeLengths[i]);
    }
    double worst = 0;
    for (double rate : rates(chances)) {
      worst = Math.max(worst, rate);
    }
    return worst;
  }
}
