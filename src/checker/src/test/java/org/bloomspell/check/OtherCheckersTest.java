package org.bloomspell.check;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings of cspell, codespell and typos. Files are given as name=content, with | between. */
class OtherCheckersTest {
  @TempDir Path home;

  private final List<String> notices = new CopyOnWriteArrayList<>();

  private void write(String files) throws IOException {
    for (String file : files.split(" \\| ")) {
      String[] sides = file.split("=", 2);
      TestFiles.write(home, "p/" + sides[0], sides[1].replace('¶', '\n'));
    }
  }

  private List<Misspelling> check(String files, String path) throws IOException {
    write(files);
    return Checker.builder().notices(notices::add).build().check(home.resolve(path));
  }

  private String fix(String path) throws IOException {
    return TypoRuns.fix(TypoRuns.checker(home).notices(notices::add), home.resolve(path));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".vscode/cspell.json={\"words\": [\"zzyes\"]}",
        ".config/cspell.yaml=words:¶- 'zzyes' # zzno",
        "cspell.json={\"import\": \"./a/b.yml\"} | a/b.yml={import: [../cspell.json], words:"
            + " [zzyes]}",
        "cspell.json={\"overrides\": [{\"filename\": \"**/*.{md,rst}\", \"words\": [\"zzyes\"]},"
            + " {\"filename\": [\"*.c\"], \"words\": [\"zzno\"]}]}",
        "cspell.yml=languageSettings:¶- {languageId: 'c, markdown', words: [zzyes]}¶- {languageId:"
            + " python, words: [zzno]}",
        "cspell.yml=dictionaries: [on]¶dictionaryDefinitions:¶- name: on¶  words: [zzyes]¶- path:"
            + " no.txt¶  name: off | no.txt=zzno",
        "cspell.yml=dictionaries: [a]¶dictionaryDefinitions:¶- path: ./w.txt¶  name: a |"
            + " w.txt=zzyes¶!zzno",
        "cspell.yml=shared: &list¶  - zzyes¶  - zzno¶words: *list¶flagWords: [zzno]",
        "_typos.toml=[type.md.extend-words]¶zzyes = 'zzyes'¶[type.rust.extend-words]¶zzno = 'zzno'",
        "Cargo.toml=[package.metadata.typos.type.x]¶extend-glob = ['a.*']¶extend-words = {zzyes ="
            + " 'zzyes'}",
        ".pre-commit-config.yaml=repos:¶- hooks:¶  - id: codespell¶    args: [-L, 'a,zzyes']"
      })
  void wordsHoldOnlyWhereTheyAreEnabled(String files) throws IOException {
    assertThat(check(files + " | docs/a.md=zzyes zzno", "p/docs"))
        .map(Misspelling::word)
        .containsExactly("zzno");
    assertThat(notices).isEmpty();
  }

  @Test
  void identifierIsAcceptedWholeButNotItsParts() throws IOException {
    String files =
        "typos.toml=[default.extend-identifiers]¶getZzpart = 'getZzpart' | a.c=getZzpart();"
            + " setZzpart();";
    assertThat(check(files, "p/a.c"))
        .map(found -> found.column() + " " + found.word())
        .containsExactly("17 Zzpart");
  }

  @Test
  void programIsNamedAndNeverRun() throws IOException {
    assertThat(check("cspell.config.js=throw 1 | a.md=Fine.", "p")).isEmpty();
    assertThat(notices.toString())
        .contains("cspell.config.js: a program, which Bloomspell never runs");
  }

  @Test
  void projectsOwnCorrectionIsTheFix() throws IOException {
    write(
        "typos.toml=[default.extend-words]¶recieve = 'retrieve' | a.md=We hope to recieve the"
            + " letters.");
    assertThat(fix("p/a.md")).isEmpty();
    assertThat(home.resolve("p/a.md")).hasContent("We hope to retrieve the letters.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cspell.json={\"ignorePaths\": [\"old/**\"]}",
        ".vscode/cspell.json={\"ignorePaths\": [\"/old\"]}",
        "cspell.yml=ignoreRegExpList: [hope]¶patterns: [{name: hope, pattern: '/HOPE to \\w+/gi'}]",
        "cspell.yml=overrides: [{filename: old/*.md, enabled: false}]",
        ".codespellrc=[codespell]¶skip = *.x,¶  ./old",
        "setup.cfg=[codespell]¶skip = */old/*",
        "pyproject.toml=[tool.codespell]¶ignore-regex = 'hope to \\w+'",
        ".codespellrc=[codespell]¶exclude-file = lines | lines=We hope to recieve the letters.",
        ".pre-commit-config.yaml=repos:¶- hooks:¶  - id: typos¶    exclude: ^old/",
        "typos.toml=files.extend-exclude = ['old/']",
        "typos.toml=default.extend-ignore-re = ['(?Rm)^We hope.*$']",
        "typos.toml=default.extend-ignore-words-re = ['^rec']",
        "typos.toml=[type.old]¶extend-glob = ['a.md']¶check-file = false"
      })
  void whatTheyLeaveAloneIsReportedAndNotFixed(String files) throws IOException {
    String texts =
        " | old/a.md=We hope to recieve the letters. | b.md=This is the defualt value of it.";
    write(files + texts);
    assertThat(fix("p/old/a.md")).startsWith("recieve -> receive").hasLineCount(1);
    assertThat(fix("p/b.md")).isEmpty();
    assertThat(home.resolve("p/b.md")).content().contains("default");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cspell.json={\"words\": [", "typos.toml=default.extend-ignore-re = ['(?<']"})
  void settingsThatCannotBeReadStopEveryFix(String files) throws IOException {
    write(files + " | a.md=We hope to recieve the letters.");
    assertThat(fix("p/a.md")).startsWith("recieve");
    assertThat(notices).singleElement().asString().contains("fixed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {"(.*,){12}END~backtracks too much", "BEGIN(.|\\n)*?END~repeats a group"})
  void costlyIgnorePatternIsNamed(String pattern, String reason) throws IOException {
    assertThatIOException()
        .isThrownBy(
            () ->
                check(
                    "bloomspell.toml=ignore = ['"
                        + pattern
                        + "'] | a.md=BEGIN"
                        + "a, ".repeat(20_000),
                    "p"))
        .withMessageContainingAll("bloomspell.toml", pattern, reason);
  }

  @Test
  void patternForAWholeLineTakesLinearTime() throws IOException {
    String text = "word ".repeat(40_000) + "zzfound¶zzskipped NOSPELL zzskipped";
    assertThat(check("bloomspell.toml=ignore = ['.*NOSPELL.*'] | a.md=" + text, "p"))
        .map(Misspelling::word)
        .containsExactly("zzfound");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cspell.json", "unnamed"})
  void settingsOfCspellAreAListOfTheWordsThatTheyAccept(String name) throws IOException {
    String settings =
        "{\"version\": \"0.2\",\r\n\"words\": [\"apple\", \"café\"], \"flagWords\": [\"hte\"]}";
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(settings.getBytes(UTF_8));
    }
    List<byte[]> savings = new ArrayList<>(List.of(settings.getBytes(UTF_8), packed.toByteArray()));
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      savings.add(("\uFEFF" + settings).getBytes(charset));
    }
    for (byte[] bytes : savings) {
      DictionaryBuilder builder =
          DictionaryBuilder.create(TestFiles.wordsAt(0.01).withSuggestions());
      builder.addList(Files.write(home.resolve(name), bytes));
      assertThat(Speller.of(builder.dictionary()).complete("", 9))
          .containsExactlyInAnyOrder("apple", "café");
    }
  }
}
