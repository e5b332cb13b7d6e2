package org.bloomspell.filter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Seeded XXH64 of a key's bytes: UTF-8 for a string, and the lowest first for a number. */
public final class KeyHasher {
  private final long seed;
  private final Hasher64 xxh64;

  public KeyHasher(long seed) {
    this.seed = seed;
    this.xxh64 = Hashing.xxh64(seed);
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
    return hash(bytes(key));
  }

  public long hash(byte[] key) {
    return xxh64.hashBytesToLong(key);
  }

  /** Hashes the first so many bytes. */
  long hash(byte[] key, int length) {
    return xxh64.hashBytesToLong(key, 0, length);
  }

  public long hash(long key) {
    return xxh64.hashLongToLong(key);
  }
}
