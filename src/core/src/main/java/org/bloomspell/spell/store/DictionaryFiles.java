package org.bloomspell.spell.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.context.ContextModel;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.FilterLoader;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.Overwrite;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphFile;

/**
 * The files that make a dictionary: NAME.bloom, and perhaps NAME.words, NAME.context and
 * NAME.parts.
 */
public final class DictionaryFiles {
  public static final String GRAPH_SUFFIX = ".words";
  public static final String PARTS_SUFFIX = ".parts";

  public static final String CONTEXT_SUFFIX = ".context";

  private DictionaryFiles() {}

  public static Path contextPath(Path filter) {
    return companion(filter, CONTEXT_SUFFIX);
  }

  public static Path graphPath(Path filter) {
    return companion(filter, GRAPH_SUFFIX);
  }

  public static Path partsPath(Path filter) {
    return companion(filter, PARTS_SUFFIX);
  }

  /** Through a link, the file is beside the real filter, unless the only one is beside the link. */
  private static Path companion(Path filter, String suffix) {
    Path named = beside(filter, suffix);
    try {
      Path real =
          Files.isSymbolicLink(filter) ? beside(AtomicFile.followed(filter), suffix) : named;
      return !Files.exists(real) && Overwrite.kindOf(named) > 0 ? named : real;
    } catch (IOException unreadable) {
      return named;
    }
  }

  private static Path beside(Path filter, String suffix) {
    return filter.resolveSibling(stemOf(String.valueOf(filter.getFileName())) + suffix);
  }

  private static String stemOf(String name) {
    return name.endsWith(".bloom") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Loads a file. One too big for the heap's comfort is mapped instead. */
  public static FilterDictionary load(Path path) throws IOException {
    return load(path, Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 4));
  }

  /** Loads a file that may be replaced next. Nothing is mapped, which Windows would not allow. */
  public static FilterDictionary read(Path path) throws IOException {
    return load(path, Long.MAX_VALUE);
  }

  public static FilterDictionary load(Path path, long mappedFrom) throws IOException {
    Filter filter =
        Files.isRegularFile(path) && Files.size(path) > mappedFrom
            ? FilterLoader.map(path)
            : FilterLoader.read(path);
    return new FilterDictionary(
        filter,
        Parts.read(partsPath(path), filter, mappedFrom < Long.MAX_VALUE),
        () -> CompanionFiles.readGraph(graphPath(path), filter),
        () -> CompanionFiles.readContext(contextPath(path), filter));
  }

  /**
   * Loads a dictionary from resources, which are found as {@link Class#getResourceAsStream} does.
   */
  public static FilterDictionary loadResource(Class<?> owner, String name) throws IOException {
    Filter filter = FilterLoader.readResource(owner, name);
    String stem = stemOf(name);
    List<Parts> parts;
    try (InputStream in = owner.getResourceAsStream(stem + PARTS_SUFFIX)) {
      parts =
          in == null
              ? Parts.none(stem + PARTS_SUFFIX, filter)
              : Parts.read(ByteBuffer.wrap(in.readAllBytes()), stem + PARTS_SUFFIX, filter);
    }
    return new FilterDictionary(
        filter,
        parts,
        () -> {
          try (InputStream in = owner.getResourceAsStream(stem + GRAPH_SUFFIX)) {
            if (in == null) {
              throw new IOException(stem + GRAPH_SUFFIX + " is missing");
            }
            return CompanionFiles.readGraph(in, Envelope.UNKNOWN_SIZE, stem + GRAPH_SUFFIX, filter);
          }
        },
        () -> {
          try (InputStream in = owner.getResourceAsStream(stem + CONTEXT_SUFFIX)) {
            return in == null
                ? null
                : CompanionFiles.readContext(
                    in, Envelope.UNKNOWN_SIZE, stem + CONTEXT_SUFFIX, filter);
          }
        });
  }

  /** Runs an update of a dictionary in its turn, after finishing any that was killed. */
  public static <T> T updating(Path path, UpdateLock.Update<T> update) throws IOException {
    return UpdateLock.holding(
        path,
        () -> {
          AtomicFile.recover(
              List.of(graphPath(path), contextPath(path), partsPath(path), path),
              staged -> isSoundAndNewer(path, staged));
          return update.run();
        });
  }

  private static boolean isSoundAndNewer(Path path, FileTime time) {
    try {
      FilterLoader.read(path);
      return Files.getLastModifiedTime(path).compareTo(time) > 0;
    } catch (IOException missingOrHalfWritten) {
      return false;
    }
  }

  /**
   * Writes every file in full before it replaces any, and deletes those that the dictionary no
   * longer has. The caller is {@link #updating} it.
   *
   * @param sources the files that the words came from. No file that holds words is more readable.
   */
  public static void write(
      Path path, Filter filter, FilterDictionary.Companions companions, List<Path> sources)
      throws IOException {
    WordGraph graph = companions.graph();
    ContextModel context = companions.context();
    List<Parts> parts = companions.parts();
    StoredFilter stored = StoredFilter.of(filter);
    stored.notes().hasParts = !parts.isEmpty();
    stored.notes().needsParts = Parts.haveStems(parts);

    // Only a compact filter holds any text: the words' endings.
    boolean hasText = filter.kind() == FilterKind.COMPACT && !stored.shape().style().verbatim();
    try (AtomicFile filterFile = AtomicFile.create(path, hasText ? sources : List.of());
        AtomicFile graphFile =
            graph == null ? null : create(graphPath(path), Header.WORD_GRAPH, path, sources);
        AtomicFile contextFile =
            context == null ? null : create(contextPath(path), Header.CONTEXT, path, sources);
        AtomicFile partsFile =
            parts.isEmpty() ? null : create(partsPath(path), Header.PARTS, path, sources)) {
      List<AtomicFile> files = new ArrayList<>();
      if (graph != null && graphFile != null) {
        new WordGraphFile(graph, CompanionFiles.checksum(filter)).write(graphFile.stream());
        files.add(graphFile);
      }
      if (context != null && contextFile != null) {
        context.write(CompanionFiles.checksum(filter), contextFile.stream());
        files.add(contextFile);
      }
      if (partsFile != null) {
        for (Parts each : parts) {
          each.write(filter, partsFile.stream());
        }
        // Windows cannot replace a file that is mapped, as a large parts file in use is.
        if (partsFile.differsFromTarget()) {
          files.add(partsFile);
        }
      }
      FilterFile.write(filter, filterFile.stream());
      files.add(filterFile);
      AtomicFile.commit(files);
    }
    if (graph == null) {
      deleteIfOurs(graphPath(path), Header.WORD_GRAPH);
    }
    if (context == null) {
      deleteIfOurs(contextPath(path), Header.CONTEXT);
    }
    if (parts.isEmpty()) {
      deleteIfOurs(partsPath(path), Header.PARTS);
    }
  }

  private static void deleteIfOurs(Path path, int kind) throws IOException {
    if (Overwrite.kindOf(path) == kind) {
      Files.delete(path);
    }
  }

  /** A new file is also as private as the filter that it comes to stand beside. */
  private static AtomicFile create(Path path, int kind, Path filter, List<Path> sources)
      throws IOException {
    Overwrite.byCompanion(path, kind);
    return AtomicFile.create(
        path,
        Files.exists(path) ? sources : Stream.concat(sources.stream(), Stream.of(filter)).toList());
  }
}
