package org.bloomspell.format.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;

/** Decides whether a path may be replaced. Every command asks here before it writes a result. */
public final class Overwrite {
  private static final int HEAD_BYTES = 1024;

  private Overwrite() {}

  /** Allows a filter to replace an empty file, a filter, or a file named .bloom. */
  public static void byFilter(Path path, boolean force) throws IOException {
    int kind = kindOf(path);
    boolean ours = (kind > 0 && kind < Header.WORD_GRAPH) || path.toString().endsWith(".bloom");
    check(
        path,
        ours || force,
        Message.of(
            "it exists and is not a filter, so it stays as it is; choose another name",
            Message.offer("", ", or give build or merge ", Setting.FORCE.on())));
  }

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

  /** Allows a page, and the files beside it, to replace an earlier page that has the same mark. */
  public static void byPage(Path page, String mark, List<Path> beside, boolean force)
      throws IOException {
    boolean ours = force || new String(head(page), ISO_8859_1).contains(mark);
    for (Path path : Stream.concat(Stream.of(page), beside.stream()).toList()) {
      check(
          path,
          ours,
          Message.of(
              path.getFileName() + " is there already; choose another folder",
              Message.offer("", ", or use ", Setting.FORCE.on())));
    }
  }

  /** Refuses to write over an input, under any of its names. */
  public static void notInput(Path output, Path input) throws IOException {
    if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
      throw new IOException(
          input.getFileName() + " is both an input and an output; choose another name");
    }
  }

  /** Returns the kind that a file's header names, or 0 if it is none of ours. */
  public static int kindOf(Path path) throws IOException {
    return Header.kindOf(head(path));
  }

  private static byte[] head(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  private static void check(Path path, boolean ours, Object refusal) throws IOException {
    Path target = AtomicFile.writableTarget(path);
    if (!ours && Files.exists(target) && Files.size(target) > 0) {
      throw new BadInputException(Message.of(refusal));
    }
  }
}
