package org.bloomspell.spell.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphFile;
import org.jspecify.annotations.Nullable;

/** The pair of files that make a dictionary: NAME.bloom, and perhaps NAME.words. */
public final class DictionaryFiles {
  public static final String GRAPH_SUFFIX = ".words";

  private DictionaryFiles() {}

  public static Path graphPath(Path filter) {
    String name = String.valueOf(filter.getFileName());
    return filter.resolveSibling(
        (name.endsWith(".bloom") ? name.substring(0, name.lastIndexOf('.')) : name) + GRAPH_SUFFIX);
  }

  /** Writes both files in full before it replaces either. */
  public static void write(Path path, Filter filter, @Nullable WordGraph graph) throws IOException {
    try (AtomicFile filterFile = AtomicFile.create(path)) {
      FilterFile.write(filter, filterFile.stream());
      if (graph != null) {
        filterFile.sync();
        try (AtomicFile graphFile = AtomicFile.create(graphPath(path))) {
          new WordGraphFile(graph, checksum(filter)).write(graphFile.stream());
          graphFile.commit();
        }
      }
      filterFile.commit();
    }
  }

  /** Reads a filter's graph, or throws with the reason why it cannot be used. */
  static WordGraph readGraph(Path filterPath, long filterChecksum) throws IOException {
    Path path = graphPath(filterPath);
    if (!Files.exists(path)) {
      throw new IOException(path + " is missing");
    }
    WordGraphFile file;
    try (InputStream in = Files.newInputStream(path)) {
      file = WordGraphFile.read(in, Files.size(path));
    } catch (FilterFormatException e) {
      throw new IOException(
          path
              + (e.reason() == FilterFormatException.Reason.TOO_NEW
                  ? " is too new for this release"
                  : " is damaged"),
          e);
    } catch (IOException e) {
      throw new IOException(path + " cannot be read", e);
    }
    if (file.filterChecksum() != filterChecksum) {
      throw new IOException(path + " is stale (it was built for another filter)");
    }
    return file.graph();
  }

  /** Returns a filter's graph if it has a usable one. */
  public static @Nullable WordGraph graphIfSound(Path filterPath, Filter filter) {
    try {
      return Files.exists(graphPath(filterPath)) ? readGraph(filterPath, checksum(filter)) : null;
    } catch (IOException unusable) {
      return null; // It stays as it is, and is named when a suggestion is next asked for.
    }
  }

  static long checksum(Filter filter) throws IOException {
    return Envelope.payloadChecksum(StoredFilter.of(filter).bits());
  }
}
