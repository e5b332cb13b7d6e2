package org.bloomspell.failure;

/** Ends work that nobody is waiting for any more. */
public final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Long loops call this, so that an interrupted thread stops soon. It stays interrupted. */
  public static void ifInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Cancelled();
    }
  }
}
