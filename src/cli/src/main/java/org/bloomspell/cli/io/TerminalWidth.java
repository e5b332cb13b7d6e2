package org.bloomspell.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Finds how many columns the terminal has now, without loading a terminal library. */
final class TerminalWidth {
  private static final int USUAL = 80;

  private TerminalWidth() {}

  static int columns() {
    String reported = "";
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream rowsAndColumns = stty.getInputStream()) {
        reported = new String(rowsAndColumns.readAllBytes(), UTF_8).strip().replaceFirst(".* ", "");
      }
    } catch (IOException expected) {
      // Windows has no stty.
    }
    for (String columns : List.of(reported, System.getenv().getOrDefault("COLUMNS", ""))) {
      if (columns.matches("[1-9]\\d{0,3}")) {
        return Integer.parseInt(columns);
      }
    }
    return USUAL;
  }
}
