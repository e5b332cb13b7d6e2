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
import org.bloomspell.format.FilterFormatException;

/**
 * A file of either format version, with its filter verified and its other sections still as bytes.
 *
 * @param sections those that it has, if they were asked for
 */
public record LoadedFile(Filter filter, Map<Section, ByteBuffer> sections, long fileBytes) {

  /** Returns whether it is of format version 1, which holds a filter and nothing else. */
  public boolean isVersion1() {
    return fileBytes == FilterHeader.fileBytes(filter);
  }

  /** Copies a file to the heap, or maps it if it is larger than {@code mappedFrom} bytes. */
  public static LoadedFile open(Path path, long mappedFrom, boolean withSections)
      throws IOException {
    if (!Files.isRegularFile(path)) {
      try (InputStream in = Files.newInputStream(path)) {
        return read(in, withSections);
      }
    }
    // The size comes from the open file, as the path may now name a different one.
    try (FileChannel channel = BusyFiles.retrying(path, () -> FileChannel.open(path))) {
      long size = channel.size();
      return read(
          size > mappedFrom
              ? Input.mapping(channel, size)
              : Input.of(Channels.newInputStream(channel), size),
          withSections);
    }
  }

  /** Reads a resource, which is found as by {@link Class#getResourceAsStream}. */
  public static LoadedFile readResource(Class<?> owner, String name, boolean withSections)
      throws IOException {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name, null, "not on the class path of " + owner.getName());
      }
      return read(in, withSections);
    }
  }

  /** Reads a stream as far as the file's end, or without its sections as far as the filter's. */
  public static LoadedFile read(InputStream in, boolean withSections) throws IOException {
    return read(Input.of(in, Input.UNKNOWN_SIZE), withSections);
  }

  private static LoadedFile read(Input in, boolean withSections) throws IOException {
    byte[] head = in.head();
    if (!Contents.begins(head)) {
      long size = Header.decode(head).fileBytes();
      in.expect(size);
      return new LoadedFile(filterOf(head, in), Map.of(), size);
    }
    Contents contents = Contents.decode(head);
    in.expect(contents.fileBytes());
    Filter filter;
    try {
      byte[] inner = in.head();
      if (Header.decode(inner).fileBytes() != contents.filterBytes()) {
        throw FormatErrors.corrupt("its two headers disagree");
      }
      filter = filterOf(inner, in);
    } catch (FilterFormatException e) {
      throw e.reason() == FilterFormatException.Reason.TRUNCATED
          ? FormatErrors.truncated("inside its filter")
          : FormatErrors.within("filter", e);
    }
    Map<Section, ByteBuffer> sections = new HashMap<>();
    if (withSections) {
      for (Map.Entry<Section, Integer> section : contents.sectionBytes().entrySet()) {
        ByteBuffer bytes = in.pieces().next(section.getValue());
        if (bytes.remaining() < section.getValue()) {
          throw FormatErrors.truncated("inside its " + section.getKey().title());
        }
        sections.put(section.getKey(), bytes);
      }
    }
    return new LoadedFile(filter, sections, contents.fileBytes());
  }

  /** The shape is checked first, so that an impossible one takes no memory. */
  private static Filter filterOf(byte[] head, Input in) throws IOException {
    Header header = Header.decode(head);
    return FilterHeader.filter(
        header, FilterHeader.shape(header), Envelope.read(head, in).payload());
  }

  /** Uses the remaining bytes of a buffer, and copies none of them. */
  public static LoadedFile wrap(ByteBuffer bytes) throws IOException {
    return read(Input.of(bytes.slice()), true);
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
