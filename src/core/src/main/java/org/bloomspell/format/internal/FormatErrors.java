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
    return truncated("after " + found + " of " + needed + " bytes");
  }

  static FilterFormatException truncated(String where) {
    return new FilterFormatException(
        Reason.TRUNCATED, "truncated: it ends " + where + "; copy or build it again");
  }

  /** Returns the error for a fault inside a part of a file whose own size was right. */
  public static FilterFormatException within(String part, FilterFormatException fault) {
    return fault.reason() == Reason.TOO_NEW ? fault : corrupt("there is damage in its " + part);
  }

  public static FilterFormatException corrupt(String cause) {
    return new FilterFormatException(
        Reason.CORRUPT, "corrupt: " + cause + "; copy or build it again");
  }
}
