package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.cli.Main;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    new Cli(folder).run("add", filter, "pear").succeeded();
    assertThat(folder.toFile().list()).containsExactly("a.bloom");
  }

  /** Leaves the files as a kill would, once the new graph is in place and the new filter is not. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nextWriteFinishesOneThatWasKilledBetweenTwoFiles(boolean halfCopied) throws IOException {
    Cli cli = new Cli(folder);
    Path filter = cli.build("a", "apple", "--suggestions");
    byte[] before = Files.readAllBytes(filter);
    cli.run("add", filter, "pear").succeeded();
    Path staged = Files.move(filter, folder.resolve(".a.bloom.new"));
    Files.write(filter, halfCopied ? Arrays.copyOf(before, 120) : before);
    Files.setLastModifiedTime(
        filter,
        FileTime.fromMillis(
            Files.getLastModifiedTime(staged).toMillis() + (halfCopied ? 5000 : -5000)));
    cli.run("add", filter, "plum").succeeded();
    assertThat(cli.run("suggest", "-n", 1, "-d", filter, "paer", "pulm").out())
        .isEqualTo("paer\tunknown\tpear\npulm\tunknown\tplum\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.bloom", "a.words");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chmod 600 a.* && setfacl -m u:1234:r a.*",
        "ln a.bloom b.bloom && ln a.words b.words"
      })
  void buildAndAddKeepAccessListsAndHardLinks(String setUp) throws Exception {
    Outside.program("setfacl");
    Cli cli = new Cli(folder);
    Path filter = cli.build("a", "apple", "--suggestions");
    assumeTrue(
        Child.run(folder, Child.inShell(setUp, List.of())).status() == 0,
        "the file system has no such metadata");
    List<String> describe =
        Child.inShell("ls -Ailn | cut -c1-24 | tail -n +2; getfacl -n *", List.of());
    String before = Child.run(folder, describe).out();
    cli.build("a", "pear", "--suggestions", "--capacity", 500);
    cli.run("add", filter, "plum").succeeded();
    assertThat(Child.run(folder, describe).out()).isEqualTo(before);
    cli.run("query", "-d", filter, "pear", "plum").succeeded();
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
  void fullDiskUnderTheCacheOnlyCostsTime() throws Exception {
    Cli cli = new Cli(folder);
    cli.file("a.aff", "");
    Path source = cli.file("a.dic", "5000\napple\n" + String.join("\n", Keys.words(5000, 1)));
    Outcome outcome =
        Child.run(
            folder,
            Child.inShell(
                "ulimit -f 4; exec \"$@\"",
                Child.java(Main.class, "128m", "query", "-d", source, "apple")));
    assertThat(outcome.succeeded().err())
        .contains(".cache", "free some space")
        .doesNotContain("a.dic");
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
