package org.bloomspell.teavm;

import java.util.Arrays;

/** XXH64 without {@code long} arithmetic. */
public final class Xxh64 {
  private static final int STRIPE = 32;
  private static final int[] LANE_ROTATIONS = {1, 7, 12, 18};

  private static final byte[][] SHORT = new byte[STRIPE][];

  static {
    Arrays.setAll(SHORT, byte[]::new);
  }

  private final Halves prime1 = new Halves().set(0x9E3779B1, 0x85EBCA87);
  private final Halves prime2 = new Halves().set(0xC2B2AE3D, 0x27D4EB4F);
  private final Halves prime3 = new Halves().set(0x165667B1, 0x9E3779F9);
  private final Halves prime4 = new Halves().set(0x85EBCA77, 0xC2B2AE63);
  private final Halves prime5 = new Halves().set(0x27D4EB2F, 0x165667C5);
  private final Halves state = new Halves();
  private final Halves input = new Halves();

  /** Hashes the first so many bytes. The result is overwritten by the next. */
  public Halves hash(byte[] bytes, int length, Halves seed) {
    int at = length / STRIPE * STRIPE;
    if (at == 0) {
      state.set(seed).add(prime5);
    } else {
      hashStripes(bytes, at, seed);
    }
    state.add(0, length);
    for (; at + 8 <= length; at += 8) {
      state
          .xor(lane(bytes, at).rotate(31).multiply(prime1))
          .rotate(27)
          .multiply(prime1)
          .add(prime4);
    }
    if (at + 4 <= length) {
      state
          .xor(input.set(0, four(bytes, at)).multiply(prime1))
          .rotate(23)
          .multiply(prime2)
          .add(prime3);
      at += 4;
    }
    for (; at < length; at++) {
      state.xor(input.set(0, bytes[at] & 0xFF).multiply(prime5)).rotate(11).multiply(prime1);
    }
    state.xor(0, state.high() >>> 1).multiply(prime2).xorShift(29).multiply(prime3);
    return state.xor(0, state.high());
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
      state.xor(lane.multiply(prime2).rotate(31).multiply(prime1)).multiply(prime1).add(prime4);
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
