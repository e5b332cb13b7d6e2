package org.bloomspell.filter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;

/** Seeded XXH64 of a key's UTF-8 bytes. */
public final class KeyHasher {
  private final Hasher64 xxh64;

  public KeyHasher(long seed) {
    xxh64 = Hashing.xxh64(seed);
  }

  public long hash(String key) {
    return xxh64.hashBytesToLong(key.getBytes(UTF_8));
  }
}
