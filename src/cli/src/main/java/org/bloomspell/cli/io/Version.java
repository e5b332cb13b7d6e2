package org.bloomspell.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.bloomspell.io.Resources;

/** This release's number. */
public final class Version {
  private Version() {}

  public static String number() {
    return new String(Resources.bytes(Version.class, "cli/io/version.txt"), UTF_8).strip();
  }
}
