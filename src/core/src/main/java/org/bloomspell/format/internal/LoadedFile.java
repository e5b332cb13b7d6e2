package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.format.FilterFormatException;

/**
 * A file of either format version, with its filter verified and its other sections still as bytes.
 *
 * @param sections those that it has, if they were asked for
 */
public record LoadedFile(Filter filter, Map<Section, ByteBuffer> sections, long fileBytes) {
  private static final String FILTER = "filter";

  /** Returns whether it is of format version 1, which holds a filter and nothing else. */
  public boolean isVersion1() {
    return fileBytes == FilterHeader.fileBytes(filter);
  }

  /** Copies a file to the heap, or maps it if it is larger than {@code mappedFrom} bytes. */
  public static LoadedFile open(Path path, long mappedFrom, boolean withSections)
      throws IOException {
    if (!Files.isRegularFile(path)) {
      try (InputStream in = Files.newInputStream(path)) {
        return read(in, Envelope.UNKNOWN_SIZE, withSections);
      }
    }
    // The size comes from the open file, as the path may now name a different one.
    try (FileChannel channel = BusyFiles.retrying(path, () -> FileChannel.open(path))) {
      long size = channel.size();
      return size > mappedFrom
          ? view(
              (offset, length) -> channel.map(FileChannel.MapMode.READ_ONLY, offset, length),
              size,
              withSections)
          : read(Channels.newInputStream(channel), size, withSections);
    }
  }

  /** Reads a resource, which is found as by {@link Class#getResourceAsStream}. */
  public static LoadedFile readResource(Class<?> owner, String name, boolean withSections)
      throws IOException {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name, null, "not on the class path of " + owner.getName());
      }
      return read(in, Envelope.UNKNOWN_SIZE, withSections);
    }
  }

  /** Reads a stream as far as the file's end, or without its sections as far as the filter's. */
  public static LoadedFile read(InputStream in, long size, boolean withSections)
      throws IOException {
    byte[] head = in.readNBytes(Header.BYTES);
    if (!Contents.begins(head)) {
      Envelope envelope = new Envelope(head, in, size);
      return new LoadedFile(filterOf(envelope), Map.of(), envelope.header().fileBytes());
    }
    Contents contents = Contents.decode(head);
    boolean sized = size != Envelope.UNKNOWN_SIZE;
    if (sized) {
      Header.checkFileSize(size, contents.fileBytes());
    }
    Filter filter;
    try {
      Envelope envelope =
          new Envelope(in.readNBytes(Header.BYTES), in, sized ? contents.filterBytes() : size);
      if (envelope.header().fileBytes() != contents.filterBytes()) {
        throw FormatErrors.corrupt("its two headers disagree");
      }
      filter = filterOf(envelope);
    } catch (FilterFormatException e) {
      throw !sized && e.reason() == FilterFormatException.Reason.TRUNCATED
          ? FormatErrors.endsInside(FILTER)
          : FormatErrors.within(FILTER, e);
    }
    Map<Section, ByteBuffer> sections = new HashMap<>();
    if (withSections) {
      for (Map.Entry<Section, Integer> section : contents.sectionBytes().entrySet()) {
        // This takes memory as the bytes arrive, and not as the header claims.
        byte[] bytes = in.readNBytes(section.getValue());
        if (bytes.length < section.getValue()) {
          throw FormatErrors.endsInside(section.getKey().title());
        }
        sections.put(section.getKey(), ByteBuffer.wrap(bytes));
      }
    }
    return new LoadedFile(filter, sections, contents.fileBytes());
  }

  private static Filter filterOf(Envelope envelope) throws IOException {
    Shape shape = FilterHeader.shape(envelope.header());
    return FilterHeader.filter(envelope.header(), shape, envelope.readPayload());
  }

  /** Uses the remaining bytes of a buffer, and copies none of them. */
  public static LoadedFile wrap(ByteBuffer bytes) throws IOException {
    return view(EnvelopeView.sourceOf(bytes), bytes.remaining(), true);
  }

  private static LoadedFile view(EnvelopeView.Source source, long size, boolean withSections)
      throws IOException {
    byte[] head = EnvelopeView.headOf(source.slice(0, (int) Math.min(size, Header.BYTES)));
    if (!Contents.begins(head)) {
      return new LoadedFile(filterOf(EnvelopeView.open(source, size)), Map.of(), size);
    }
    Contents contents = Contents.decode(head);
    Header.checkFileSize(size, contents.fileBytes());
    Filter filter;
    try {
      filter =
          filterOf(
              EnvelopeView.open(
                  (offset, length) -> source.slice(Header.BYTES + offset, length),
                  contents.filterBytes()));
    } catch (FilterFormatException e) {
      throw FormatErrors.within(FILTER, e);
    }
    Map<Section, ByteBuffer> sections = new HashMap<>();
    if (withSections) {
      long offset = Header.BYTES + contents.filterBytes();
      for (Map.Entry<Section, Integer> section : contents.sectionBytes().entrySet()) {
        sections.put(section.getKey(), source.slice(offset, section.getValue()));
        offset += section.getValue();
      }
    }
    return new LoadedFile(filter, sections, size);
  }

  private static Filter filterOf(EnvelopeView view) throws IOException {
    return FilterHeader.filter(view.header(), FilterHeader.shape(view.header()), view.payload());
  }

  /** Returns a file's first bytes, sound or not, and none for what is not a regular file. */
  public static byte[] head(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(Header.BYTES);
    }
  }
}
