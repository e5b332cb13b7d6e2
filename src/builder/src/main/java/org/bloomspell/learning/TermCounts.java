package org.bloomspell.learning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bloomspell.context.Followers;
import org.bloomspell.context.NumberTable;
import org.bloomspell.context.Terms;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Counts whole terms and their pairs, for completion. That shows one person's text to another, so
 * what a log or a document has only once is left out. A catalogue, in which no entry has a count or
 * repeats, is kept whole.
 */
final class TermCounts {
  private static final int MAX_PAIRS = 3_000_000;
  private static final int SEVERAL = 2;
  private static final String PAUSES = ".!?;:…\n";

  private final WordRules rules;
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("", Followers.EDGE));
  private final List<String> texts = new ArrayList<>(List.of(""));
  private final Company company = new Company();
  private final RunCounts singles = new RunCounts(RunCounts.MAX_SLOTS);
  private final RunCounts pairs = new RunCounts(RunCounts.MAX_SLOTS);

  /** The entries so far, or null once they have proved to be no catalogue. */
  private @Nullable Set<Long> entries = new HashSet<>();

  TermCounts(WordRules rules) {
    this.rules = rules;
  }

  /** Takes an entry of a list, and its count, which is 0 where that is not known. */
  void readPhrase(String phrase, double count) {
    if (entries != null && (count > 0 || !entries.add(NumberTable.hash(phrase)))) {
      entries = null;
    }
    // One person's entry counts once, however often it has a term.
    int times = (int) Math.max(1, Math.ceil(count));
    company.add(read(phrase, times, new HashSet<>()), times);
  }

  void readText(String text) {
    entries = null;
    read(text, 1, null);
  }

  /**
   * Returns the distinct terms of an entry that are letters alone. Sizes and codes keep too much
   * company.
   */
  private List<Integer> read(String text, int count, @Nullable Set<Long> inEntry) {
    Set<Integer> words = new LinkedHashSet<>();
    int before = Followers.EDGE;
    for (int start = 0; start <= text.length(); start++) {
      int end = start;
      while (end < text.length() && Terms.isInTerm(text, end, false)) {
        end++;
      }
      if (end > start) {
        before = count(before, numberOf(text.substring(start, end)), count, inEntry);
        if (inEntry != null
            && before != Followers.EDGE
            && texts.get(before).chars().noneMatch(c -> c < 'A')) {
          words.add(before);
        }
      }
      if (before != Followers.EDGE
          && (end == text.length() || (inEntry == null && PAUSES.indexOf(text.charAt(end)) >= 0))) {
        before = count(before, Followers.EDGE, count, inEntry);
      }
      start = end;
    }
    return List.copyOf(words);
  }

  private int numberOf(String written) {
    String term = rules.normalizeToLower(written);
    if (term.length() <= Followers.LONGEST_TERM
        && texts.size() < SeenWords.MAX_FORMS
        && numbers.putIfAbsent(term, texts.size()) == null) {
      texts.add(term);
    }
    return numbers.getOrDefault(term, Followers.EDGE);
  }

  private int count(int before, int term, int count, @Nullable Set<Long> inEntry) {
    if (inEntry == null || inEntry.add(RunCounts.key(1, 0, term))) {
      singles.add(term, count);
    }
    if (inEntry == null || inEntry.add(RunCounts.key(0, before, term))) {
      pairs.add(RunCounts.key(0, before, term), count);
    }
    return term;
  }

  private int countOf(int term) {
    return singles.count(singles.slotOf(term));
  }

  /** Writes what completion reads, without the terms that occur less often than this. */
  void write(int minCount, BitWriter out) {
    company.write(texts, this::countOf, out);
    followers(minCount).write(out);
  }

  private Followers followers(int minCount) {
    int least = entries == null ? SEVERAL : 1;
    List<String> kept =
        numbers.keySet().stream()
            .filter(
                term ->
                    term.isEmpty()
                        || countOf(requireNonNull(numbers.get(term))) >= Math.max(least, minCount))
            .map(term -> Map.entry(Terms.keysOf(term), term))
            .sorted(
                Map.Entry.<String, String>comparingByKey()
                    .thenComparing(Map.Entry.comparingByValue()))
            .map(Map.Entry::getValue)
            .toList();
    int[] original = kept.stream().mapToInt(term -> requireNonNull(numbers.get(term))).toArray();
    int[] places = new int[numbers.size()];
    Arrays.fill(places, -1);
    for (int place = 0; place < original.length; place++) {
      places[original[place]] = place;
    }
    int leastPair = Math.max(least, pairs.leastCountWithin(MAX_PAIRS));
    long[] ordered =
        IntStream.range(0, pairs.slots())
            .filter(
                slot ->
                    pairs.count(slot) >= leastPair
                        && places[pairs.word(slot, 1)] >= 0
                        && places[pairs.word(slot, 0)] >= 0)
            .mapToLong(
                slot ->
                    ((long) places[pairs.word(slot, 1)] << Integer.SIZE)
                        | places[pairs.word(slot, 0)])
            .sorted()
            .toArray();
    Followers followers = new Followers(kept.size());
    for (int place = 0, pair = 0; place < original.length; place++) {
      followers.addTerm(kept.get(place), countOf(original[place]));
      for (; pair < ordered.length && ordered[pair] >>> Integer.SIZE == place; pair++) {
        int next = (int) ordered[pair];
        followers.addFollower(
            next, pairs.count(pairs.slotOf(RunCounts.key(0, original[place], original[next]))));
      }
    }
    return followers;
  }
}
