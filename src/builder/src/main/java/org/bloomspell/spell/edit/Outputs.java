package org.bloomspell.spell.edit;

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
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.LoadedFile;

/** Decides whether a command's result may replace a path. */
public final class Outputs {
  private static final int PAGE_HEAD_BYTES = 1024;

  private Outputs() {}

  /** Allows a filter to replace an empty file, a filter, or a file named .bloom. */
  public static void byFilter(Path path, boolean force) throws IOException {
    byte[] head = LoadedFile.head(path);
    boolean ours =
        (Header.hasMagic(head) && Header.kindOf(head) < Header.WORD_GRAPH)
            || path.toString().endsWith(".bloom");
    check(
        path,
        ours || force,
        Message.of(
            "it exists and is not a filter, so it stays as it is; choose another name",
            Message.offer("", ", or give build or merge ", Setting.FORCE.on())));
  }

  /** Allows a page, and the files beside it, to replace an earlier page that has the same mark. */
  public static void byPage(Path page, String mark, List<Path> beside, boolean force)
      throws IOException {
    boolean ours = force || hasMark(page, mark);
    for (Path path : Stream.concat(Stream.of(page), beside.stream()).toList()) {
      check(
          path,
          ours,
          Message.of(
              path.getFileName() + " is there already; choose another folder",
              Message.offer("", ", or use ", Setting.FORCE.on())));
    }
  }

  private static boolean hasMark(Path page, String mark) throws IOException {
    if (!Files.isRegularFile(page)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(page)) {
      return new String(in.readNBytes(PAGE_HEAD_BYTES), ISO_8859_1).contains(mark);
    }
  }

  private static void check(Path path, boolean ours, Message refusal) throws IOException {
    Path target = AtomicFile.writableTarget(path);
    if (!ours && Files.exists(target) && Files.size(target) > 0) {
      throw new BadInputException(refusal);
    }
  }

  public static boolean isSame(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  /** Refuses to write over an input, under any of its names. */
  public static void notInput(Path output, Path input) throws IOException {
    if (isSame(output, input)) {
      throw new IOException(
          input.getFileName() + " is both an input and an output; choose another name");
    }
  }
}
