package org.bloomspell.filter.internal;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.filter.FilterKind;

/**
 * Everything about a filter but its contents.
 *
 * @param parameter what a fuse filter needs besides m and k; 0 for the other kinds
 */
public record Shape(
    FilterKind kind,
    long bits,
    int hashes,
    long seed,
    long capacity,
    double targetEpsilon,
    long parameter,
    KeyStyle style) {

  /** Says how two shapes differ in ways that place keys differently; empty if they do not. */
  public List<String> differencesFrom(Shape other) {
    List<String> differences = new ArrayList<>();
    compare("kind", kind, other.kind, differences);
    compare("bits", bits, other.bits, differences);
    compare("hashes", hashes, other.hashes, differences);
    compare("seed", Long.toUnsignedString(seed), Long.toUnsignedString(other.seed), differences);
    compare("verbatim", style.verbatim(), other.style.verbatim(), differences);
    compare("ignore case", style.ignoreCase(), other.style.ignoreCase(), differences);
    compare("locale", locale(), other.locale(), differences);
    return differences;
  }

  private String locale() {
    return style.language().isEmpty() ? "none" : style.language();
  }

  private static void compare(String name, Object ours, Object theirs, List<String> differences) {
    if (!ours.equals(theirs)) {
      differences.add(name + " (" + ours + " and " + theirs + ")");
    }
  }

  /** Returns whether a filter of this shape can exist, as a file's header must be checked. */
  public boolean isValid() {
    if (bits < 1
        || hashes < 1
        || hashes > Sizing.MAX_HASHES
        || capacity < 0
        || !(targetEpsilon > 0 && targetEpsilon < 1)) {
      return false;
    }
    return switch (kind) {
      case CLASSIC -> parameter == 0;
      case PARTITIONED -> parameter == 0 && bits >= hashes;
      case BLOCKED -> parameter == 0 && bits % BlockedLayout.BLOCK_BITS == 0;
      case COUNTING -> parameter == 0 && bits % CountingLayout.COUNTER_BITS == 0;
      case COMPACT -> parameter == 0 && hashes == 1 && bits % Long.SIZE == 0;
      case FUSE -> hashes == FuseGeometry.ARITY && FuseGeometry.isValid(bits, parameter);
    };
  }
}
