package org.bloomspell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bloomspell.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  @TempDir Path home;

  private Path write(String name, String text, Charset charset) throws IOException {
    return Files.write(new Cli(home).file(name, ""), text.getBytes(charset));
  }

  @Test
  void projectNamesItsEncodingAndAFixKeepsIt() throws IOException {
    Cli cli = new Cli(home);
    Path notes = write("p/a.txt", "Plain.\nWe hope to recieve the letters – soon.\n", WESTERN);
    write("p/b.xml", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a>“Fine”</a>\n", UTF_8);
    cli.file("p/bloomspell.toml", "");
    cli.run("check", home.resolve("p")).refused("a.txt: line 2", "--encoding");
    cli.file("p/bloomspell.toml", "encoding = \"windows-1252\"\n");
    assertThat(cli.run("typos", "--fix", home.resolve("p")).err()).doesNotContain("not valid");
    assertThat(Files.readString(notes, WESTERN)).contains("receive the letters – soon");
    cli.file("p/bloomspell.toml", "\nencoding = \"klingon\"\n");
    cli.run("check", notes).refused("line 2: klingon is not an encoding");
  }

  @Test
  void projectsWordListIsNeverMisread() throws IOException {
    write("p/.bloomspell-words", "apple\nяблоко\n", CYRILLIC);
    new Cli(home)
        .run("check", write("p/a.txt", "apple", UTF_8))
        .refused(".bloomspell-words: line 2", "save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"query", "suggest", "shell"})
  void pipeIsRefusedUntilItsEncodingIsNamed(String command) throws IOException {
    Cli cli = new Cli(home);
    Path filter = cli.build("ru", "яблоко груша");
    byte[] word = "яблоко\n".getBytes(CYRILLIC);
    cli.input(word).run(command, "-d", filter).refused("line 1", "--encoding");
    assertThat(cli.input(word).run(command, "-d", filter, "--encoding", CYRILLIC).succeeded().out())
        .contains("яблоко")
        .doesNotContain("unknown");
  }
}
