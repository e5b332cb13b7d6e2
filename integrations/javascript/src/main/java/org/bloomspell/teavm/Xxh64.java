package org.bloomspell.teavm;

import static org.bloomspell.teavm.Halves.carry;
import static org.bloomspell.teavm.Halves.highOfProduct;
import static org.bloomspell.teavm.Halves.rotated;

import java.util.Arrays;

/** XXH64 without {@code long} arithmetic. */
public final class Xxh64 {
  private static final int STRIPE = 32;

  // The halves of its five primes.
  private static final int HIGH_1 = 0x9E3779B1;
  private static final int LOW_1 = 0x85EBCA87;
  private static final int HIGH_2 = 0xC2B2AE3D;
  private static final int LOW_2 = 0x27D4EB4F;
  private static final int HIGH_3 = 0x165667B1;
  private static final int LOW_3 = 0x9E3779F9;
  private static final int HIGH_4 = 0x85EBCA77;
  private static final int LOW_4 = 0xC2B2AE63;
  private static final int HIGH_5 = 0x27D4EB2F;
  private static final int LOW_5 = 0x165667C5;

  private static final int[] LANE_ROTATIONS = {1, 7, 12, 18};

  private static final byte[][] SHORT = new byte[STRIPE][];

  static {
    Arrays.setAll(SHORT, byte[]::new);
  }

  private final Halves prime1 = new Halves().set(HIGH_1, LOW_1);
  private final Halves prime2 = new Halves().set(HIGH_2, LOW_2);
  private final Halves state = new Halves();
  private final Halves input = new Halves();

  /**
   * Hashes the first so many bytes. The result is overwritten by the next. The steps that every
   * word takes work on local numbers, each in a method that is small enough for JavaScript's
   * compilers to inline its arithmetic.
   */
  public Halves hash(byte[] bytes, int length, Halves seed) {
    int at = length & -STRIPE;
    if (at == 0) {
      state.set(seed).add(HIGH_5, LOW_5 + length);
    } else {
      hashStripes(bytes, at, seed);
      state.add(0, length);
    }
    for (; at + 8 <= length; at += 8) {
      mixEight(four(bytes, at + 4), four(bytes, at));
    }
    if (at + 4 <= length) {
      mixFour(four(bytes, at));
      at += 4;
    }
    for (; at < length; at++) {
      mixOne(bytes[at] & 0xFF);
    }
    return avalanche();
  }

  private void mixEight(int laneHigh, int laneLow) {
    int high = highOfProduct(laneHigh, laneLow, HIGH_2, LOW_2);
    int low = laneLow * LOW_2;
    int turnedLow = rotated(low, high, 31);
    high = state.high() ^ highOfProduct(rotated(high, low, 31), turnedLow, HIGH_1, LOW_1);
    low = state.low() ^ (turnedLow * LOW_1);
    turnedLow = rotated(low, high, 27);
    high = highOfProduct(rotated(high, low, 27), turnedLow, HIGH_1, LOW_1);
    low = turnedLow * LOW_1;
    state.set(high + HIGH_4 + carry(low, LOW_4), low + LOW_4);
  }

  private void mixFour(int lane) {
    int high = state.high() ^ highOfProduct(0, lane, HIGH_1, LOW_1);
    int low = state.low() ^ (lane * LOW_1);
    int turnedLow = rotated(low, high, 23);
    high = highOfProduct(rotated(high, low, 23), turnedLow, HIGH_2, LOW_2);
    low = turnedLow * LOW_2;
    state.set(high + HIGH_3 + carry(low, LOW_3), low + LOW_3);
  }

  private void mixOne(int lane) {
    int high = state.high() ^ highOfProduct(0, lane, HIGH_5, LOW_5);
    int low = state.low() ^ (lane * LOW_5);
    int turnedLow = rotated(low, high, 11);
    state.set(highOfProduct(rotated(high, low, 11), turnedLow, HIGH_1, LOW_1), turnedLow * LOW_1);
  }

  private Halves avalanche() {
    int low = state.low() ^ (state.high() >>> 1);
    int high = highOfProduct(state.high(), low, HIGH_2, LOW_2);
    low *= LOW_2;
    low ^= (high << 3) | (low >>> 29);
    high = highOfProduct(high ^ (high >>> 29), low, HIGH_3, LOW_3);
    return state.set(high, (low * LOW_3) ^ high);
  }

  private void hashStripes(byte[] bytes, int end, Halves seed) {
    Halves[] lanes = {
      new Halves().set(seed).add(prime1).add(prime2),
      new Halves().set(seed).add(prime2),
      new Halves().set(seed),
      new Halves().set(seed).add(~prime1.high(), -prime1.low())
    };
    for (int at = 0; at < end; at += 8) {
      lanes[at / 8 % 4].add(lane(bytes, at)).rotate(31).multiply(prime1);
    }
    state.set(0, 0);
    for (int i = 0; i < lanes.length; i++) {
      state.add(input.set(lanes[i]).rotate(LANE_ROTATIONS[i]));
    }
    for (Halves lane : lanes) {
      state
          .xor(lane.multiply(prime2).rotate(31).multiply(prime1))
          .multiply(prime1)
          .add(HIGH_4, LOW_4);
    }
  }

  private Halves lane(byte[] bytes, int at) {
    return input.set(four(bytes, at + 4), four(bytes, at)).multiply(prime2);
  }

  private static int four(byte[] bytes, int at) {
    return (bytes[at] & 0xFF)
        | ((bytes[at + 1] & 0xFF) << 8)
        | ((bytes[at + 2] & 0xFF) << 16)
        | (bytes[at + 3] << 24);
  }

  /**
   * Encodes a key for one lookup. A new array takes longer than the hash, so short ones are reused.
   */
  public static byte[] briefly(String key) {
    int length = key.length();
    if (length >= SHORT.length) {
      return utf8(key);
    }
    byte[] bytes = SHORT[length];
    for (int at = 0; at < length; at++) {
      char c = key.charAt(at);
      if (c >= 0x80) {
        return utf8(key);
      }
      bytes[at] = (byte) c;
    }
    return bytes;
  }

  /**
   * TeaVM's encoder is slow to start. Half a surrogate pair becomes a question mark, as in Java.
   */
  static byte[] utf8(String key) {
    byte[] bytes = new byte[key.length()];
    int size = 0;
    for (int at = 0; at < key.length(); at++) {
      int c = key.codePointAt(at);
      at += Character.charCount(c) - 1;
      c = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE ? '?' : c;
      int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
      if (more > 0 && bytes.length == key.length()) {
        bytes = Arrays.copyOf(bytes, 3 * key.length());
      }
      bytes[size++] = (byte) (more == 0 ? c : (0xFF80 >> more) | (c >> (6 * more)));
      while (more-- > 0) {
        bytes[size++] = (byte) (0x80 | ((c >> (6 * more)) & 0x3F));
      }
    }
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }
}
