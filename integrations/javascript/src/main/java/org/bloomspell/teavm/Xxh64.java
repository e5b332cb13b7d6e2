package org.bloomspell.teavm;

import java.util.Arrays;
import org.teavm.jso.JSBody;

/** XXH64 in halves of 32 bits, since each step on a {@code long} would make a BigInt. */
final class Xxh64 {
  /** The five primes, each as its upper and its lower half. */
  private static final int[] PRIMES = {
    0x9E3779B1,
    0x85EBCA87,
    0xC2B2AE3D,
    0x27D4EB4F,
    0x165667B1,
    0x9E3779F9,
    0x85EBCA77,
    0xC2B2AE63,
    0x27D4EB2F,
    0x165667C5
  };

  private static final int STRIPE = 32;
  private static final int[] LANE_ROTATIONS = {1, 7, 12, 18};

  private int high;
  private int low;

  private Xxh64(int high, int low) {
    this.high = high;
    this.low = low;
  }

  static long hash(byte[] bytes, int length, long seed) {
    Xxh64 state = seed == 0 ? new Xxh64(0, 0) : new Xxh64((int) (seed >>> 32), (int) seed);
    int at = length / STRIPE * STRIPE;
    state = at == 0 ? state.addPrime(5) : stripes(bytes, at, state);
    state.add(0, length);
    for (; at + 8 <= length; at += 8) {
      state
          .xor(lane(bytes, at).multiply(2).rotate(31).multiply(1))
          .rotate(27)
          .multiply(1)
          .addPrime(4);
    }
    if (at + 4 <= length) {
      state.xor(new Xxh64(0, four(bytes, at)).multiply(1)).rotate(23).multiply(2).addPrime(3);
      at += 4;
    }
    for (; at < length; at++) {
      state.xor(new Xxh64(0, bytes[at] & 0xFF).multiply(5)).rotate(11).multiply(1);
    }
    state.low ^= state.high >>> 1;
    state.multiply(2);
    state.xor(new Xxh64(state.high >>> 29, (state.high << 3) | (state.low >>> 29))).multiply(3);
    return ((long) state.high << 32) | Integer.toUnsignedLong(state.low ^ state.high);
  }

  private static Xxh64 stripes(byte[] bytes, int end, Xxh64 seed) {
    Xxh64[] lanes = {
      seed.copy().addPrime(1).addPrime(2),
      seed.copy().addPrime(2),
      seed.copy(),
      seed.copy().add(~PRIMES[0], -PRIMES[1])
    };
    for (int at = 0; at < end; at += 8) {
      Xxh64 input = lane(bytes, at).multiply(2);
      lanes[at / 8 % 4].add(input.high, input.low).rotate(31).multiply(1);
    }
    Xxh64 state = new Xxh64(0, 0);
    for (int i = 0; i < lanes.length; i++) {
      Xxh64 rotated = lanes[i].copy().rotate(LANE_ROTATIONS[i]);
      state.add(rotated.high, rotated.low);
    }
    for (Xxh64 lane : lanes) {
      state.xor(lane.multiply(2).rotate(31).multiply(1)).multiply(1).addPrime(4);
    }
    return state;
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

  private static Xxh64 lane(byte[] bytes, int at) {
    return new Xxh64(four(bytes, at + 4), four(bytes, at));
  }

  private static int four(byte[] bytes, int at) {
    return (bytes[at] & 0xFF)
        | ((bytes[at + 1] & 0xFF) << 8)
        | ((bytes[at + 2] & 0xFF) << 16)
        | (bytes[at + 3] << 24);
  }

  private Xxh64 copy() {
    return new Xxh64(high, low);
  }

  private Xxh64 add(int otherHigh, int otherLow) {
    int sum = low + otherLow;
    high += otherHigh + (((low & otherLow) | ((low | otherLow) & ~sum)) >>> 31);
    low = sum;
    return this;
  }

  private Xxh64 addPrime(int number) {
    return add(PRIMES[2 * number - 2], PRIMES[2 * number - 1]);
  }

  /** Multiplies by one of the primes. */
  private Xxh64 multiply(int number) {
    int primeLow = PRIMES[2 * number - 1];
    high = upperHalf(low, primeLow) + high * primeLow + low * PRIMES[2 * number - 2];
    low *= primeLow;
    return this;
  }

  /** Returns the upper half of an unsigned product. Its lower half corrects a double's rounding. */
  @JSBody(
      params = {"a", "b"},
      script =
          "return Math.round(((a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0)) / 4294967296) | 0;")
  private static native int upperHalf(int a, int b);

  /** Takes a distance from 1 to 31. */
  private Xxh64 rotate(int distance) {
    int rotated = (high << distance) | (low >>> -distance);
    low = (low << distance) | (high >>> -distance);
    high = rotated;
    return this;
  }

  private Xxh64 xor(Xxh64 other) {
    high ^= other.high;
    low ^= other.low;
    return this;
  }
}
