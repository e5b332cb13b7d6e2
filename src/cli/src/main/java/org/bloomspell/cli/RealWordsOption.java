package org.bloomspell.cli;

import org.bloomspell.check.CheckerBuilder;
import picocli.CommandLine.Option;

/** The option that {@code check}, {@code typos} and {@code lsp} share. */
final class RealWordsOption {
  @Option(
      names = "--real-words",
      description = "Also report a known word that its sentence shows to be wrong.")
  boolean wanted;

  CheckerBuilder applyTo(CheckerBuilder builder) {
    return wanted ? builder.realWords() : builder;
  }
}
