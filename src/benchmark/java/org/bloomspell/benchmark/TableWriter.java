package org.bloomspell.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bloomspell.english.NumberTable;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.RibbonBuilder;

/** Writes the file of a {@link NumberTable}, for the scripts in dictionaries/. */
public final class TableWriter {
  private TableWriter() {}

  /**
   * Takes the bits to spend on a key, and the file. Each line of input is one or more words, a tab
   * and a number.
   */
  public static void main(String[] args) throws IOException {
    int width = Integer.parseInt(args[0]);
    Map<Long, Integer> numbers = new TreeMap<>();
    for (String line : new String(System.in.readAllBytes(), UTF_8).lines().toList()) {
      String[] fields = line.split("\t", -1);
      LongStream words = Stream.of(fields[0].split(" ", -1)).mapToLong(NumberTable::hash);
      numbers.put(words.reduce(NumberTable::join).orElseThrow(), Integer.parseInt(fields[1]));
    }
    RibbonBuilder ribbon =
        new RibbonBuilder(
            width,
            0,
            numbers.keySet().stream().mapToLong(Long::longValue).toArray(),
            numbers.values().stream().mapToInt(Integer::intValue).toArray());
    BitWriter out = new BitWriter();
    out.writeNumber(width);
    out.writeNumber(Collections.max(numbers.values()) + 1);
    ribbon.writeSizes(out);
    ribbon.write(out);
    Bits bits = out.bits();
    ByteBuffer file =
        ByteBuffer.allocate((int) bits.wordCount() * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < bits.wordCount(); i++) {
      file.putLong(bits.word(i));
    }
    Files.write(Path.of(args[1]), file.array());
  }
}
