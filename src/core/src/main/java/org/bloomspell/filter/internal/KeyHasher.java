package org.bloomspell.filter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Seeded XXH64 of a key's UTF-8 bytes. An ASCII key of 4 to 31 characters is its own UTF-8, so it
 * is hashed where it lies and a lookup allocates nothing; hash4j takes every other key.
 */
public final class KeyHasher {
  /** From this length on, XXH64 works in stripes. */
  private static final int STRIPE = 32;

  private static final long PRIME_1 = 0x9E3779B185EBCA87L;
  private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
  private static final long PRIME_3 = 0x165667B19E3779F9L;
  private static final long PRIME_4 = 0x85EBCA77C2B2AE63L;
  private static final long PRIME_5 = 0x27D4EB2F165667C5L;

  private final long seed;
  private final Hasher64 general;

  public KeyHasher(long seed) {
    this.seed = seed;
    this.general = Hashing.xxh64(seed);
  }

  public static byte[] bytes(String key) {
    return key.getBytes(UTF_8);
  }

  public static byte[] bytes(long key) {
    return ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(key).array();
  }

  public long seed() {
    return seed;
  }

  public long hash(String key) {
    int length = key.length();
    if (length >= STRIPE || length < Integer.BYTES) {
      return hashEncoded(key);
    }
    long hash = seed + PRIME_5 + length;
    long seen = 0;
    int at = 0;
    while (at + Long.BYTES <= length) {
      long low = four(key, at);
      long high = four(key, at + Integer.BYTES);
      seen |= low | high;
      hash = withLane(hash, low | (high << Integer.SIZE));
      at += Long.BYTES;
    }
    // Branches on the length are often mispredicted, so each step is computed, then kept or
    // dropped.
    long lane = four(key, (int) pick(length & 4, 4, at, 0));
    long tail = four(key, length - Integer.BYTES);
    seen |= lane | tail;
    hash =
        pick(length & 4, 4, Long.rotateLeft(hash ^ (lane * PRIME_1), 23) * PRIME_2 + PRIME_3, hash);
    int left = length & 3;
    tail >>>= Byte.SIZE * (Integer.BYTES - left);
    hash = pick(left, 1, withByte(hash, tail), hash);
    hash = pick(left, 2, withByte(hash, tail >>> Byte.SIZE), hash);
    hash = pick(left, 3, withByte(hash, tail >>> (2 * Byte.SIZE)), hash);
    return seen < 0 ? hashEncoded(key) : avalanche(hash);
  }

  public long hash(byte[] key) {
    return general.hashBytesToLong(key);
  }

  /** Hashes the first {@code length} bytes. */
  long hash(byte[] key, int length) {
    return general.hashBytesToLong(key, 0, length);
  }

  /** Hashes a number's eight bytes, the lowest first. */
  public long hash(long key) {
    return avalanche(withLane(seed + PRIME_5 + Long.BYTES, key));
  }

  private static long withLane(long hash, long lane) {
    long mixed = hash ^ (Long.rotateLeft(lane * PRIME_2, 31) * PRIME_1);
    return Long.rotateLeft(mixed, 27) * PRIME_1 + PRIME_4;
  }

  /** Packs four ASCII characters, or returns a negative number if one is not ASCII. */
  private static long four(String key, int at) {
    char a = key.charAt(at);
    char b = key.charAt(at + 1);
    char c = key.charAt(at + 2);
    char d = key.charAt(at + 3);
    return a | (b << 8) | (c << 16) | (d << 24) | ((0x7F - (a | b | c | d)) >> 31);
  }

  private static long pick(int have, int need, long ifEnough, long otherwise) {
    return ifEnough ^ ((ifEnough ^ otherwise) & ((have - need) >> 31));
  }

  private static long withByte(long hash, long lowest) {
    return Long.rotateLeft(hash ^ ((lowest & 0xFF) * PRIME_5), 11) * PRIME_1;
  }

  private static long avalanche(long hash) {
    long mixed = (hash ^ (hash >>> 33)) * PRIME_2;
    mixed = (mixed ^ (mixed >>> 29)) * PRIME_3;
    return mixed ^ (mixed >>> 32);
  }

  private long hashEncoded(String key) {
    return hash(bytes(key));
  }
}
