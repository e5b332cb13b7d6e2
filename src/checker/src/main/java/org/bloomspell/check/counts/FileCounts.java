package org.bloomspell.check.counts;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bloomspell.check.tokens.Tokens;

/**
 * What one file adds to its project's counts. It holds only hashes, and stores them sorted, so that
 * their order says nothing of the text.
 *
 * @param words the hash of each word
 * @param uses how often each of those occurs
 * @param pairs a short hash of each two neighbouring words
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record FileCounts(long[] words, int[] uses, int[] pairs) {
  /** Stands after a word among the pairs if the file has that word twice. */
  static final long REPEATED = 1;

  static FileCounts of(Tokens tokens) {
    long[] words = new long[tokens.words()];
    int[] uses = new int[words.length];
    int[] pairs = new int[tokens.size() + words.length];
    int size = 0;
    for (int word = 0; word < words.length; word++) {
      words[word] = tokens.hashOf(word);
      uses[word] = tokens.countOf(word);
      if (uses[word] > 1) {
        pairs[size++] = pair(words[word], REPEATED);
      }
    }
    for (int token = 1; token < tokens.size(); token++) {
      pairs[size++] = pair(tokens.hashAt(token - 1), tokens.hashAt(token));
    }
    return new FileCounts(words, uses, Arrays.copyOf(pairs, size));
  }

  /** The high bits choose a counter, and the low six its neighbour. */
  static int pair(long first, long second) {
    long hash = 31 * first + second;
    return (((int) (hash >>> 32) << 6) | ((int) hash & 63)) & 0x1FFFFFFF;
  }

  /** Returns the form in which the counts of some tokens are stored. */
  byte[] toBytes(Tokens tokens) {
    long[] sortedWords = words.clone();
    int[] sortedPairs = pairs.clone();
    Arrays.sort(sortedWords);
    Arrays.sort(sortedPairs);
    ByteBuffer out =
        ByteBuffer.allocate(
            Integer.BYTES * (1 + words.length + pairs.length) + Long.BYTES * words.length);
    out.putInt(words.length);
    for (long word : sortedWords) {
      out.putLong(word).putInt(tokens.count(word));
    }
    out.asIntBuffer().put(sortedPairs);
    return out.array();
  }

  static FileCounts fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    long[] words = new long[in.hasRemaining() ? in.getInt() : 0];
    int[] uses = new int[words.length];
    for (int word = 0; word < words.length; word++) {
      words[word] = in.getLong();
      uses[word] = in.getInt();
    }
    int[] pairs = new int[in.remaining() / Integer.BYTES];
    in.asIntBuffer().get(pairs);
    return new FileCounts(words, uses, pairs);
  }
}
