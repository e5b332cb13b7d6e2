package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.bloomspell.cli.Main;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an ordinary repository holds: links, submodules, attributes and files that are not text. */
class RepositoriesTest {
  private static final String WRONG = "We hope to recieve the letters.\n";

  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void start() {
    Outside.program("git");
    cli = new Cli(home);
  }

  private Outcome shell(String script) throws Exception {
    return Child.run(
        home, Child.inShell("cd p && git init -q && " + script, Child.java(Main.class, "256m")));
  }

  @Test
  void fileThatCannotBeReadIsNamedAndFailsTheRun() throws IOException {
    cli.file("p/a.ipynb", "{ not JSON");
    Files.write(cli.file("p/b.docx", ""), new byte[] {'P', 'K', 3, 4, 0});
    Files.write(cli.file("p/c", ""), HexFormat.of().parseHex("0130ba300100000000"));
    Files.write(cli.file("p/d.html", ""), "<meta charset='shift_jis'>\u0081".getBytes(ISO_8859_1));
    cli.file("p/E.java", "// <meta charset=\"gb2312\">\n" + " ".repeat(9000) + "// 新\n");
    Files.write(
        cli.file("p/f.md", ""), (WRONG + "\u00C3\u00A9 \u00C3\u00A9 \u00E9").getBytes(ISO_8859_1));
    Outcome outcome = cli.run("typos", home.resolve("p"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out())
        .contains("No likely typos in 1 file; 4 could not be checked; 1 skipped");
    cli.run("typos", "--hook", home.resolve("p/a.ipynb")).refused("not valid JSON");
    cli.run("typos", home.resolve("p/a.ipynb")).refused("not valid JSON");
    assertThat(cli.run("typos", "--debug", home.resolve("p/a.ipynb")).err())
        .contains("    at org.");
  }

  @Test
  void linksStayInsideAndEachFileIsPatchedOnce() throws Exception {
    Path outside = cli.file("outside.md", WRONG);
    cli.file("p/AGENTS.md", WRONG);
    Outcome outcome =
        shell(
            """
            ln -s AGENTS.md CLAUDE.md && ln -s ../outside.md out.md
            "$@" typos --diff . CLAUDE.md | git apply && "$@" typos --fix out.md; "$@" typos
            """);
    assertThat(outcome.out()).contains("0 typos fixed", "No likely typos in 1 file; 1 skipped");
    assertThat(home.resolve("p/AGENTS.md")).content().contains("receive");
    assertThat(outside).hasContent(WRONG);
  }

  @Test
  void pathsInASubmoduleStartAtTheTop() throws Exception {
    cli.file("p/lib/a.md", WRONG);
    Outcome outcome =
        shell(
            """
            git init -q lib && git -C lib add . && git -C lib -c user.name=a -c user.email=a@b commit -qm a
            git submodule -q add ./lib lib && "$@" typos --format github; "$@" typos --diff | git apply
            """);
    assertThat(outcome.out()).contains("file=lib/a.md,");
    assertThat(home.resolve("p/lib/a.md")).content().contains("receive");
  }

  @Test
  void patchAppliesUnderEveryConversionAndSaysWhere() throws Exception {
    cli.file(
        "p/.gitattributes",
        "id.md ident\ncr.md eol=crlf\n16.md working-tree-encoding=UTF-16LE-BOM\n");
    cli.file("p/id.md", "$Id: 0123 $\n" + WRONG);
    cli.file("p/cr.md", WRONG.replace("\n", "\r\n"));
    Path wide = Files.writeString(home.resolve("p/16.md"), "\uFEFF" + WRONG, UTF_16LE);
    Outcome outcome =
        shell("git add . && mkdir sub && (cd sub && \"$@\" typos --diff ..) | git apply --index")
            .succeeded();
    assertThat(outcome.err()).contains("run `git apply` in " + home.resolve("p").toRealPath());
    assertThat(home.resolve("p/id.md")).content().contains("receive");
    assertThat(Files.readString(home.resolve("p/cr.md"))).endsWith("receive the letters.\r\n");
    assertThat(wide).content(UTF_16LE).contains("receive");
  }

  @Test
  void skippedFilesAreThoseThatGitCheckAttrNames() throws Exception {
    cli.file(
        "p/.gitattributes",
        """
        [attr]made linguist-generated -diff
        *.a made
        keep.a -made
        "with space.b" linguist-generated=true
        "caf\\303\\251.b" linguist-vendored
        *.c linguist-generated
        reset.c !linguist-generated
        dir/ linguist-generated
        third_party/ours/** -linguist-vendored
        """);
    cli.file("p/deps/x/.gitattributes", "own.b -linguist-vendored\n");
    List<String> names =
        List.of(
            "x.a", "keep.a", "with space.b", "café.b", "x.c", "reset.c", "private.c", "dir/x.b");
    for (String name : names) {
      cli.file("p/" + name, "zzword");
    }
    for (String name :
        List.of("third_party/ours/x.b", "third_party/x.b", "deps/x/own.b", "deps/x/x.b")) {
      cli.file("p/" + name, "zzword");
    }
    String marked =
        shell(
                """
                echo 'private.c -linguist-generated' >.git/info/attributes
                git -c core.quotePath=off check-attr -a -- *.? dir/* | grep -E 'linguist.*: (set|true)' | cut -d: -f1
                """)
            .out();
    List<String> expected = new ArrayList<>(List.of("third_party/ours/x.b", "deps/x/own.b"));
    names.stream().filter(name -> marked.lines().noneMatch(name::equals)).forEach(expected::add);
    assertThat(shell("\"$@\" check .").lines())
        .filteredOn(line -> line.contains("zzword"))
        .map(line -> line.split(":")[0])
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void repositoryThatGitRefusesGetsANotice() throws Exception {
    cli.file("p/a.md", WRONG);
    Outcome outcome = shell("GIT_TEST_ASSUME_DIFFERENT_OWNER=1 \"$@\" typos");
    assertThat(outcome.out()).contains("recieve");
    assertThat(outcome.err()).contains("safe.directory", "tracked files that match .gitignore");
  }
}
