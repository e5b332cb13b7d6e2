package org.bloomspell.cli;

import org.bloomspell.cli.io.Streams;
import picocli.CommandLine.Option;

/** A command, with the options that all of them have. */
abstract class Action {
  static final int FINE = 0;
  static final int UNKNOWN_WORDS = 1;
  static final int FAILED = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(names = "--debug", order = 101, description = "Show a stack trace with an error.")
  boolean debug;

  /** Does the job, and returns the exit status. */
  abstract int run(Streams streams);
}
