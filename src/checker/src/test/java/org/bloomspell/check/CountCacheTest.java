package org.bloomspell.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountCacheTest {
  private static final String FILLER =
      "This is the line that we use to fill the file.\n".repeat(2000);

  @TempDir Path home;
  private Path checked;

  @BeforeEach
  void makeProject() throws Exception {

    TestFiles.write(home, "p/bloomspell.toml", "");
    for (int i = 0; i < 4; i++) {
      TestFiles.write(home, "p/" + i + ".txt", FILLER + "We recieve it.\n".repeat(i == 0 ? 40 : 0));
    }
    checked = TestFiles.write(home, "p/a.md", "We hope to recieve the defualt letters.\n");
    // A file that has only just been written is not taken from the cache.
    Thread.sleep(100);
  }

  private String typos(Path path, Path cache) {
    try {
      return TypoRuns.checker(home)
          .userEnvironment(Map.of("HOME", home.toString(), "XDG_CACHE_HOME", cache.toString()))
          .withoutSafeFixes()
          .build()
          .check(path)
          .stream()
          .map(found -> TypoRuns.describe(found) + " " + found.confidence())
          .toList()
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String hook() {
    return typos(checked, home.resolve("cache"));
  }

  /** A file cannot be the cache's folder. */
  private String withoutCache() {
    return typos(checked, checked);
  }

  private Path cacheFile() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("cache/bloomspell/counts"))) {
      List<Path> all = files.toList();
      assertThat(all).hasSize(1);
      return all.get(0);
    }
  }

  @Test
  void changesAreTakenUp() throws IOException {
    assertThat(hook()).isEqualTo(withoutCache()).contains("defualt").doesNotContain("recieve");

    Path edited = home.resolve("p/0.txt");
    FileTime time = Files.getLastModifiedTime(edited);
    Files.writeString(edited, Files.readString(edited).replace("recieve", "receive"));
    // Windows gives Java no change time, which would show an edit that keeps the size and the date.
    if (!OS.WINDOWS.isCurrentOs()) {
      Files.setLastModifiedTime(edited, time);
    }
    Files.delete(home.resolve("p/1.txt"));
    TestFiles.write(home, "p/new.txt", FILLER + "It is the defualt one.\n");
    assertThat(hook()).isEqualTo(withoutCache()).contains("recieve");

    TestFiles.write(home, "p/.gitattributes", "new.txt linguist-generated\n");
    assertThat(hook()).isEqualTo(withoutCache());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void hashesOfADeletedFileGoAtTheNextRun(boolean wholeProject) throws Exception {
    byte[] hash = ByteBuffer.allocate(Long.BYTES).putLong(Tokens.hash("zorbulate")).array();
    Path secret = TestFiles.write(home, "p/secret.txt", "The password is zorbulate.\n");
    Thread.sleep(100);
    hook();
    assertThat(Files.readString(cacheFile(), ISO_8859_1)).contains(new String(hash, ISO_8859_1));
    Files.delete(secret);
    typos(wholeProject ? home.resolve("p") : checked, home.resolve("cache"));
    assertThat(Files.readString(cacheFile(), ISO_8859_1).contains(new String(hash, ISO_8859_1)))
        .isFalse();
    FileUtils.deleteDirectory(home.resolve("p").toFile());
    typos(TestFiles.write(home, "other.md", "Text."), home.resolve("cache"));
    assertThat(home.resolve("cache/bloomspell/counts")).isEmptyDirectory();
  }

  @Test
  void noTextIsStoredAndCachesThatHeldTextAreDeleted() throws IOException {
    Path old = TestFiles.write(home, "cache/bloomspell/counts/1f2e", "PASSWORD=correct horse");
    hook();
    byte[] before = Files.readAllBytes(cacheFile());
    assertThat(old).doesNotExist();
    assertThat(new String(before, ISO_8859_1)).doesNotContain("fill", "recieve", "defualt");
    Files.delete(cacheFile());
    TestFiles.write(home, "p/.env", "PASSWORD=correct horse\n");
    assertThat(hook()).isEqualTo(withoutCache());
    assertThat(cacheFile()).hasBinaryContent(before);
  }

  @Test
  void damageAnywhereChangesNoFinding() throws IOException {
    hook();
    byte[] sound = Files.readAllBytes(cacheFile());
    TestFiles.write(home, "p/0.txt", FILLER);
    String expected = withoutCache();
    for (int at :
        new int[] {
          0, 8, 11, 20, 5000, sound.length / 2, sound.length - 50_000, sound.length - 150_000
        }) {
      byte[] damaged = sound.clone();
      Arrays.fill(damaged, at, at + 2, (byte) 0x7F);
      for (byte[] content : List.of(damaged, Arrays.copyOf(sound, at))) {
        Files.write(cacheFile(), content);
        assertThat(hook()).isEqualTo(expected);
      }
    }
  }

  @Test
  void runsAtOnceAgreeAndOldProjectsAreDropped() throws IOException {
    Path old = TestFiles.write(home, "cache/bloomspell/counts/abc.counts", "");
    try (RandomAccessFile sparse = new RandomAccessFile(old.toFile(), "rw")) {
      sparse.writeUTF(home.toString());
      sparse.setLength(200 << 20);
    }
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    assertThat(IntStream.range(0, 4).parallel().mapToObj(run -> hook()))
        .containsOnly(withoutCache());
    assertThat(cacheFile()).isNotEqualTo(old);
  }
}
