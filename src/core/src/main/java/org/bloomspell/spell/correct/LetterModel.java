package org.bloomspell.spell.correct;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bloomspell.text.Letters;

/**
 * How likely some letters are as a word, by an interpolated Kneser-Ney model of distinct words.
 * Thread-safe.
 */
final class LetterModel {
  private static final int ORDER = 8;
  private static final double DISCOUNT = 0.85;
  private static final double ANY_LETTER = 1.0 / 100;
  private static final char EDGE = ' ';
  private static final int STRIDE = 4;
  private static final int WORDS_FOR_SCRIPTS = 1000;
  private static final double LEAST_SHARE_OF_A_SCRIPT = 0.05;

  /**
   * For each run of letters: its hash, its count, the counts of the runs one longer, and how many
   * those are.
   */
  private int[] runs = new int[STRIDE << 8];

  private int used;

  private final BitSet letters = new BitSet();
  private final Set<String> scripts = new HashSet<>();

  LetterModel(List<String> words) {

    int[] before = new int[ORDER];
    for (String word : words) {
      for (int at = 0; at <= word.length(); at++) {
        char letter = histories(word, at, before);
        makeRoom();
        // A shorter run counts once for each different letter before it.
        for (int order = ORDER - 1; order >= 0; order--) {
          int history = claim(before[order]);
          boolean fresh = runs[claim(next(before[order], -letter)) + 1]++ == 0;
          runs[history + 2]++;
          if (!fresh) {
            break;
          }
          runs[history + 3]++;
        }
      }
    }
    findScripts(words);
  }

  /** A few Greek letters in an English catalogue do not make it Greek. */
  private void findScripts(List<String> words) {
    Map<String, Integer> uses = new HashMap<>();
    int step = 1 + words.size() / WORDS_FOR_SCRIPTS;
    for (int i = 0; i < words.size(); i += step) {
      uses.merge(Letters.scriptOf(words.get(i).codePointAt(0)), step, Integer::sum);
    }
    uses.forEach(
        (script, count) -> {
          if (count >= LEAST_SHARE_OF_A_SCRIPT * words.size()) {
            scripts.add(script);
          }
        });
    letters.set('a', 'z' + 1, scripts.contains("LATIN"));
  }

  /** Hashes the runs of each length that end before a place, and returns the letter there. */
  private static char histories(String word, int at, int[] hashes) {
    hashes[0] = 1;
    for (int order = 1; order < ORDER; order++) {
      hashes[order] = next(hashes[order - 1], at < order ? EDGE : word.charAt(at - order));
    }
    return at < word.length() ? word.charAt(at) : EDGE;
  }

  private static int next(int hash, int letter) {
    int mixed = (hash + letter) * 0x9E3779B1;
    return (mixed ^ (mixed >>> 15)) | 1 << 31;
  }

  private int find(int hash) {
    int slot = (hash * STRIDE) & (runs.length - 1);
    while (runs[slot] != 0 && runs[slot] != hash) {
      slot = (slot + STRIDE) & (runs.length - 1);
    }
    return slot;
  }

  private int claim(int hash) {
    int slot = find(hash);
    used += runs[slot] == 0 ? 1 : 0;
    runs[slot] = hash;
    return slot;
  }

  /** Keeps a quarter of the table free, even after one more letter has added all of its runs. */
  private void makeRoom() {
    if (STRIDE * (used + 2 * ORDER) > runs.length / 4 * 3) {
      int[] old = runs;
      runs = new int[2 * old.length];
      for (int slot = 0; slot < old.length; slot += STRIDE) {
        if (old[slot] != 0) {
          int to = find(old[slot]);
          // In JavaScript, System.arraycopy makes an object for each call.
          for (int i = 0; i < STRIDE; i++) {
            runs[to + i] = old[slot + i];
          }
        }
      }
    }
  }

  /** Returns whether a word has a letter of a script that its words do not use. */
  boolean isForeign(String word) {
    for (int at = 0; at < word.length(); at++) {
      char letter = word.charAt(at);
      if (!letters.get(letter)
          && Character.isLetter(letter)
          && !scripts.contains(Letters.scriptOf(letter))) {
        return true;
      }
    }
    return false;
  }

  double logChance(String word) {
    int[] before = new int[ORDER];
    double sum = 0;
    for (int at = 0; at <= word.length(); at++) {
      char letter = histories(word, at, before);
      double chance = ANY_LETTER;
      for (int order = 0; order < ORDER; order++) {
        int history = find(before[order]);
        if (runs[history + 2] == 0) {
          break;
        }
        int count = runs[find(next(before[order], -letter)) + 1];
        // Where two runs share a hash, a history may seem to have no letter after it.
        int kinds = Math.max(1, runs[history + 3]);
        chance = (Math.max(0, count - DISCOUNT) + DISCOUNT * kinds * chance) / runs[history + 2];
      }
      sum += Math.log(chance);
    }
    return sum;
  }
}
