package org.bloomspell.suggest;

/** The width and depth of a search for corrections. */
public enum Effort {
  /** Finds what one typing error, or two small ones, would explain. */
  SLIP(9, 900, 4, 1150),

  /** Finds the word for one of two that are run together. */
  PART(4, 600, 1, 700),

  /** Allows costlier edits than {@link #SLIP}, and keeps few partial words, so it is as quick. */
  BRIEF(8, 800, 6, 2000),
  /**
   * Does the same without looking a letter ahead, in a third of the time, for what is seldom a
   * typo.
   */
  TERM(8, 800, 6, 2000),

  /** Does the same for a word that programs use widely, whose neighbours are not worth reading. */
  JARGON(8, 800, 6, 2000),

  /** Also finds words that were spelled by ear. */
  FULL(70, 900, 15, 1 << 14),

  /** Keeps unlikelier words than {@link #FULL} too, for a context that may speak for them. */
  WIDE(140, 1100, 25, 1 << 14),
  /** Finds what the start of a word may stand for. */
  START(12, 900, 12, 1400),

  /** Finds what an unknown word of a line may stand for. */
  LINE(40, 1250, 14, 2600),
  /** Finds what a known word of a line may stand for. */
  NEAR_LINE(14, 1000, 8, 1400);

  private final int beam;
  private final int width;
  private final int pool;
  private final int reach;

  Effort(int beam, int width, int pool, int reach) {
    this.beam = beam;
    this.width = width;
    this.pool = pool;
    this.reach = reach;
  }

  /** Returns how many partial words are kept at each typed letter. */
  int beam() {
    return beam;
  }

  /** Returns how far behind the best they may fall. */
  int width() {
    return width;
  }

  /** Returns how many whole words are kept for the final ranking. */
  int pool() {
    return pool;
  }

  /** Returns the most that the edits may cost. */
  public int reach() {
    return reach;
  }
}
