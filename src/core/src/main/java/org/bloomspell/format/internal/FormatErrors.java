package org.bloomspell.format.internal;

import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.FilterFormatException.Reason;

/** The wording of each way that a file can be unusable. */
public final class FormatErrors {
  private FormatErrors() {}

  public static FilterFormatException notAFilter(String advice) {
    return new FilterFormatException(Reason.NOT_A_FILTER, "not a Bloomspell filter; " + advice);
  }

  static FilterFormatException tooNew(String what) {
    return new FilterFormatException(
        Reason.TOO_NEW, what + " is too new for this release; upgrade Bloomspell");
  }

  static FilterFormatException truncated(long found, long needed) {
    return new FilterFormatException(
        Reason.TRUNCATED,
        "truncated: it ends after " + found + " of " + needed + " bytes; copy or build it again");
  }

  public static FilterFormatException corrupt(String cause) {
    return new FilterFormatException(
        Reason.CORRUPT, "corrupt: " + cause + "; copy or build it again");
  }
}
