package org.bloomspell.filter.endings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The prefixes at which sorted words part from each other, each with the common endings that follow
 * it. Endings are numbered from the most common, after the empty one, which is 0.
 */
final class Stems {
  static final int MAX_ENDINGS = 4096;
  static final int MAX_ENDINGS_A_STEM = 256;
  private static final int MIN_USES = 8;

  /** A suffix is counted only if at least one word in this many has it. */
  private static final int RAREST_SUFFIX = 20_000;

  /**
   * A prefix that has at least two endings.
   *
   * @param set the number of its set of endings
   * @param words the word that each of those endings makes
   */
  @SuppressWarnings("ArrayRecordComponent") // Stems are never compared, and there are millions.
  record Stem(int length, int set, int[] words) {}

  private interface Visitor {
    void prefix(int length, int firstWord, int endWord);
  }

  final List<Stem> all = new ArrayList<>();
  final List<byte[]> endings = new ArrayList<>();

  /** The words that end in each ending, whether or not a stem comes before it. */
  final int[] wordsEndingIn = new int[MAX_ENDINGS];

  /** Each distinct set of endings, as a string of their numbers in rising order. */
  final List<String> sets = new ArrayList<>();

  private final byte[][] words;
  private final SuffixTrie suffixes = new SuffixTrie();

  /** The longest suffix of each word that is in the trie. */
  private final int[] longest;

  Stems(byte[][] words) {
    this.words = words;
    this.longest = new int[words.length];
    findCommonSuffixes();
    int[] numbers = chooseEndings();
    Map<String, Integer> setNumbers = new HashMap<>();
    long[] found = new long[MAX_ENDINGS];
    forEachPrefix(
        (length, firstWord, endWord) -> {
          int count = 0;
          for (int word = firstWord; word < endWord; word++) {
            int suffix = suffixAfter(word, length);
            if (suffix >= 0 && numbers[suffix] >= 0) {
              found[count++] = ((long) numbers[suffix] << Integer.SIZE) | word;
            }
          }
          if (count > 1) {
            Arrays.sort(found, 0, count);
            add(length, found, Math.min(count, MAX_ENDINGS_A_STEM), setNumbers);
          }
        });
  }

  private void add(int length, long[] found, int count, Map<String, Integer> setNumbers) {
    char[] set = new char[count];
    int[] made = new int[count];
    for (int i = 0; i < count; i++) {
      set[i] = (char) (found[i] >>> Integer.SIZE);
      made[i] = (int) found[i];
    }
    int number =
        setNumbers.computeIfAbsent(
            new String(set),
            fresh -> {
              sets.add(fresh);
              return sets.size() - 1;
            });
    all.add(new Stem(length, number, made));
  }

  /**
   * A suffix can be common only if the one that is a byte shorter is, so they grow a byte at a
   * time.
   */
  private void findCommonSuffixes() {
    int least = Math.max(MIN_USES, words.length / RAREST_SUFFIX);
    int[] growing = IntStream.range(0, words.length).toArray();
    int count = growing.length;
    for (int length = 1; length <= Paradigms.LONGEST_ENDING && count > 0; length++) {
      IntTable uses = new IntTable();
      for (int i = 0; i < count; i++) {
        byte[] word = words[growing[i]];
        if (word.length > length) {
          uses.add(SuffixTrie.edge(longest[growing[i]], word[word.length - length]), 1);
        }
      }
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int number = growing[i];
        byte[] word = words[number];
        if (word.length > length
            && uses.get(SuffixTrie.edge(longest[number], word[word.length - length])) >= least) {
          longest[number] = suffixes.add(longest[number], word[word.length - length]);
          growing[kept++] = number;
        }
      }
      count = kept;
    }
  }

  /** Returns each suffix's number as an ending, or −1. */
  private int[] chooseEndings() {
    int[] uses = new int[suffixes.size()];
    forEachPrefix(
        (length, firstWord, endWord) -> {
          for (int word = firstWord; word < endWord; word++) {
            uses[Math.max(SuffixTrie.ROOT, suffixAfter(word, length))]++;
          }
        });
    uses[SuffixTrie.ROOT] = Integer.MAX_VALUE;
    int[] ending = new int[uses.length];
    Arrays.stream(longest).forEach(suffix -> ending[suffix]++);
    for (int suffix = ending.length - 1; suffix > 0; suffix--) {
      ending[suffixes.parent(suffix)] += ending[suffix];
    }
    int[] numbers = new int[uses.length];
    Arrays.fill(numbers, -1);
    IntStream.range(0, uses.length)
        .filter(suffix -> uses[suffix] >= MIN_USES)
        .boxed()
        .sorted(Comparator.comparingInt(suffix -> -uses[suffix]))
        .limit(MAX_ENDINGS)
        .forEachOrdered(
            suffix -> {
              numbers[suffix] = endings.size();
              wordsEndingIn[endings.size()] = ending[suffix];
              endings.add(suffixes.bytes(suffix));
            });
    return numbers;
  }

  /** Returns what follows a prefix of a word, or −1 if that is not a common suffix. */
  private int suffixAfter(int word, int prefixLength) {
    int length = words[word].length - prefixLength;
    int suffix = longest[word];
    while (suffixes.length(suffix) > length) {
      suffix = suffixes.parent(suffix);
    }
    return suffixes.length(suffix) == length ? suffix : -1;
  }

  /**
   * Visits each prefix at which words part, the longer first, with the range of words that have it.
   */
  private void forEachPrefix(Visitor visitor) {
    Deque<int[]> open = new ArrayDeque<>();
    for (int word = 1; word <= words.length; word++) {
      int shared = word == words.length ? 0 : sharedLetters(words[word - 1], words[word]);
      int first = word - 1;
      while (!open.isEmpty() && open.element()[0] > shared) {
        int[] lengthAndFirst = open.pop();
        first = lengthAndFirst[1];
        visitor.prefix(lengthAndFirst[0], first, word);
      }
      if (shared > (open.isEmpty() ? 0 : open.element()[0])) {
        open.push(new int[] {shared, first});
      }
    }
  }

  /** Returns the bytes that two words begin with, without the start of a letter that differs. */
  private static int sharedLetters(byte[] earlier, byte[] later) {
    int shared = Arrays.mismatch(earlier, later);
    while (shared > 0 && (later[shared] & 0xC0) == 0x80) {
      shared--;
    }
    return shared;
  }
}
