package org.bloomspell.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Reports how many bytes have been read. */
public final class MeteredStream extends FilterInputStream {
  private final LongConsumer listener;
  private long done;

  public MeteredStream(InputStream source, LongConsumer listener) {
    super(source);
    this.listener = listener;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = in.read(target, offset, length);
    done += Math.max(0, read);
    listener.accept(done);
    return read;
  }
}
