package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs Unix modes, signals and limits")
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

  @Test
  void buildAndAddKeepAnAccessListAndAttributes() throws Exception {
    Outside.program("setfacl");
    Cli cli = new Cli(folder);
    Path filter = cli.build("a", "apple", "--suggestions");
    String setUp =
        "chmod 600 a.bloom && setfacl -m u:1234:r a.bloom && setfattr -n user.a -v b a.bloom";
    assumeTrue(
        Child.run(folder, Child.inShell(setUp, List.of())).status() == 0,
        "the file system has no such metadata");
    List<String> describe = Child.inShell("getfacl -n a.bloom; getfattr -d a.bloom", List.of());
    String before = Child.run(folder, describe).out();
    cli.build("a", "pear", "--suggestions", "--capacity", 500);
    cli.run("add", filter, "plum").succeeded();
    assertThat(Child.run(folder, describe).out()).isEqualTo(before).contains("1234", "user.a");
    cli.run("query", "-d", filter, "pear", "plum").succeeded();
  }

  @Test
  void fullDiskLeavesTheOldFileWholeAndNothingElse() throws Exception {
    Cli cli = new Cli(folder);
    Path filter = cli.build("a", "apple", "--suggestions");
    Files.createLink(folder.resolve("link"), filter);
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
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.bloom", "link", "list.txt");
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
    waitFor(".bloomspell-");
    build.process().toHandle().destroy();
    assertThat(build.finish()).isEqualTo(new Outcome(143, "", ""));
    assertThat(filter).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.bloom", "list.txt");
  }

  private void waitFor(String start) throws InterruptedException {
    for (int tries = 0;
        Stream.of(folder.toFile().list()).noneMatch(name -> name.startsWith(start));
        tries++) {
      assertThat(tries).as("a file that starts with " + start).isLessThan(30_000);
      Thread.sleep(1);
    }
  }
}
