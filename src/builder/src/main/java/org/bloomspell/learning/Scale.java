package org.bloomspell.learning;

import org.bloomspell.filter.internal.BitWriter;

/** Evenly spaced values, in nats. */
record Scale(double lowest, double step, int levels) {
  int level(double value) {
    return (int) Math.max(0, Math.min(levels - 1, Math.round((value - lowest) / step)));
  }

  double value(int level) {
    return lowest + step * level;
  }

  void write(BitWriter out) {
    out.write(levels, Short.SIZE);
    for (int level = 0; level < levels; level++) {
      out.write(Math.round(100 * value(level)) & 0xFFFF, Short.SIZE);
    }
  }
}
