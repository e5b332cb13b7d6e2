package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompleteTest {
  private static final String LOG = "xb360 pad 70\nlight bulb 40\nlight box 30\n";

  @TempDir Path home;

  private Path learn(String list, Object... options) {
    Path file = home.resolve("a.bloom");
    new Cli(home)
        .input(list)
        .run(
            Stream.concat(Stream.of("build", "--context", "-", "-o", file), Stream.of(options))
                .toArray())
        .succeeded();
    return file;
  }

  @Test
  void removedWordLeavesNoTextAndAnAddedOneIsOffered() throws IOException {
    Path file = learn(LOG, "--kind", "counting");
    new Cli(home).run("remove", file, "bulb").succeeded();
    new Cli(home).run("add", file, "lantern").succeeded();
    assertThat(DictionaryReader.load(file).context().followers().find("bulb")).isNegative();
    assertThat(Speller.load(file).complete("light b", 5)).containsExactly("box");
    assertThat(Speller.load(file).complete("lan", 5)).containsExactly("lantern");
  }

  @Test
  void hiddenFileIsLearnedOnlyIfItIsNamed() throws IOException {
    Cli cli = new Cli(home);
    cli.file("d/a.md", "plain words and plain words");
    Path hidden = cli.file("d/.keys/b.txt", "quokka quokka");
    Path file = home.resolve("t.bloom");
    cli.run("build", "--from-text", home.resolve("d"), "-o", file).succeeded();
    assertThat(Speller.load(file).isKnown("quokka")).isFalse();
    cli.run("build", "--from-text", home.resolve("d"), hidden.getParent(), "-o", file).succeeded();
    assertThat(Speller.load(file).isKnown("quokka")).isTrue();
  }

  @Test
  void jsonHasEachLineWithItsProbability() {
    assertThat(
            new Cli(home)
                .input("xb\n")
                .run("complete", "-d", learn(LOG), "--lines", "--format", "json")
                .out())
        .isEqualTo(
            "{\"text\":\"xb\",\"completions\":[{\"text\":\"xb360 pad\",\"probability\":1.0}]}\n");
  }
}
