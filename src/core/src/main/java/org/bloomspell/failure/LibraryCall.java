package org.bloomspell.failure;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.function.Supplier;
import org.bloomspell.advice.Wording;

/** The edge of the exported API, where internal failures become the documented exceptions. */
public final class LibraryCall {
  private static final Map<String, String> OPTIONAL_LIBRARIES =
      Map.of(
          "org/commonmark/", "org.commonmark:commonmark",
          "org/jsoup/", "org.jsoup:jsoup",
          "org/apache/commons/io/", "commons-io:commons-io",
          "org/apache/commons/csv/", "org.apache.commons:commons-csv",
          "org/apache/commons/compress/", "org.apache.commons:commons-compress",
          "org/tukaani/", "org.tukaani:xz",
          "com/fasterxml/jackson/", "com.fasterxml.jackson.dataformat:jackson-dataformat-toml");

  private LibraryCall() {}

  public static <T> T run(Wording wording, Supplier<T> work) throws IOException {
    try {
      return work.get();
    } catch (Failure e) {
      throw e.asIoException(wording);
    } catch (Cancelled e) {
      throw new InterruptedIOException("the check was interrupted");
    } catch (NoClassDefFoundError e) {
      // A class that failed to load once names the missing one only in its cause.
      String missing = (e + " " + e.getCause()).replace('.', '/');
      for (Map.Entry<String, String> library : OPTIONAL_LIBRARIES.entrySet()) {
        if (missing.contains(library.getKey())) {
          throw new IllegalStateException(
              "this needs the optional library "
                  + library.getValue()
                  + "; add it to the dependencies, or depend on org.bloomspell:bloomspell-all",
              e);
        }
      }
      throw e;
    }
  }
}
