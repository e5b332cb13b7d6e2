package org.bloomspell.filter.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.List;

/** Read-only bits in byte buffers. One buffer holds under 2 GiB, so large files take several. */
public final class BufferBits extends Bits {
  /** The size of every buffer but the last. */
  public static final int CHUNK_BYTES = 1 << 30;

  private static final int CHUNK_WORDS = CHUNK_BYTES / Long.BYTES;

  private final LongBuffer[] chunks;

  public BufferBits(List<ByteBuffer> buffers) {
    chunks = new LongBuffer[buffers.size()];
    for (int i = 0; i < chunks.length; i++) {
      chunks[i] = buffers.get(i).duplicate().order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }
  }

  @Override
  public HeapBits onHeap() {
    HeapBits copy = allocate(wordCount() * Long.SIZE);
    for (int i = 0; i < chunks.length; i++) {
      copy.fill(i * CHUNK_WORDS, chunks[i].duplicate());
    }
    return copy;
  }

  @Override
  public long wordCount() {
    return (chunks.length - 1L) * CHUNK_WORDS + chunks[chunks.length - 1].limit();
  }

  @Override
  public long word(long index) {
    return chunks[(int) (index / CHUNK_WORDS)].get((int) (index % CHUNK_WORDS));
  }
}
