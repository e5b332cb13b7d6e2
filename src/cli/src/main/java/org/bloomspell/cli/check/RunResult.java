package org.bloomspell.cli.check;

/** How a check ended, which decides the exit status. */
public enum RunResult {
  CLEAN(0),
  FINDINGS(1),
  FAILED(2);

  public final int status;

  RunResult(int status) {
    this.status = status;
  }

  static RunResult of(boolean failed, long findingsLeft) {
    if (failed) {
      return FAILED;
    }
    return findingsLeft > 0 ? FINDINGS : CLEAN;
  }
}
