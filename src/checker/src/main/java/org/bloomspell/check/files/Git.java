package org.bloomspell.check.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.failure.Cancelled;
import org.jspecify.annotations.Nullable;

/** Runs Git, for the questions that only it can answer exactly. */
final class Git {
  private Git() {}

  /**
   * Returns what a command prints, or null if it fails.
   *
   * @throws IOException if Git is not installed
   */
  static byte @Nullable [] bytes(Path folder, List<String> arguments) throws IOException {
    // A repository's settings can name a program to watch its files, which must not be run.
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false", "--literal-pathspecs"));
    command.addAll(arguments);
    ProcessBuilder git =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // In a hook these are set for one repository, and may be relative to its root.
    git.environment()
        .keySet()
        .removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_DIFF_OPTS"));
    // During `git commit -a` or `git commit FILE`, a hook's index is a temporary one.
    String index = System.getenv("GIT_INDEX_FILE");
    if (index != null && isWorkingRepository(folder)) {
      git.environment().put("GIT_INDEX_FILE", Path.of(index).toAbsolutePath().toString());
    }
    Process process = git.start();
    process.getOutputStream().close();
    byte[] output = process.getInputStream().readAllBytes();
    try {
      return process.waitFor() == 0 ? output : null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    }
  }

  private static boolean isWorkingRepository(Path folder) {
    Path root = Path.of("").toAbsolutePath();
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    return folder.equals(root);
  }
}
