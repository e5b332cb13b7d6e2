package org.bloomspell.filter.endings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A choice of stems, each with one class of endings, that make as many of the words as they can for
 * their bits. A word that none of them makes is stored whole.
 */
final class Cover {
  static final int UNUSED = -1;

  /** Words for each bit are compared in steps of one in so many. */
  private static final int STEPS = 256;

  /** The class of each stem. */
  final int[] classOfStem;

  /** The number of stems that make each word. */
  final byte[] makers;

  private final Stems stems;
  private final List<String> classes;
  private final double[] bits;
  private final double wholeWordBits;
  private final List<List<Integer>> classesByRarestEnding = new ArrayList<>();
  private final int[][] fitting;

  /** For each ending, the last stamp that it was given. */
  private final int[] stamps;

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
    stems.endings.forEach(ending -> classesByRarestEnding.add(new ArrayList<>()));
    for (int i = 1; i < classes.size(); i++) {
      classesByRarestEnding.get(classes.get(i).charAt(classes.get(i).length() - 1)).add(i);
    }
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

  /** Stamps the endings whose words so many stems make, and returns how many there are. */
  private int stampWordsMadeBy(int count, int stem) {
    int[] words = stems.all.get(stem).words();
    String set = stems.sets.get(stems.all.get(stem).set());
    int found = 0;
    stamp++;
    for (int i = 0; i < words.length; i++) {
      if (makers[words[i]] == count) {
        stamps[set.charAt(i)] = stamp;
        found++;
      }
    }
    return found;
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
    set.chars().forEach(ending -> stamps[ending] = stamp);
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < set.length(); i++) {
      for (int candidate : classesByRarestEnding.get(set.charAt(i))) {
        String endings = classes.get(candidate);
        int at = endings.length() - 1;
        while (at >= 0 && stamps[endings.charAt(at)] == stamp) {
          at--;
        }
        if (at < 0) {
          found.add(candidate);
        }
      }
    }
    found.sort(Comparator.comparingInt(candidate -> -classes.get(candidate).length()));
    fitting[setNumber] = found.stream().mapToInt(Integer::intValue).toArray();
    return fitting[setNumber];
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
