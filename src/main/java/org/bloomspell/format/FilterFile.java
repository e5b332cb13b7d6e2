package org.bloomspell.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.EnvelopeView;
import org.bloomspell.format.internal.FilterHeader;

/**
 * Reads and writes {@code .bloom} files.
 *
 * <p>Every reading method verifies the checksum before it returns, and throws {@link
 * FilterFormatException} for a file that is not a whole filter. The {@code read} methods copy the
 * bits to the heap and return a {@link BloomFilter} for every kind but fuse and compact; {@link
 * #map} and {@link #wrap} copy nothing and return a filter that cannot change.
 */
public final class FilterFile {
  private FilterFile() {}

  /** Saves a filter atomically: if the write fails or is killed, an old file stays whole. */
  public static void write(Filter filter, Path path) throws IOException {
    try (AtomicFile file = AtomicFile.create(path)) {
      write(filter, file.stream());
      file.commit();
    }
  }

  /** Writes a filter to a stream, and leaves the stream open. */
  public static void write(Filter filter, OutputStream out) throws IOException {
    StoredFilter stored = StoredFilter.of(filter);
    Envelope.write(FilterHeader.of(stored), stored.bits(), out);
  }

  /** Loads a filter from a file. */
  public static Filter read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return read(in, Files.isRegularFile(path) ? Files.size(path) : Envelope.UNKNOWN_SIZE);
    }
  }

  /** Loads a filter from a stream. Reads no further than the filter's end, and leaves it open. */
  public static Filter read(InputStream in) throws IOException {
    return read(in, Envelope.UNKNOWN_SIZE);
  }

  private static Filter read(InputStream in, long size) throws IOException {
    Envelope envelope = Envelope.open(in, size);
    Shape shape = FilterHeader.shape(envelope.header());
    return FilterHeader.filter(envelope.header(), shape, envelope.readPayload());
  }

  /**
   * Loads a filter from the class path, finding it as {@link Class#getResourceAsStream} does. A
   * named module must open the resource's package to {@code org.bloomspell}.
   */
  public static Filter readResource(Class<?> owner, String name) throws IOException {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name, null, "not on the class path of " + owner.getName());
      }
      return read(in);
    }
  }

  /**
   * Opens a file of any size memory-mapped, so that it takes no heap. The checksum is verified
   * once, here, which reads the whole file. Replacing the file afterwards is safe; changing it in
   * place is not.
   */
  public static Filter map(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return view(
          (offset, length) -> channel.map(FileChannel.MapMode.READ_ONLY, offset, length),
          channel.size());
    }
  }

  /**
   * Uses the remaining bytes of a buffer as a filter, without copying them or moving the buffer's
   * position. The bytes must not change afterwards.
   */
  public static Filter wrap(ByteBuffer bytes) throws IOException {
    ByteBuffer file = bytes.slice();
    return view((offset, length) -> file.slice((int) offset, length), file.remaining());
  }

  private static Filter view(EnvelopeView.Source source, long size) throws IOException {
    EnvelopeView view = EnvelopeView.open(source, size);
    Shape shape = FilterHeader.shape(view.header());
    return FilterHeader.filter(view.header(), shape, view.payload());
  }
}
