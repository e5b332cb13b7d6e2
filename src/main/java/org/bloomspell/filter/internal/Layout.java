package org.bloomspell.filter.internal;

/** Where one kind of filter keeps a hash. A cell is a bit, a counter or a fingerprint slot. */
public sealed interface Layout permits GrowableLayout, FuseLayout {
  static Layout of(Shape shape) {
    return switch (shape.kind()) {
      case CLASSIC -> new ClassicLayout(shape.bits(), shape.hashes());
      case PARTITIONED -> new PartitionedLayout(shape.bits() / shape.hashes(), shape.hashes());
      case BLOCKED -> new BlockedLayout(shape.bits() / BlockedLayout.BLOCK_BITS, shape.hashes());
      case COUNTING ->
          new CountingLayout(shape.bits() / CountingLayout.COUNTER_BITS, shape.hashes());
      case FUSE -> new FuseLayout(FuseGeometry.decode(shape.bits(), shape.parameter()));
    };
  }

  boolean contains(Bits bits, long hash);

  /** Answers for the first so many hashes, from an index of the answers on. It may change them. */
  default void containsEach(Bits bits, long[] hashes, int count, boolean[] answers, int from) {
    for (int key = 0; key < count; key++) {
      answers[from + key] = contains(bits, hashes[key]);
    }
  }

  /** Returns the cells that a lookup of this hash reads. */
  long[] positions(long hash);

  long cells();

  default long cell(Bits bits, long position) {
    return bits.shifted(position) & 1;
  }

  /** Counts the cells that are not zero. */
  default long occupied(Bits bits) {
    return bits.ones(0, cells());
  }

  double expectedFpp(Bits bits);
}
