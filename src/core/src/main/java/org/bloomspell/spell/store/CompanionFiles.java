package org.bloomspell.spell.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bloomspell.context.ContextModel;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that were built for one filter, or throws with the reason why one cannot be used.
 */
public final class CompanionFiles {
  private CompanionFiles() {}

  public static WordGraph readGraph(Path path, Filter filter) throws IOException {
    try (InputStream in = open(path)) {
      return readGraph(in, Files.size(path), path.toString(), filter);
    }
  }

  /** Does the same from a stream. The name is for messages. */
  public static WordGraph readGraph(InputStream in, long size, String name, Filter filter)
      throws IOException {
    WordGraphFile file;
    try {
      file = WordGraphFile.read(in, size);
    } catch (IOException e) {
      throw explain(name, e, "a word graph");
    }
    checkFresh(file.filterChecksum() == checksum(filter), name);
    return file.graph();
  }

  /** Returns null if there is no such file, as most dictionaries have none. */
  public static @Nullable ContextModel readContext(Path path, Filter filter) throws IOException {
    if (!Files.exists(path)) {
      return null;
    }
    try (InputStream in = open(path)) {
      return readContext(in, Files.size(path), path.toString(), filter);
    }
  }

  /** Does the same from a stream. A model that names no filter fits any. */
  public static ContextModel readContext(
      InputStream in, long size, String name, @Nullable Filter filter) throws IOException {
    ContextModel model;
    try {
      Envelope envelope = Envelope.open(in, size);
      model = new ContextModel(envelope.header(), envelope.readPayload());
    } catch (IOException e) {
      throw explain(name, e, "a context file");
    } catch (IllegalArgumentException e) {
      throw new IOException(name + " is damaged, or not a context file", e);
    }
    long wanted = model.header().parameter();
    checkFresh(wanted == 0 || filter == null || wanted == checksum(filter), name);
    return model;
  }

  private static InputStream open(Path path) throws IOException {
    try {
      return Files.newInputStream(path);
    } catch (IOException e) {
      throw new IOException(path + (Files.exists(path) ? " cannot be read" : " is missing"), e);
    }
  }

  private static IOException explain(String name, IOException cause, String kind) {
    FilterFormatException.Reason reason =
        cause instanceof FilterFormatException format ? format.reason() : null;
    return new IOException(
        name
            + (reason == null
                ? " cannot be read"
                : reason == FilterFormatException.Reason.TOO_NEW
                    ? " is too new for this release"
                    : reason == FilterFormatException.Reason.NOT_A_FILTER
                        ? " is damaged, or not " + kind
                        : " is damaged"),
        cause);
  }

  private static void checkFresh(boolean fresh, String name) throws IOException {
    if (!fresh) {
      throw new IOException(name + " is stale (it was built for another filter)");
    }
  }

  static long checksum(Filter filter) throws IOException {
    return Envelope.payloadChecksum(StoredFilter.of(filter).bits());
  }
}
