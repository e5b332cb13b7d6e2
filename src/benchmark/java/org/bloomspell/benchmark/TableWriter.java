package org.bloomspell.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bloomspell.context.NumberTable;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.learning.TableDraft;

/** Writes the file of a {@link NumberTable}, for the scripts in dictionaries/. */
public final class TableWriter {
  private TableWriter() {}

  /**
   * Takes the bits to spend on a key, and prints the table. Each line of input is one or more
   * words, a tab and a number.
   */
  public static void main(String[] args) throws IOException {
    int width = Integer.parseInt(args[0]);
    TableDraft numbers = new TableDraft();
    int limit = 0;
    for (String line : new String(System.in.readAllBytes(), UTF_8).lines().toList()) {
      String[] fields = line.split("\t", -1);
      LongStream words = Stream.of(fields[0].split(" ", -1)).mapToLong(NumberTable::hash);
      numbers.put(words.reduce(NumberTable::join).orElseThrow(), Integer.parseInt(fields[1]));
      limit = Math.max(limit, Integer.parseInt(fields[1]) + 1);
    }
    BitWriter out = new BitWriter();
    numbers.write(width, limit, out);
    Bits bits = out.bits();
    ByteBuffer file =
        ByteBuffer.allocate((int) bits.wordCount() * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < bits.wordCount(); i++) {
      file.putLong(bits.word(i));
    }
    System.out.write(file.array());
    System.out.flush();
  }
}
