package org.bloomspell.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import com.google.common.hash.Funnels;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import morfologik.fsa.FSA;
import morfologik.fsa.FSATraversal;
import morfologik.fsa.MatchResult;
import morfologik.fsa.builders.CFSA2Serializer;
import morfologik.fsa.builders.FSABuilder;
import org.apache.datasketches.filters.bloomfilter.BloomFilterBuilder;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.fastfilter.bloom.BlockedBloom;
import org.fastfilter.bloom.Bloom;

/** The filters that are timed, each from strings to answers. */
public enum Contender {
  CLASSIC,
  /** The same filter, through the thread-safe add, as Guava's put is. */
  CLASSIC_SHARED,
  BLOCKED,
  FUSE,
  COMPACT,
  /** An exact automaton, in its smallest format. */
  MORFOLOGIK,
  GUAVA,
  DATASKETCHES,
  FASTFILTER_BLOOM,
  FASTFILTER_BLOCKED;

  static final double EPSILON = 0.001;

  /** FastFilter's blocked filter needs so many bits a key to reach that rate. */
  static final int BLOCKED_BITS = 22;

  static final FilterOptions OPTIONS = FilterOptions.defaults().withEpsilon(EPSILON);

  /** FastFilter takes 64-bit keys, so it is given XXH64 of the UTF-8 bytes. */
  private static final Hasher64 XXH64 = Hashing.xxh64();

  /** A built filter and its size. */
  record Built(Predicate<String> lookup, long bits) {}

  Built build(String[] words) {
    return switch (this) {
      case CLASSIC -> building(OPTIONS.withCapacity(words.length), words);
      case CLASSIC_SHARED -> adding(words);
      case BLOCKED ->
          building(OPTIONS.withKind(FilterKind.BLOCKED).withCapacity(words.length), words);
      case FUSE -> building(OPTIONS.withKind(FilterKind.FUSE), words);
      case COMPACT ->
          building(OPTIONS.withKind(FilterKind.COMPACT).withWordRules(Locale.ROOT), words);
      case MORFOLOGIK -> morfologik(words);
      case GUAVA -> guava(words);
      case DATASKETCHES -> dataSketches(words);
      case FASTFILTER_BLOOM, FASTFILTER_BLOCKED -> fastFilter(words);
    };
  }

  private static Built adding(String[] words) {
    BloomFilter filter = BloomFilter.sizedFor(words.length, EPSILON);
    for (String word : words) {
      filter.add(word);
    }
    return new Built(filter::mightContain, filter.bitSize());
  }

  private static Built building(FilterOptions options, String[] words) {
    FilterBuilder builder = new FilterBuilder(options);
    for (String word : words) {
      builder.add(word);
    }
    Filter filter = builder.build();
    return new Built(filter::mightContain, filter.bitSize());
  }

  private static Built morfologik(String[] words) {
    byte[][] keys =
        Arrays.stream(words)
            .map(word -> word.getBytes(UTF_8))
            .sorted(FSABuilder.LEXICAL_ORDERING)
            .toArray(byte[][]::new);
    try {
      byte[] file =
          new CFSA2Serializer()
              .serialize(FSABuilder.build(keys), new ByteArrayOutputStream())
              .toByteArray();
      FSA automaton = FSA.read(new ByteArrayInputStream(file));
      FSATraversal traversal = new FSATraversal(automaton);
      MatchResult result = new MatchResult();
      return new Built(
          word -> {
            byte[] key = word.getBytes(UTF_8);
            return traversal.match(result, key, 0, key.length, automaton.getRootNode()).kind
                == MatchResult.EXACT_MATCH;
          },
          (long) file.length * Byte.SIZE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Built guava(String[] words) {
    var filter =
        com.google.common.hash.BloomFilter.create(
            Funnels.stringFunnel(UTF_8), words.length, EPSILON);
    for (String word : words) {
      filter.put(word);
    }
    return new Built(filter::mightContain, filter.serializedSize() * Byte.SIZE);
  }

  private static Built dataSketches(String[] words) {
    var filter = BloomFilterBuilder.createByAccuracy(words.length, EPSILON, 1);
    for (String word : words) {
      filter.update(word);
    }
    return new Built(filter::query, filter.getCapacity());
  }

  private Built fastFilter(String[] words) {
    long[] keys = new long[words.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = XXH64.hashBytesToLong(words[i].getBytes(UTF_8));
    }
    double bitsAKey = -Math.log(EPSILON) / Math.pow(Math.log(2), 2);
    org.fastfilter.Filter filter =
        this == FASTFILTER_BLOOM
            ? Bloom.construct(keys, bitsAKey)
            : BlockedBloom.construct(keys, BLOCKED_BITS);
    return new Built(
        word -> filter.mayContain(XXH64.hashBytesToLong(word.getBytes(UTF_8))),
        filter.getBitCount());
  }
}
