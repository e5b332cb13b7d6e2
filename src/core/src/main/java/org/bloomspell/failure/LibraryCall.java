package org.bloomspell.failure;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.function.Supplier;
import org.bloomspell.advice.Wording;

/** The edge of the exported API, where internal failures become the documented exceptions. */
public final class LibraryCall {
  private LibraryCall() {}

  public static <T> T run(Wording wording, Supplier<T> work) throws IOException {
    try {
      return work.get();
    } catch (Failure e) {
      throw e.asIoException(wording);
    } catch (Cancelled e) {
      throw new InterruptedIOException("the check was interrupted");
    }
  }
}
