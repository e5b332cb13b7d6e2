package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.Shape;

/** Reads any filter, also one that means nothing without its parts file. */
public final class FilterLoader {
  private FilterLoader() {}

  public static Filter read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return read(in, Files.isRegularFile(path) ? Files.size(path) : Envelope.UNKNOWN_SIZE);
    }
  }

  public static Filter read(InputStream in, long size) throws IOException {
    Envelope envelope = Envelope.open(in, size);
    Shape shape = FilterHeader.shape(envelope.header());
    return FilterHeader.filter(envelope.header(), shape, envelope.readPayload());
  }

  public static Filter readResource(Class<?> owner, String name) throws IOException {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name, null, "not on the class path of " + owner.getName());
      }
      return read(in, Envelope.UNKNOWN_SIZE);
    }
  }

  public static Filter map(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return view(
          (offset, length) -> channel.map(FileChannel.MapMode.READ_ONLY, offset, length),
          channel.size());
    }
  }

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
