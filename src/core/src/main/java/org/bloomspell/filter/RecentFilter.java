package org.bloomspell.filter;

import java.util.function.UnaryOperator;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.ClassicLayout;
import org.bloomspell.filter.internal.HeapBits;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Shape;

/**
 * Answers "has this key been seen lately?" for an endless stream, by emptying itself whenever a
 * chosen share of its bits is set. It forgets, so it is not a {@link Filter} and cannot be saved or
 * used as a dictionary. Safe to share between threads.
 */
public final class RecentFilter {
  private static final double DEFAULT_FILL = 0.75;

  private final HeapBits bits;
  private final ClassicLayout layout;
  private final KeyHasher hasher;
  private final UnaryOperator<String> folding;
  private final double resetFill;
  private long ones;

  private RecentFilter(Shape shape, double resetFill) {
    this.bits = Bits.allocate(shape.bits());
    this.layout = new ClassicLayout(shape.bits(), shape.hashes());
    this.hasher = new KeyHasher(shape.seed());
    this.folding = shape.style().ignoreCase() ? shape.style()::key : UnaryOperator.identity();
    this.resetFill = resetFill;
  }

  /**
   * Returns an empty filter that resets at 75% fill. See {@link #create(FilterOptions, double)}.
   */
  public static RecentFilter create(FilterOptions options) {
    return create(options, DEFAULT_FILL);
  }

  /**
   * Returns an empty filter. A filter at capacity is half full; just before a reset the
   * false-positive probability is {@code resetFill} to the power k.
   *
   * @throws IllegalArgumentException unless the options give a classic filter a capacity or a size,
   *     and {@code resetFill} lies strictly between 0 and 1
   */
  public static RecentFilter create(FilterOptions options, double resetFill) {
    if (!(resetFill > 0 && resetFill < 1)) {
      throw new IllegalArgumentException("the fill must lie between 0 and 1, not " + resetFill);
    }
    if (options.plan().kind() != FilterKind.CLASSIC) {
      throw new IllegalArgumentException("only the classic kind can reset itself");
    }
    return new RecentFilter(options.plan().emptyShape(), resetFill);
  }

  /** Records a key, and returns true if it was certainly not seen since the last reset. */
  public synchronized boolean add(String key) {
    long hash = hasher.hash(folding.apply(key));
    if (layout.contains(bits, hash)) {
      return false;
    }
    if (fill() >= resetFill) {
      bits.clear();
      ones = 0;
    }
    ones += layout.add(bits, hash);
    return true;
  }

  /** Returns true for every key added since the last reset, and for some others. */
  public synchronized boolean mightContain(String key) {
    return layout.contains(bits, hasher.hash(folding.apply(key)));
  }

  /** Returns the share of bits that are set. */
  public synchronized double fill() {
    return (double) ones / layout.cells();
  }
}
