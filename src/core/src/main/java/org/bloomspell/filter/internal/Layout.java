package org.bloomspell.filter.internal;

/** How one kind of filter uses its bits. A cell is a bit, a counter or a fingerprint slot. */
public sealed interface Layout permits HashLayout, CompactLayout {
  /** Throws {@link IllegalArgumentException} if the bits cannot be those of such a filter. */
  static Layout of(Shape shape, Bits bits) {
    return switch (shape.kind()) {
      case CLASSIC -> new ClassicLayout(shape.bits(), shape.hashes());
      case PARTITIONED -> new PartitionedLayout(shape.bits() / shape.hashes(), shape.hashes());
      case BLOCKED -> new BlockedLayout(shape.bits() / BlockedLayout.BLOCK_BITS, shape.hashes());
      case COUNTING ->
          new CountingLayout(shape.bits() / CountingLayout.COUNTER_BITS, shape.hashes());
      case FUSE -> new FuseLayout(FuseGeometry.decode(shape.bits(), shape.parameter()));
      case COMPACT -> new CompactLayout(shape, bits);
    };
  }

  long cells();

  /** Counts the cells that are not zero. */
  default long occupied(Bits bits) {
    return bits.ones(0, cells());
  }

  double expectedEpsilon(Bits bits);
}
