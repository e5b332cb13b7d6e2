package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.bloomspell.format.FilterFormatException.Reason;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Unmapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dictionary's file of format version 2. */
@ExtendWith(Unmapping.class)
class SectionsTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/bloomspell/format/v2");

  @TempDir Path home;

  /** Returns why a file is refused, which is the same when it is read, mapped and streamed. */
  private Reason refusal(byte[] file, boolean streamToo) throws IOException {
    Path path = Files.write(Files.createTempFile(home, "", ".bloom"), file);
    FilterFormatException read =
        catchThrowableOfType(FilterFormatException.class, () -> DictionaryReader.load(path));
    assertThat(read).as("a refusal").isNotNull();
    assertThatThrownBy(() -> DictionaryReader.decode(LoadedFile.wrap(ByteBuffer.wrap(file)), "a"))
        .hasMessage(read.getMessage());
    if (streamToo) {
      assertThat(
              catchThrowableOfType(
                      FilterFormatException.class,
                      () -> DictionaryReader.read(new ByteArrayInputStream(file), "a"))
                  .reason())
          .isEqualTo(read.reason());
    }
    return read.reason();
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop", "compounds"})
  void everyChangedByteAndEveryCutIsRefused(String name) throws IOException {
    byte[] sound = Files.readAllBytes(FOLDER.resolve(name + ".bloom"));
    for (int at = 8; at < sound.length; at++) {
      byte[] changed = sound.clone();
      changed[at] ^= 4;
      assertThat(refusal(changed, true)).as("byte " + at).isEqualTo(Reason.CORRUPT);
      assertThat(refusal(Arrays.copyOf(sound, at), true))
          .as("cut at " + at)
          .isEqualTo(Reason.TRUNCATED);
    }
  }

  @Test
  void claimedLengthAllocatesNothing() throws IOException {
    byte[] sound = Files.readAllBytes(FOLDER.resolve("shop.bloom"));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(refusal(Keys.withHeader(sound, header -> header.putLong(32, 2_000_000_000)), true))
        .isEqualTo(Reason.TRUNCATED);
    assertThat(refusal(Keys.withHeader(sound, header -> header.putLong(16, 1L << 40)), false))
        .isEqualTo(Reason.TRUNCATED);
    for (long length : new long[] {1L << 31, Long.MAX_VALUE, -1}) {
      assertThat(refusal(Keys.withHeader(sound, header -> header.putLong(40, length)), true))
          .isEqualTo(Reason.CORRUPT);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16 << 20);
  }

  @Test
  void sectionOfALaterReleaseIsTooNewAndNotDropped() throws IOException {
    byte[] sound = Files.readAllBytes(FOLDER.resolve("shop.bloom"));
    assertThat(refusal(Keys.withHeader(sound, header -> header.putLong(96, 8)), true))
        .isEqualTo(Reason.TOO_NEW);
  }

  @Test
  void filterIsReadAloneInEveryWay() throws IOException {
    Path path = FOLDER.resolve("shop.bloom");
    byte[] file = Files.readAllBytes(path);
    InputStream stream = new ByteArrayInputStream(Arrays.copyOf(file, file.length + 3));
    assertThat(
            List.of(
                FilterFile.read(path),
                FilterFile.map(path),
                FilterFile.wrap(ByteBuffer.wrap(file)),
                FilterFile.read(stream),
                FilterFile.readResource(getClass(), "v2/shop.bloom")))
        .containsOnly(FilterFile.read(FOLDER.resolveSibling("release-2.0.0/shop.bloom")));
    assertThat(stream.available()).isEqualTo(3);
  }

  @Test
  void wholeDictionaryComesFromAResourceOrAMapping() throws IOException {
    assertThat(Speller.loadResource(getClass(), "v2/shop.bloom").complete("red wi", 1))
        .containsExactly("wine");
    assertThat(
            Speller.of(DictionaryReader.load(FOLDER.resolve("shop.bloom"), 0))
                .complete("red wi", 1))
        .containsExactly("wine");
  }
}
