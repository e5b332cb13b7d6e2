package org.bloomspell.check.run;

import java.io.IOException;
import org.bloomspell.check.files.TestData;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.encoding.UndecodableException;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;

/** Explains what went wrong in checking a file. */
final class CheckFailures {
  private CheckFailures() {}

  /** Tests hold text in odd encodings on purpose. A file that a person names must still be read. */
  static boolean isBrokenOnPurpose(Source source, Throwable cause, Projects projects) {
    if (!(cause instanceof UndecodableException)
        || !projects.options().selection().wasFound(source)) {
      return false;
    }
    String place =
        TestData.placeOf(source.absolute(), TestData.baseOf(projects.folders().of(source)));
    return TestData.isAmongTests(place) || TestData.isInDataFolder(place);
  }

  /** Returns the message for whatever checking a file threw. */
  static Failure explain(Source source, Throwable cause) {

    if (cause instanceof IOException || cause instanceof IllegalArgumentException) {
      return new Failure(source.label(), (Exception) cause);
    }
    return cause instanceof Failure failure
        ? failure
        : cause instanceof VirtualMachineError
            ? tooBig(source)
            : new Failure(
                    Message.of(
                        source.label()
                            + ": internal error ("
                            + cause
                            + "); please report it, and meanwhile ",
                        Message.checkAsPlainText()))
                .causedBy(cause);
  }

  private static Failure tooBig(Source source) {
    return new Failure(
        Message.of(
            source.label() + ": too big or too deeply nested to parse in memory; ",
            Message.checkAsPlainText(),
            ", or raise Java's -Xmx"));
  }
}
