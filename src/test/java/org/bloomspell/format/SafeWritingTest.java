package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.cli.Main;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SafeWritingTest {
  @TempDir Path folder;

  /** Dies in the middle of a write, with no chance to tidy up. */
  static final class KilledWriter {
    public static void main(String[] args) throws IOException {
      AtomicFile.create(Path.of(args[0])).stream().write(new byte[5000]);
      Runtime.getRuntime().halt(9);
    }
  }

  @Test
  void killedWriteLeavesTheOldFileWhole() throws Exception {
    Path filter = new Cli(folder).build("a", "apple");
    byte[] before = Files.readAllBytes(filter);
    assertThat(Child.run(folder, Child.java(KilledWriter.class, "32m", filter)).status())
        .isEqualTo(9);
    assertThat(filter).hasBinaryContent(before);
  }

  @Test
  void fullDiskLeavesTheOldFileWholeAndNothingElse() throws Exception {
    Cli cli = new Cli(folder);
    Path filter = cli.build("a", "apple");
    byte[] before = Files.readAllBytes(filter);
    // A limit on file size fails a write part-way, as a full disk does.
    List<String> command =
        Child.inShell(
            "ulimit -f 64; exec \"$@\"",
            Child.java(
                Main.class,
                "64m",
                "build",
                cli.file("list.txt", "pear"),
                "--capacity",
                "1e6",
                "-o",
                filter));
    Child.run(folder, command).refused("a.bloom", "free some space");
    assertThat(filter).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.bloom", "list.txt");
  }

  @Test
  void writeKeepsLinksAndPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real.getFileName());
    FilterFile.write(BloomFilter.sizedFor(1, 0.1), link);
    assertThat(link).isSymbolicLink();
    assertThat(FilterFile.read(real).capacity()).isEqualTo(64);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void interruptedWriteLeavesTheOldFileWholeAndNothingElse() throws Exception {
    Cli cli = new Cli(folder);
    Path filter = cli.build("a", "apple");
    byte[] before = Files.readAllBytes(filter);
    Child merge = Child.start(folder, Child.java(Main.class, "64m", "merge", "-", "-o", filter));
    waitFor(".a.bloom.lock");
    merge.process().toHandle().destroy();
    assertThat(merge.process().waitFor()).isEqualTo(143);
    Child build =
        Child.start(
            folder,
            Child.java(
                Main.class,
                "600m",
                "build",
                cli.file("list.txt", "pear"),
                "--capacity",
                "2e8",
                "-o",
                filter));
    waitFor(".tmp");
    build.process().toHandle().destroy();
    assertThat(build.finish()).isEqualTo(new Outcome(143, "", ""));
    assertThat(filter).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.bloom", "list.txt");
  }

  private void waitFor(String ending) throws InterruptedException {
    for (int tries = 0;
        Stream.of(folder.toFile().list()).noneMatch(name -> name.endsWith(ending));
        tries++) {
      assertThat(tries).as("a file that ends in " + ending).isLessThan(30_000);
      Thread.sleep(1);
    }
  }
}
