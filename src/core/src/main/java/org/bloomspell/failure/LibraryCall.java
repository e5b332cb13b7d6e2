package org.bloomspell.failure;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.function.Supplier;
import org.bloomspell.advice.Wording;

/** The edge of the exported API, where internal failures become the documented exceptions. */
public final class LibraryCall {
  private LibraryCall() {}

  /** Runs some work, and adds a file's name to the message of any failure. */
  public static <T> T about(Object file, Wording wording, Failure.FileWork<T> work)
      throws IOException {
    return run(wording, () -> Failure.about(file, work));
  }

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
