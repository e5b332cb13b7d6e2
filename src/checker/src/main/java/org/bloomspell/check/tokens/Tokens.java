package org.bloomspell.check.tokens;

import java.util.Arrays;
import org.bloomspell.text.Identifiers;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/**
 * Every word of a text, with names split at camelCase boundaries, and how often each occurs in any
 * case. Tokens are numbered by position. Distinct words are numbered in the order in which they
 * first occur.
 */
public final class Tokens {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final char[] text;

  /** Each token's start, its end and its word. */
  private int[] tokens;

  private int size;

  private long[] hashes = new long[128];
  private int[] firsts = new int[128];
  private int[] counts = new int[128];
  private int words;

  /** A hash table of words, each plus one. */
  private int[] table = new int[256];

  public Tokens(char[] text) {
    this.text = text;
    this.tokens = new int[3 * (text.length / 6 + 1)];
    int at = 0;
    while (at < text.length) {
      char c = text[at];
      at =
          c < 'A' || (c < 0x80 ? (char) ((c | 0x20) - 'a') >= 26 : !isLetter(c))
              ? at + 1
              : take(at);
    }
  }

  private static boolean isLetter(char c) {
    return Character.isLetter(c) && !Letters.isUnspaced(c) && !Letters.isApostrophe(c);
  }

  /** Returns a character, or a line end beyond either edge. */
  public char at(int index) {
    return index >= 0 && index < text.length ? text[index] : '\n';
  }

  /**
   * Most tokens are small ASCII letters after at most one capital, and are hashed as they are read.
   */
  private int take(int start) {
    char[] all = text;
    long sum = all[start] | 0x20;
    int end = start + 1;
    char c = ' ';
    while (end < all.length && (char) ((c = all[end]) - 'a') < 26) {
      sum = sum * MULTIPLIER + c;
      end++;
    }
    if (all[start] >= 0x80 || c >= 0x80 || c == '\'' || (end == start + 1 && c >= 'A')) {
      return takeOther(start);
    }
    add(start, end, mixed(sum));
    return end;
  }

  private int takeOther(int start) {
    int end = Identifiers.endOfWord(text, start, text.length);
    add(start, end, hash(text, start, end));
    return Identifiers.afterEnding(text, end, text.length);
  }

  private void add(int start, int end, long hash) {
    int slot = slot(hash);
    int word = table[slot] - 1;
    if (word < 0) {
      word = words++;
      table[slot] = words;
      hashes[word] = hash;
      firsts[word] = size;
      if (words == hashes.length) {
        grow();
      }
    }
    counts[word]++;
    if (3 * size == tokens.length) {
      tokens = Arrays.copyOf(tokens, 6 * size);
    }
    tokens[3 * size] = start;
    tokens[3 * size + 1] = end;
    tokens[3 * size++ + 2] = word;
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, 4 * words);
    firsts = Arrays.copyOf(firsts, 4 * words);
    counts = Arrays.copyOf(counts, 4 * words);
    table = new int[8 * words];
    for (int word = 0; word < words; word++) {
      table[slot(hashes[word])] = word + 1;
    }
  }

  private int slot(long hash) {
    int slot = (int) hash & (table.length - 1);
    while (table[slot] != 0 && hashes[table[slot] - 1] != hash) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  public static long hash(String word) {
    return hash(word.toCharArray(), 0, word.length());
  }

  public static long hash(char[] text, int start, int end) {
    long hash = 0;
    for (int at = start; at < end; at++) {
      char c = text[at];
      int folded = c < 0x80 ? c | 0x20 : Letters.isApostrophe(c) ? '\'' : Character.toLowerCase(c);
      hash = hash * MULTIPLIER + folded;
    }
    return mixed(hash);
  }

  private static long mixed(long sum) {
    long hash = (sum ^ (sum >>> 32)) * MULTIPLIER;
    return hash ^ (hash >>> 32);
  }

  public char[] text() {
    return text;
  }

  public int size() {
    return size;
  }

  public int start(int token) {
    return tokens[3 * token];
  }

  public int end(int token) {
    return tokens[3 * token + 1];
  }

  /** Returns the token that starts at an index, or −1. */
  public int startingAt(int index) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < size && start(low) == index ? low : -1;
  }

  public int word(int token) {
    return tokens[3 * token + 2];
  }

  public String written(int token) {
    return new String(text, start(token), end(token) - start(token));
  }

  public int words() {
    return words;
  }

  public long hashOf(int word) {
    return hashes[word];
  }

  /** Returns the hash of a token's word, or 0 beyond either edge. */
  public long hashAt(int token) {
    return token >= 0 && token < size ? hashes[word(token)] : 0;
  }

  public int countOf(int word) {
    return counts[word];
  }

  public int lengthOf(int word) {
    return end(firsts[word]) - start(firsts[word]);
  }

  /** Returns a word in lower case, and in the spelling that keys use. */
  public String keyOf(int word, WordRules rules) {
    return rules.normalizeToLower(written(firsts[word]));
  }

  public boolean isAscii(int word) {
    for (int at = start(firsts[word]); at < end(firsts[word]); at++) {
      if (Character.isLetter(text[at]) && text[at] >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns how often the word with a hash occurs. */
  public int count(long hash) {
    int word = table[slot(hash)] - 1;
    return word < 0 ? 0 : counts[word];
  }
}
