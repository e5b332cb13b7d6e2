package org.bloomspell.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Packs a list as {@code sort -u | gzip -9} does. */
final class GzippedList extends GZIPOutputStream {
  private GzippedList(OutputStream out) throws IOException {
    super(out, 1 << 16);
    def.setLevel(Deflater.BEST_COMPRESSION);
  }

  static MemoryRow row(List<String> words) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Writer lines = new OutputStreamWriter(new GzippedList(packed), UTF_8)) {
      for (String word : words.stream().sorted().toList()) {
        lines.append(word).append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return MemoryRow.exact(
        "Gzipped list",
        packed.size(),
        "the words alone, sorted, a line each; it must be unpacked to be searched");
  }
}
