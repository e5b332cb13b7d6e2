package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;

/** Decides whether a path may be replaced. */
public final class Overwrite {
  private static final int HEAD_BYTES = 1024;

  private Overwrite() {}

  /** Allows a file beside a filter to replace only another of its kind. */
  public static void byCompanion(Path path, int kind) throws IOException {
    check(
        path,
        kindOf(path) == kind,
        path.getFileName()
            + " exists and is not "
            + (kind == Header.WORD_GRAPH
                ? "a word graph"
                : kind == Header.CONTEXT ? "a context file" : "a file of parts")
            + ", so nothing was written; move it, or choose another name");
  }

  /** Returns the kind that a file's header names, or 0 if it is none of ours. */
  public static int kindOf(Path path) throws IOException {
    return Header.kindOf(head(path));
  }

  public static byte[] head(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  public static void check(Path path, boolean ours, Object refusal) throws IOException {
    Path target = AtomicFile.writableTarget(path);
    if (!ours && Files.exists(target) && Files.size(target) > 0) {
      throw new BadInputException(Message.of(refusal));
    }
  }
}
