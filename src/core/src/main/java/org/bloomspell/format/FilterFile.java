package org.bloomspell.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.FilterHeader;
import org.bloomspell.format.internal.FormatErrors;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.format.internal.UpdateLock;

/**
 * Reads and writes {@code .bloom} files.
 *
 * <p>Every reading method verifies the checksum before it returns, and throws {@link
 * FilterFormatException} for a file that is not a whole filter. The {@code read} methods copy the
 * bits to the heap and return a {@link BloomFilter} for every kind but fuse and compact; {@link
 * #map} and {@link #wrap} copy nothing and return a filter that cannot change.
 *
 * <p>From a dictionary that also has a word graph or a context model, they read the filter alone.
 * {@code Speller.load} reads all of it.
 */
public final class FilterFile {
  private FilterFile() {}

  /**
   * Saves a filter by renaming a new file over the path. The new file gets the owner, mode and ACL
   * of an old one, and whoever has the old one open keeps its content. A write that fails or is
   * killed loses nothing.
   *
   * @throws IOException also if the filter holds so many more keys than its capacity that its
   *     false-positive rate is over a tenth above its target
   */
  public static void write(Filter filter, Path path) throws IOException {
    write(filter, path, false);
  }

  /** Does the same, and with {@code force} saves a filter whatever its rate. */
  public static void write(Filter filter, Path path, boolean force) throws IOException {
    if (!force && StoredFilter.of(filter).isOverfull()) {
      throw new IOException(
          path
              + ": not written, as the filter holds more than the "
              + filter.capacity()
              + " keys that it was sized for, and misses its false-positive rate; size it for them"
              + " all, or force the write");
    }
    if (StoredFilter.of(filter).notes().hasParts()) {
      throw new IOException(
          path
              + ": not written, as this filter lacks the compounds of its dictionary; write or"
              + " change that with a DictionaryBuilder");
    }
    UpdateLock.holding(
        path,
        () -> {
          try (AtomicFile file = AtomicFile.create(path)) {
            write(filter, file.stream());
            file.commit();
          }
          return path;
        });
  }

  /** Writes a filter to a stream as it is, whatever its rate, and leaves the stream open. */
  public static void write(Filter filter, OutputStream out) throws IOException {
    StoredFilter stored = StoredFilter.of(filter);
    Envelope.write(FilterHeader.of(stored), stored.bits(), out);
  }

  /** Loads a filter from a file. */
  public static Filter read(Path path) throws IOException {
    return standingAlone(LoadedFile.open(path, Long.MAX_VALUE, false));
  }

  /** Loads a filter from a stream. Reads no further than the file's end, and leaves it open. */
  public static Filter read(InputStream in) throws IOException {
    return standingAlone(LoadedFile.read(in, true));
  }

  /**
   * Loads a filter from the class path, finding it as {@link Class#getResourceAsStream} does. A
   * named module must open the resource's package to {@code org.bloomspell}.
   */
  public static Filter readResource(Class<?> owner, String name) throws IOException {
    return standingAlone(LoadedFile.readResource(owner, name, false));
  }

  /**
   * Opens a file of any size memory-mapped, so that it takes no heap. The checksum is verified
   * once, here, which reads the whole file. Bloomspell replaces a file by a rename, which is safe
   * afterwards. Changing it in place is not.
   */
  public static Filter map(Path path) throws IOException {
    return standingAlone(LoadedFile.open(path, -1, false));
  }

  /**
   * Uses the remaining bytes of a buffer as a filter, without copying them or moving the buffer's
   * position. The bytes must not change afterwards.
   */
  public static Filter wrap(ByteBuffer bytes) throws IOException {
    return standingAlone(LoadedFile.wrap(bytes));
  }

  private static Filter standingAlone(LoadedFile file) throws FilterFormatException {
    if (StoredFilter.of(file.filter()).notes().needsParts()) {
      throw FormatErrors.notAFilter(
          "its words are stored as stems and rules, so load it as a speller's dictionary");
    }
    return file.filter();
  }
}
