package org.bloomspell.filter.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.endings.CodeLengths;
import org.bloomspell.filter.endings.EndingTable;
import org.bloomspell.filter.endings.Paradigms;
import org.jspecify.annotations.Nullable;

/** Makes a compact filter. The outcome depends on the set of keys alone. */
public final class CompactBuilder {
  private static final List<List<byte[]>> NO_ENDINGS = List.of(List.of(new byte[0]));

  private final Plan plan;
  private final KeyHasher hasher;

  public CompactBuilder(Plan plan) {
    this.plan = plan;
    this.hasher = new KeyHasher(plan.seed());
  }

  /** Stores the distinct hashes of whole keys, so that the file holds no text. */
  public StoredFilter ofHashes(long[] hashes) {
    return filter(plain(hashes), hashes.length);
  }

  /**
   * Learns from distinct keys in rising order, and uses the endings if they make the filter
   * smaller.
   */
  public StoredFilter ofWords(byte[][] words, DoubleConsumer progress) {
    BitWriter smallest = words.length == 0 ? null : learned(words, progress);
    if (smallest == null
        || smallest.size() >= (long) words.length * CodeLengths.plain(plan.epsilon())) {
      HashPool hashes = new HashPool();
      Arrays.stream(words).forEach(word -> hashes.add(hasher.hash(word)));
      BitWriter plain = plain(hashes.drain());
      smallest = smallest == null || plain.size() <= smallest.size() ? plain : smallest;
    }
    return filter(smallest, words.length);
  }

  private BitWriter plain(long[] hashes) {
    Arrays.sort(hashes);
    return payload(
        NO_ENDINGS, new int[] {CodeLengths.plain(plan.epsilon())}, hashes, new int[hashes.length]);
  }

  /** Returns null if two stems have the same hash, since one hash cannot have two classes. */
  private @Nullable BitWriter learned(byte[][] words, DoubleConsumer progress) {
    Paradigms paradigms = new Paradigms(words, plan.epsilon(), progress);
    List<List<byte[]>> all = paradigms.classes();
    int[] stems = new int[all.size()];
    LongStream.Builder found = LongStream.builder();
    paradigms.forEachStem(
        (word, length, number) -> {
          stems[number]++;
          found.add(hasher.hash(word, length));
        });
    long[] hashes = found.build().sorted().toArray();
    if (IntStream.range(1, hashes.length).anyMatch(i -> hashes[i] == hashes[i - 1])) {
      return null;
    }
    List<Integer> used =
        IntStream.range(0, stems.length).filter(number -> stems[number] > 0).boxed().toList();
    int[] lengths =
        CodeLengths.choose(
            EndingTable.of(used.stream().map(all::get).toList()),
            used.stream().mapToInt(number -> stems[number]).toArray(),
            plan.epsilon());
    List<Integer> byLength =
        IntStream.range(0, lengths.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> lengths[i]))
            .map(used::get)
            .toList();
    int[] renumbered = new int[all.size()];
    IntStream.range(0, byLength.size()).forEach(i -> renumbered[byLength.get(i)] = i);
    int[] classes = new int[hashes.length];
    paradigms.forEachStem(
        (word, length, number) ->
            classes[Arrays.binarySearch(hashes, hasher.hash(word, length))] = renumbered[number]);
    return payload(
        byLength.stream().map(all::get).toList(),
        Arrays.stream(lengths).sorted().toArray(),
        hashes,
        classes);
  }

  private static BitWriter payload(
      List<List<byte[]>> endings, int[] lengths, long[] hashes, int[] classes) {
    BitWriter out = new BitWriter();
    CompactLayout.write(EndingTable.of(endings), out);
    ClassCodes.write(lengths, hashes, classes, out);
    return out;
  }

  private StoredFilter filter(BitWriter payload, long keys) {
    Shape shape =
        new Shape(
            FilterKind.COMPACT,
            payload.size(),
            1,
            plan.seed(),
            keys,
            plan.epsilon(),
            0,
            plan.style());
    return StoredFilter.of(shape, payload.bits(), keys, true);
  }
}
