package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.FilterFormatException.Reason;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFileTest {
  private static byte[] sound(FilterKind kind) {
    return Keys.bytes(
        Keys.filter(FilterOptions.defaults().withKind(kind).withEpsilon(0.05), Keys.words(20, 1)));
  }

  private static Reason reason(ThrowingCallable reading) {
    FilterFormatException fault = catchThrowableOfType(FilterFormatException.class, reading);
    assertThat(fault).as("a refusal").isNotNull();
    return fault.reason();
  }

  private static void assertRefused(byte[] file, Reason expected) {
    assertThat(reason(() -> FilterFile.read(new ByteArrayInputStream(file)))).isEqualTo(expected);
    assertThat(reason(() -> FilterFile.wrap(ByteBuffer.wrap(file)))).isEqualTo(expected);
  }

  /** Changes the header as a writer would, with both checksums right. */
  private static byte[] rewritten(Consumer<ByteBuffer> change) {
    return Keys.resealed(sound(FilterKind.CLASSIC), change);
  }

  @ParameterizedTest
  @EnumSource
  void everyTruncationIsCalledTruncated(FilterKind kind, @TempDir Path folder) throws IOException {
    byte[] file = sound(kind);
    for (int length = 0; length < file.length; length++) {
      assertRefused(Arrays.copyOf(file, length), Reason.TRUNCATED);
      Path path = Files.write(folder.resolve("cut.bloom"), Arrays.copyOf(file, length));
      assertThat(reason(() -> FilterFile.read(path))).isEqualTo(Reason.TRUNCATED);
    }
  }

  @Property(seed = "1", tries = 60)
  void everyFlippedByteIsCalledCorrupt(
      @ForAll FilterKind kind, @ForAll @IntRange(min = 1, max = 255) int flip) {
    byte[] file = sound(kind);
    for (int at = 0; at < file.length; at++) {
      byte[] damaged = file.clone();
      damaged[at] ^= (byte) flip;
      assertRefused(damaged, at < 8 ? Reason.NOT_A_FILTER : Reason.CORRUPT);
    }
  }

  @Test
  void laterVersionsKindsHashesAndFlagsAreTooNew() {
    for (int[] field : new int[][] {{8, 3}, {10, 6}, {11, 2}, {12, 4}, {64, 1}}) {
      assertRefused(rewritten(file -> file.put(field[0], (byte) field[1])), Reason.TOO_NEW);
    }
  }

  @Test
  void impossibleShapesAreCorrupt() {
    assertRefused(rewritten(file -> file.putShort(14, (short) 0)), Reason.CORRUPT);
    assertRefused(rewritten(file -> file.putLong(24, -1)), Reason.CORRUPT);
    assertRefused(rewritten(file -> file.putDouble(48, Double.NaN)), Reason.CORRUPT);
    assertRefused(rewritten(file -> file.put(10, (byte) 5)), Reason.CORRUPT);
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 31, 1L << 36, Long.MAX_VALUE})
  void hugeClaimAllocatesNothing(long bits) {
    byte[] file = rewritten(header -> header.putLong(24, bits));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertRefused(file, Reason.TRUNCATED);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8 << 20);
  }

  @Test
  void strayBytesAreCorruptInAFileButLeftInAStream() throws IOException {
    byte[] file = sound(FilterKind.CLASSIC);
    byte[] longer = Arrays.copyOf(file, file.length + 5);
    assertThat(reason(() -> FilterFile.wrap(ByteBuffer.wrap(longer)))).isEqualTo(Reason.CORRUPT);
    InputStream in = new ByteArrayInputStream(longer);
    FilterFile.read(in);
    assertThat(in.available()).isEqualTo(5);
  }

  @Test
  void compactFilterWithAnyContentIsRefusedOrAnswers() throws IOException {
    List<String> words = Keys.inflected(1500, 1);
    byte[] file =
        Keys.bytes(
            Keys.filter(
                FilterOptions.defaults().withKind(FilterKind.COMPACT).withWordRules(Locale.ROOT),
                words));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 6000; trial++) {
      byte[] damaged = Keys.damaged(file, random);
      try {
        Filter filter = FilterFile.wrap(ByteBuffer.wrap(damaged));
        assertThat(filter.mightContainEach(words.subList(0, 100))).hasSize(100);
        assertThat(filter.expectedEpsilon()).isBetween(0.0, 1.0);
      } catch (FilterFormatException e) {
        assertThat(e.reason()).isEqualTo(Reason.CORRUPT);
        refused++;
      }
    }
    assertThat(refused).isBetween(600, 5400);
  }
}
