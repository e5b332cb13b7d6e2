package org.bloomspell.cli.shell;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.catalog.PrivateFolder;
import org.bloomspell.spell.store.BundledSources;

/**
 * Keeps the names of commands, and the paths that they took, from one run of the shell to the next.
 * Words may be passwords, so they stay in memory.
 */
record HistoryFile(Path file, Streams streams) {
  private static final int MOST_LINES = 500;

  static HistoryFile ofUser(Streams streams) {
    return new HistoryFile(streams.user().state().resolve("history"), streams);
  }

  /** Returns the lines that are kept, the oldest first. */
  List<String> read() {
    try {
      return Files.readAllLines(file).stream().filter(line -> line.startsWith(":")).toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  /** Adds what is kept of a line, if anything is, and drops whatever else the file holds. */
  void add(String line) {
    List<String> lines = new ArrayList<>(read());
    kept(line)
        .filter(last -> lines.isEmpty() || !lines.get(lines.size() - 1).equals(last))
        .ifPresent(lines::add);
    try {
      PrivateFolder.create(file.resolveSibling(""));
      Files.write(file, lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()));
    } catch (IOException expected) {
      // The shell works as well without it.
    }
  }

  private Optional<String> kept(String line) {
    String[] parts = line.strip().split("\\s+", 2);
    return ShellVerb.named(parts[0])
        .map(
            verb ->
                verb.label()
                    + (verb.takesPath() && parts.length > 1 && isPath(parts[1])
                        ? " " + parts[1]
                        : ""));
  }

  private boolean isPath(String typed) {
    String name = Arguments.path(streams, Arguments.whole(typed));
    return BundledSources.NAMES.contains(name) || new File(name).isFile();
  }
}
