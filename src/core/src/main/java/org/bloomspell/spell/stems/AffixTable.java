package org.bloomspell.spell.stems;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.lexicon.Affix;

/** The affixes of one end of a word, sorted so that those which a word has are found quickly. */
public final class AffixTable {
  /**
   * The affixes that add and strip the same letters, and so lead back to the same word.
   *
   * @param outermost those that another affix's flags allow, and so may come second
   * @param allowed the flags that any of them passes on
   */
  record Group(List<Affix> all, List<Affix> outermost, BitSet allowed) {
    Affix any() {
      return all.get(0);
    }
  }

  private static final BitSet NONE = new BitSet();

  final boolean suffix;
  private final Group[] groups;
  private final String[] added;

  /** Takes the affixes in the {@link #order} of their end. */
  AffixTable(List<Affix> affixes, boolean suffix) {
    this.suffix = suffix;
    Map<String, BitSet> flagSets = new HashMap<>();
    BitSet passedOn = new BitSet();
    for (Affix affix : affixes) {
      if (!flagSets.containsKey(affix.flags())) {
        BitSet flags = new BitSet();
        affix.flags().chars().forEach(flags::set);
        flagSets.put(affix.flags(), flags);
        passedOn.or(flags);
      }
    }
    List<Group> found = new ArrayList<>();
    for (int from = 0, to = 0; from < affixes.size(); from = to) {
      Affix first = affixes.get(from);
      List<Affix> outermost = new ArrayList<>(0);
      BitSet allowed = requireNonNull(flagSets.get(first.flags()));
      for (; to < affixes.size() && isLike(first, affixes.get(to)); to++) {
        Affix affix = affixes.get(to);
        if (passedOn.get(affix.flag())) {
          outermost.add(affix);
        }
        if (to > from && !affix.flags().equals(affixes.get(to - 1).flags())) {
          allowed = (BitSet) allowed.clone();
          allowed.or(flagSets.getOrDefault(affix.flags(), NONE));
        }
      }
      found.add(new Group(affixes.subList(from, to), outermost, allowed));
    }
    groups = found.toArray(new Group[0]);
    added = new String[groups.length];
    Arrays.setAll(added, group -> groups[group].any().add());
  }

  private static boolean isLike(Affix one, Affix other) {
    return one.add().equals(other.add()) && one.strip().equals(other.strip());
  }

  /** Sorts by the added letters from the outside in, and then by the stripped ones. */
  public static Comparator<Affix> order(boolean suffix) {
    Comparator<Affix> byAdded =
        (one, other) -> {
          int difference = 0;
          for (int depth = 0; difference == 0 && depth <= one.add().length(); depth++) {
            difference = letter(one.add(), depth, suffix) - letter(other.add(), depth, suffix);
          }
          return difference;
        };
    return byAdded.thenComparing(Affix::strip).thenComparing(Affix::flags);
  }

  /** Returns the letter so far from a text's end, or −1 if it is shorter. */
  private static int letter(String text, int depth, boolean suffix) {
    return depth >= text.length() ? -1 : text.charAt(suffix ? text.length() - 1 - depth : depth);
  }

  /** Returns the groups whose added letters a word has, leaving at least {@code left} others. */
  List<Group> on(String word, int left) {
    List<Group> found = new ArrayList<>();
    int from = 0;
    int to = groups.length;
    for (int depth = 0; depth <= word.length() - left && from < to; depth++) {
      for (; from < to && added[from].length() == depth; from++) {
        found.add(groups[from]);
      }
      int letter = letter(word, depth, suffix);
      from = firstFrom(letter, depth, from, to);
      to = firstFrom(letter + 1, depth, from, to);
    }
    return found;
  }

  private int firstFrom(int letter, int depth, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (letter(added[middle], depth, suffix) < letter) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
