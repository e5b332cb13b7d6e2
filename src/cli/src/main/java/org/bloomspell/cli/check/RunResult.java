package org.bloomspell.cli.check;

/** How a check ended, which decides the exit status. */
public enum RunResult {
  CLEAN,
  FINDINGS,
  FAILED;

  static RunResult of(boolean failed, long findingsLeft) {
    if (failed) {
      return FAILED;
    }
    return findingsLeft > 0 ? FINDINGS : CLEAN;
  }
}
