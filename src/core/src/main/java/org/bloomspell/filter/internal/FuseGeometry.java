package org.bloomspell.filter.internal;

/**
 * The table of a three-way binary fuse filter (Graf and Lemire, 2022): {@code segments} runs of
 * 2^{@code segmentLog} slots, each {@code width} bits wide.
 *
 * @param salt the number of the construction attempt that succeeded
 */
record FuseGeometry(int width, int segmentLog, long segments, int salt) {
  static final int ARITY = 3;
  private static final int MAX_SEGMENT_LOG = 18;

  /** Uses the paper's fitted segment length and slack. */
  static FuseGeometry forKeys(long keys, double epsilon) {
    int width = 1;
    while (Math.scalb(1.0, -width) > epsilon) {
      width++;
    }
    if (width > Long.SIZE) {
      throw new IllegalArgumentException(
          "a fuse filter cannot reach a rate of " + epsilon + "; the classic kind can");
    }
    double logKeys = StrictMath.log((double) Math.max(keys, 2));
    int segmentLog = Math.min(MAX_SEGMENT_LOG, (int) (logKeys / StrictMath.log(3.33) + 2.25));
    double slack = Math.max(1.125, 0.875 + 0.25 * StrictMath.log(1e6) / logKeys);
    long segments = (long) Math.ceil(keys * slack / (1 << segmentLog));
    return new FuseGeometry(width, segmentLog, Math.max(ARITY, segments), 0);
  }

  static boolean isValid(long bits, long parameter) {
    long width = parameter & 0xFF;
    long segmentLog = (parameter >>> 8) & 0xFFFFFF;
    return width >= 1
        && width <= Long.SIZE
        && segmentLog >= 1
        && segmentLog <= MAX_SEGMENT_LOG
        && bits % (width << segmentLog) == 0
        && bits / (width << segmentLog) >= ARITY;
  }

  static FuseGeometry decode(long bits, long parameter) {
    int width = (int) parameter & 0xFF;
    int segmentLog = (int) (parameter >>> 8) & 0xFF;
    return new FuseGeometry(
        width, segmentLog, (bits / width) >>> segmentLog, (int) (parameter >>> 32));
  }

  long parameter() {
    return width | ((long) segmentLog << 8) | ((long) salt << 32);
  }

  long slots() {
    return segments << segmentLog;
  }

  long bits() {
    return slots() * width;
  }

  /** Returns the next table to try. Every eighth is larger, so that construction always ends. */
  FuseGeometry retry() {
    return new FuseGeometry(
        width, segmentLog, segments + (salt % 8 == 7 ? 1 + segments / 100 : 0), salt + 1);
  }
}
