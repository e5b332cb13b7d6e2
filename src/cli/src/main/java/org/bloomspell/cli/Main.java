package org.bloomspell.cli;

import java.util.Arrays;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.ispell.Ispell;
import org.bloomspell.cli.ispell.IspellArguments;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.io.Leftovers;

/** Picks the command, runs it, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Runtime.getRuntime().addShutdownHook(new Thread(Leftovers::removeAll));
    System.exit(run(args, Streams.ofProcess()));
  }

  /** Returns 0 if all is well, 1 if words are unknown, and 2 if the job could not be done. */
  public static int run(String[] args, Streams given) {
    Streams streams = Arrays.asList(args).contains("--debug") ? given.debugging() : given;
    int status = Action.FINE;
    try {
      streams.user().dropOrphanedDictionaries();
      status = dispatch(args, streams);
      streams.out().flush();
    } catch (Output.Closed e) {
      return status;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      report(e, streams);
      return Action.FAILED;
    }
    return status;
  }

  private static int dispatch(String[] args, Streams streams) {
    if (IspellArguments.areMeant(args)) {
      Ispell.run(IspellArguments.parse(args), streams);
      return Action.FINE;
    }
    Action plain = PlainArguments.parse(args);
    return plain != null
        ? plain.run(streams)
        : Commands.parseAndRun(DocumentAction.withFilesLast(args), streams);
  }

  private static void report(Throwable e, Streams streams) {
    String message;
    if (e instanceof OutOfMemoryError) {
      message =
          "the job is too big for "
              + Runtime.getRuntime().maxMemory() / 1_000_000
              + " MB of memory; give Java more, as in JAVA_OPTS=-Xmx8g";
    } else if (e instanceof Failure || e instanceof IllegalArgumentException) {
      message = Message.from(e).worded(OptionWording.INSTANCE);
    } else {
      message = "internal error (" + e + "); please report it with the output of --debug";
    }
    try {
      streams.tell(message, e);
    } catch (Output.Closed | Failure expected) {
      // There is nowhere to write.
    }
  }
}
