package org.bloomspell.filter.endings;

import java.util.Arrays;
import java.util.List;

/**
 * A choice of stems, each with one class of endings, that make as many of the words as they can for
 * their bits. A word that none of them makes is stored whole.
 */
final class Cover {
  static final int UNUSED = -1;

  /** A stem's worth, in words per bit, is rounded to this many steps. */
  private static final int STEPS = 256;

  private static final int ORDER_BITS = 20;

  /** The class of each stem. */
  final int[] classOfStem;

  /** The number of stems that make each word. */
  final byte[] makers;

  private final Stems stems;
  private final List<String> classes;
  private final double[] bits;
  private final double wholeWordBits;
  private final int[][] classesByRarestEnding;

  /**
   * A bit for each ending of those classes, modulo 64. It rules most of them out of a set at once.
   */
  private final long[][] signatures;

  private final int[][] fitting;

  /** For each ending, the last stamp that it was given. */
  private final int[] stamps;

  /** Room for the classes that fit one set, and for their order. */
  private final int[] found;

  private final int[] order;

  private int stamp;
  private int bestClass;

  /**
   * Chooses greedily, the stem that makes the most new words for each bit first.
   *
   * @param classes sets of endings, of which the first is the empty ending alone
   * @param bits what a stem of each class costs
   */
  Cover(Stems stems, int wordCount, List<String> classes, double[] bits) {
    this.stems = stems;
    this.classes = classes;
    this.bits = bits;
    wholeWordBits = bits[0];
    classOfStem = new int[stems.all.size()];
    makers = new byte[wordCount];
    fitting = new int[stems.sets.size()][];
    stamps = new int[stems.endings.size()];
    int[] left = new int[stamps.length];
    classes.stream().skip(1).forEach(endings -> left[rarest(endings)]++);
    classesByRarestEnding = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
    signatures = Arrays.stream(left).mapToObj(long[]::new).toArray(long[][]::new);
    for (int i = classes.size() - 1; i > 0; i--) {
      int ending = rarest(classes.get(i));
      classesByRarestEnding[ending][--left[ending]] = i;
      signatures[ending][left[ending]] = signature(classes.get(i));
    }
    found = new int[classes.size()];
    order = new int[classes.size()];
    Arrays.fill(classOfStem, UNUSED);
    chooseStems();
    for (int stem = 0; stem < classOfStem.length; stem++) {
      if (classOfStem[stem] != UNUSED) {
        cheapen(stem);
      }
    }
    // A word that is stored whole takes its own place as a stem. Shorter stems go first, as they
    // free longer ones' words.
    for (int stem = classOfStem.length - 1; stem >= 0; stem--) {
      Stems.Stem each = stems.all.get(stem);
      if (classOfStem[stem] != UNUSED
          && stems.sets.get(each.set()).charAt(0) == 0
          && makers[each.words()[0]] == 0) {
        count(stem, -1);
        classOfStem[stem] = UNUSED;
      }
    }
  }

  private static int rarest(String endings) {
    return endings.charAt(endings.length() - 1);
  }

  private static long signature(String endings) {
    long bits = 0;
    for (int i = 0; i < endings.length(); i++) {
      bits |= 1L << endings.charAt(i);
    }
    return bits;
  }

  /** A stem's worth only falls as others are chosen, so it is worked out again only at its turn. */
  private void chooseStems() {
    double cheapest = Arrays.stream(bits).min().orElseThrow();
    int most = stems.sets.stream().mapToInt(String::length).max().orElse(0);
    int[] queues = new int[worth(most, cheapest) + 1];
    int[] behind = new int[classOfStem.length];
    Arrays.fill(queues, UNUSED);
    for (int stem = 0; stem < behind.length; stem++) {
      int worth = worth(stems.all.get(stem).words().length, cheapest);
      behind[stem] = queues[worth];
      queues[worth] = stem;
    }
    for (int turn = queues.length - 1; turn > worth(1, wholeWordBits); turn--) {
      while (queues[turn] != UNUSED) {
        int stem = queues[turn];
        queues[turn] = behind[stem];
        int worth = evaluate(stem, turn, cheapest);
        if (worth >= turn) {
          classOfStem[stem] = bestClass;
          count(stem, 1);
        } else {
          behind[stem] = queues[worth];
          queues[worth] = stem;
        }
      }
    }
  }

  private static int worth(int words, double cost) {
    return (int) (STEPS * words / cost);
  }

  /** Returns a stem's worth and notes its best class, or returns a bound that is below the turn. */
  private int evaluate(int stem, int turn, double cheapest) {
    int[] candidates = fitting[stems.all.get(stem).set()];
    int unmade = stampWordsMadeBy(0, stem);
    if (unmade < 2 || worth(unmade, cheapest) < turn) {
      return unmade < 2 ? 0 : worth(unmade, cheapest);
    }
    if (candidates == null) {
      candidates = classesThatFit(stems.all.get(stem).set());
      stampWordsMadeBy(0, stem);
    }
    // A stem has one class, so if it is a word that nothing makes yet, that class must make it.
    boolean needsEmpty = stamps[0] == stamp;
    int best = 0;
    for (int candidate : candidates) {
      String endings = classes.get(candidate);
      if (worth(Math.min(unmade, endings.length()), bits[candidate]) > best
          && (!needsEmpty || endings.charAt(0) == 0)) {
        int worth = worth(stamped(endings), bits[candidate]);
        bestClass = worth > best ? candidate : bestClass;
        best = Math.max(best, worth);
      }
    }
    return best;
  }

  /** Gives a stem the cheapest class that makes the words that no other stem makes. */
  private void cheapen(int stem) {
    count(stem, -1);
    int[] candidates = fitting[stems.all.get(stem).set()];
    stampWordsMadeBy(0, stem);
    int needed = stamped(classes.get(classOfStem[stem]));
    int best = UNUSED;
    double most = 0;
    boolean needsEmpty = stamps[0] == stamp;
    for (int candidate : candidates) {
      String endings = classes.get(candidate);
      if (endings.length() >= needed && (!needsEmpty || endings.charAt(0) == 0)) {
        double saved = stamped(endings) * wholeWordBits - bits[candidate];
        best = saved > most ? candidate : best;
        most = Math.max(most, saved);
      }
    }
    classOfStem[stem] = best;
    if (best != UNUSED) {
      count(stem, 1);
    }
  }

  /**
   * Stamps the endings whose words are made by {@code count} stems, and returns how many those are.
   */
  private int stampWordsMadeBy(int count, int stem) {
    int[] words = stems.all.get(stem).words();
    String set = stems.sets.get(stems.all.get(stem).set());
    int stamped = 0;
    stamp++;
    for (int i = 0; i < words.length; i++) {
      if (makers[words[i]] == count) {
        stamps[set.charAt(i)] = stamp;
        stamped++;
      }
    }
    return stamped;
  }

  private int stamped(String endings) {
    int count = 0;
    for (int i = 0; i < endings.length(); i++) {
      count += stamps[endings.charAt(i)] == stamp ? 1 : 0;
    }
    return count;
  }

  /** Finds the classes that have no ending outside a set, the largest first. */
  private int[] classesThatFit(int setNumber) {
    String set = stems.sets.get(setNumber);
    stamp++;
    for (int i = 0; i < set.length(); i++) {
      stamps[set.charAt(i)] = stamp;
    }
    long outside = ~signature(set);
    int count = 0;
    for (int i = 0; i < set.length(); i++) {
      int[] candidates = classesByRarestEnding[set.charAt(i)];
      long[] theirs = signatures[set.charAt(i)];
      for (int at = 0; at < candidates.length; at++) {
        if ((theirs[at] & outside) == 0
            && stamped(classes.get(candidates[at])) == classes.get(candidates[at]).length()) {
          // Sorted, these put the largest first, and keep the order of the rest.
          order[count] =
              ((Stems.MAX_ENDINGS_A_STEM - classes.get(candidates[at]).length()) << ORDER_BITS)
                  | count;
          found[count++] = candidates[at];
        }
      }
    }
    Arrays.sort(order, 0, count);
    int[] largestFirst = new int[count];
    for (int i = 0; i < count; i++) {
      largestFirst[i] = found[order[i] & ((1 << ORDER_BITS) - 1)];
    }
    fitting[setNumber] = largestFirst;
    return largestFirst;
  }

  private void count(int stem, int change) {
    int[] words = stems.all.get(stem).words();
    String set = stems.sets.get(stems.all.get(stem).set());
    String endings = classes.get(classOfStem[stem]);
    for (int i = 0, next = 0; next < endings.length(); i++) {
      if (set.charAt(i) == endings.charAt(next)) {
        makers[words[i]] += (byte) change;
        next++;
      }
    }
  }
}
