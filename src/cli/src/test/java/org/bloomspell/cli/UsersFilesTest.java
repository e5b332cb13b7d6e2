package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces or misreads what is the user's. */
class UsersFilesTest {
  private static final String NOTES = "my notes\nmy notes\n";

  @TempDir Path home;
  private Cli cli;
  private Path list;

  @BeforeEach
  void start() throws IOException {
    cli = new Cli(home);
    list = cli.file("l.txt", "apple\npear\n");
  }

  @Test
  void outputThatIsNotAFilterIsReplacedOnlyByForce() throws IOException {
    Path notes = cli.file("notes.md", NOTES);
    Path filter = cli.build("a", "apple");
    cli.run("build", list, "-o", notes).refused("not a filter");
    cli.run("merge", filter, "-o", notes).refused("not a filter");
    cli.input(":save " + notes).run("shell", filter).refused("not a filter");
    assertThat(notes).hasContent(NOTES);
    cli.run("build", list, "-o", notes, "--force").succeeded();
    cli.run("merge", filter, "-o", notes).succeeded();
    cli.run("build", list, "-o", cli.file("empty", "")).succeeded();
    cli.run("build", list, "-o", cli.file("broken.bloom", NOTES)).succeeded();
  }

  @Test
  void inputIsNeverReplaced() throws IOException {
    Path text = cli.file("texts/a.txt", NOTES);
    cli.run("build", "--from-text", text.getParent(), "-o", text, "--force")
        .refused("both an input and an output");
    cli.run("build", list, "-o", Files.createLink(home.resolve("twin.bloom"), list), "--force")
        .refused("both an input and an output");
    assertThat(text).hasContent(NOTES);
  }

  @Test
  void fileThatIsOnlyNamedLikeASideFileStays() throws IOException {
    Path mine = cli.file("mine.words", NOTES);
    Path target = home.resolve("mine.bloom");
    Path filter = cli.build("a", "apple", "--suggestions");
    cli.run("build", list, "--suggestions", "-o", target, "--force").succeeded();
    cli.run("merge", filter, "-o", target).succeeded();
    cli.input(":save " + target).run("shell", filter).succeeded();
    assertThat(mine).hasContent(NOTES);
  }

  @Test
  void experimentLeavesAnotherPageAlone() throws IOException {
    Path page = cli.file("site/index.html", NOTES);
    cli.run("experiment", "memory", "-o", page.getParent()).refused("index.html", "--force");
    assertThat(page).hasContent(NOTES);
  }

  @Test
  void graphIsKeptInStepThroughALink() throws IOException {
    Path filter = cli.build("a", "apple", "--suggestions");
    cli.run("add", Outside.link(home.resolve("link.bloom"), filter), "kiwi").succeeded();
    assertThat(cli.info(filter).get("suggestions").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[\"kiwi\",\"mango\"]",
        "# fruit\nkiwi\nmango\n",
        "kiwi\t12\nmango\t7\n",
        "kiwi\u00A0\nmango"
      })
  void addReadsAListAsBuildDoes(String input) {
    Path filter = cli.build("a", "apple");
    assertThat(cli.input(input).run("add", filter).succeeded().out()).startsWith("Added 2 words");
    cli.run("query", "-d", filter, "kiwi", "mango").succeeded();
  }

  @Test
  void addSaysWhenAWordNamesAFileOrIsCountedAgain() {
    Path filter = cli.build("a", "apple", "--kind", "counting");
    cli.run("add", filter, list).refused("l.txt is a file");
    assertThat(cli.run("add", filter, "apple").succeeded().out()).contains("counted again");
  }

  @Test
  void filterGivenAsAWordOrADocumentGetsAHint() {
    Path filter = cli.build("a", "apple");
    assertThat(cli.run("query", filter, "apple").err()).contains("-d a.bloom");
    assertThat(cli.run("check", filter, list).err()).contains("-d a.bloom");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "cspell.json|{\"words\": [\"kiwi\"], \"ignoreWords\": [\"mango\"], \"flagWords\":"
            + " [\"zzno\"]}",
        ".codespellrc|[codespell]¶skip = zzno¶ignore-words-list = kiwi,mango",
        "_typos.toml|[default.extend-words]¶kiwi = \"kiwi\"¶mango = \"mango\"¶zzno = \"no\"",
        "me.xml|<component name=\"ProjectDictionaryState\"><dictionary"
            + " name=\"zzno\"><words><w>kiwi</w><w>mango</w></words></dictionary></component>"
      })
  void otherToolsListsAreRead(String name, String content) throws IOException {
    Path filter = home.resolve("a.bloom");
    cli.run("build", cli.file(name, content.replace('¶', '\n')), "-o", filter).succeeded();
    assertThat(cli.info(filter).get("words").asInt()).isEqualTo(2);
    cli.run("query", "-d", filter, "kiwi", "mango").succeeded();
  }

  @Test
  void cspellTrieIsNamedAsTheCause() throws IOException {
    cli.run(
            "build",
            cli.file(
                "a.trie", "#!/usr/bin/env cspell-trie reader\nTrieXv3\nbase=10\n__DATA__\nab$"),
            "-o",
            home.resolve("a.bloom"))
        .refused("trie");
  }

  @Test
  void relativeXdgFoldersAreIgnoredAndAppDataCountsOnlyOnWindows() throws IOException {
    cli.file(
        (OS.WINDOWS.isCurrentOs() ? "elsewhere" : ".config") + "/bloomspell/words", "zzmine\n");
    cli.with("XDG_CONFIG_HOME", "relative")
        .with("APPDATA", home.resolve("elsewhere"))
        .input("zzmine")
        .run("check")
        .succeeded();
  }
}
