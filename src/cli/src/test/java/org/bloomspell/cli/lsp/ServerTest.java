package org.bloomspell.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  private static final String PLAIN = "{`capabilities`:{" + Editor.LITERALS + "}}";
  private static final String TEXT = "We hope to recieve the zzqx letters.\n";
  private static final String TYPO = "0:11-18 2 recieve";
  private static final String HINT = "0:23-27 4 zzqx";

  @TempDir Path home;

  private String uri(String name) {
    return home.resolve(name).toUri().toString();
  }

  @Test
  void typosAreWarningsAndUnknownWordsAreHintsInProseOnly() throws Exception {
    try (Editor editor = new Editor(home).start(PLAIN)) {
      editor.open(uri("a+b é.md"), "markdown", TEXT);
      editor.awaitShown(uri("a+b é.md"), TYPO, HINT);
      editor.open(uri("a.c"), "c", "// hope to recieve the zzqx letters.\n");
      editor.awaitShown(uri("a.c"), TYPO);
      editor.tell(
          "workspace/didChangeConfiguration",
          "{`settings`:{`bloomspell`:{`unknownWords`:{`code`:`information`}}}}");
      editor.awaitShown(uri("a.c"), TYPO, "0:23-27 3 zzqx");
      editor.tell("textDocument/didClose", "{`textDocument`:{`uri`:%s}}", uri("a.c"));
      editor.awaitShown(uri("a.c"));
      assertThat(editor.messages).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"utf-8, 8", "utf-16, 5", "utf-32, 4", "utf-7, 5"})
  void positionsAreInTheAgreedUnits(String encoding, int column) throws Exception {
    try (Editor editor =
        new Editor(home)
            .start("{`capabilities`:{`general`:{`positionEncodings`:[%s]}}}", encoding)) {
      editor.open("untitled:1", "markdown", "`zzqy`\r\n\r😀 é zzqx");
      editor.awaitShown("untitled:1", "2:" + column + "-" + (column + 4) + " 4 zzqx");
    }
  }

  @Test
  void splitWordCanBeJoined() throws Exception {
    String uri = uri("a.md");
    try (Editor editor = new Editor(home).start("{`capabilities`:{" + Editor.LITERALS + "}}")) {
      editor.open(uri, "markdown", "It is a beau tiful day.");
      JsonNode join = editor.actions(uri, 0, 15).get(0);
      assertThat(join.findValuesAsText("newText")).containsExactly("beautiful");
      assertThat(join.findValuesAsText("character")).containsSubsequence("8", "18");
    }
  }

  @Test
  void wrongRealWordIsAWarningWithOneFix() throws Exception {
    new Cli(home).file("bloomspell.toml", "real-words = true\n");
    try (Editor editor = new Editor(home).start(PLAIN)) {
      editor.open(uri("a.md"), "markdown", "I got a letter form the bank.");
      editor.awaitShown(uri("a.md"), "0:15-19 2 form");
      assertThat(editor.actions(uri("a.md"), 0, 16).findValuesAsText("title"))
          .containsExactly("Change to \"from\"");
    }
  }

  @Test
  void quickFixesReplaceAddAndFixAll() throws Exception {
    new Cli(home).file("p/bloomspell.toml", "");
    String uri = uri("p/docs/a.md");
    try (Editor editor =
        new Editor(home)
            .start(
                "{`capabilities`:{"
                    + Editor.LITERALS
                    + ",`workspace`:{`workspaceEdit`:{`documentChanges`:true}}}}")) {
      editor.open(uri, "markdown", TEXT);
      JsonNode actions = editor.actions(uri, 0, 12);
      assertThat(actions.at("/0/edit/documentChanges/0"))
          .isEqualTo(
              Editor.json(
                  "{`textDocument`:{`version`:1,`uri`:%s},`edits`:[{`newText`:`receive`,`range`:{`start`:{`line`:0,`character`:11},`end`:{`line`:0,`character`:18}}}]}",
                  uri));
      JsonNode all = editor.actions(uri, 0, 0, "source.fixAll");
      assertThat(all.findValuesAsText("newText")).containsExactly("receive");
      assertThat(editor.actions(uri, 0, 0)).isEmpty();
      List<JsonNode> adds = actions.findParents("arguments");
      editor.ask("workspace/executeCommand", "%s", adds.get(0));
      editor.awaitShown(uri, HINT);
      editor.ask(
          "workspace/executeCommand",
          "%s",
          editor.actions(uri, 0, 24).findParents("arguments").get(1));
      editor.awaitShown(uri);
    }
    assertThat(home.resolve("p/.bloomspell-words")).hasContent("recieve");
    assertThat(home.resolve(".config/bloomspell/words")).hasContent("zzqx");
  }

  @Test
  void fixesAreJudgedWhenTheyAreAskedFor() throws Exception {
    Cli cli = new Cli(home);
    cli.file("p/bloomspell.toml", "");
    cli.file("p/a.md", TEXT);
    String uri = uri("p/a.md");
    try (Editor editor = new Editor(home).start("{`capabilities`:{" + Editor.LITERALS + "}}")) {
      editor.open(uri, "markdown", TEXT);
      assertThat(editor.actions(uri, 0, 0, "source.fixAll")).hasSize(1);
      cli.file("p/test.py", "assert 'recieve' in page\n");
      assertThat(editor.actions(uri, 0, 0, "source.fixAll")).isEmpty();
    }
  }

  @Test
  void eachFolderFollowsItsOwnFilesAsTheyChange() throws Exception {
    Cli cli = new Cli(home);
    cli.file("uk/bloomspell.toml", "dictionaries = ['en_GB']\nexclude = ['old.md']\n");
    cli.file(
        "us/cspell.json",
        "{\"dictionaryDefinitions\": [{\"name\": \"a\", \"path\": \"a.txt\"}], \"dictionaries\":"
            + " [\"a\"]}");
    try (Editor editor =
        new Editor(home)
            .start(
                "{`capabilities`:{},`workspaceFolders`:[{`name`:`a`,`uri`:%s},{`name`:`b`,`uri`:%s}]}",
                uri("uk"), uri("us"))) {
      for (String uri : List.of(uri("uk/a.md"), "untitled:1")) {
        editor.open(uri, "markdown", "color colour");
        editor.awaitShown(uri, "0:0-5 4 color");
      }
      editor.open(uri("uk/old.md"), "markdown", TEXT);
      assertThat(editor.shown(uri("uk/old.md"), 1)).isEmpty();
      editor.open(uri("us/a.md"), "markdown", "zzqx colour");
      editor.awaitShown(uri("us/a.md"), "0:0-4 4 zzqx", "0:5-11 4 colour");
      cli.file("us/a.txt", "zzqx\n");
      editor.awaitShown(uri("us/a.md"), "0:5-11 4 colour");
      cli.file("us/.bloomspell-words", "colour\n");
      editor.awaitShown(uri("us/a.md"));
      cli.file("uk/bloomspell.toml", "");
      editor.awaitShown(uri("uk/a.md"), "0:6-12 4 colour");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "colours = 1 | line 1: no setting is named colours",
        "dictionaries = ['x.bloom'] | x.bloom: no such file"
      })
  void faultInTheSettingsIsToldOnceAndCanBeMended(String settings, String message)
      throws Exception {
    new Cli(home).file("bloomspell.toml", settings);
    try (Editor editor = new Editor(home).start(PLAIN)) {
      for (String name : List.of("a.md", "sub/b.md")) {
        editor.open(uri(name), "markdown", TEXT);
        assertThat(editor.shown(uri(name), 1)).isEmpty();
      }
      new Cli(home).file("bloomspell.toml", "");
      editor.awaitShown(uri("a.md"), TYPO, HINT);
      assertThat(editor.messages).singleElement().asString().contains(message);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Length: 5\r\n\r\n{oops",
        "Content-Length: 2\r\n\r\n[]",
        "Content-Type: text\r\n\r\n{}",
        "Content-Length: 61\r\n\r\n"
            + "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}"
      })
  void malformedMessageIsToldOnceAndTheServerGoesOn(String bytes) throws Exception {
    try (Editor editor = new Editor(home).start(PLAIN)) {
      editor.sendBytes(bytes);
      editor.open(uri("a.md"), "markdown", TEXT);
      editor.awaitShown(uri("a.md"), TYPO, HINT);
      assertThat(editor.messages).singleElement().asString().contains("malformed");
    }
  }

  @Test
  void lifeCycleIsThatOfTheProtocol() throws Exception {
    try (Editor editor = new Editor(home, "--stdio")) {
      assertThat(editor.ask("shutdown", "null").at("/error/code").asInt()).isEqualTo(-32002);
      editor.start(PLAIN);
      assertThat(editor.ask("workspace/symbol", "{`query`:`a`}").at("/error/code").asInt())
          .isEqualTo(-32601);
      assertThat(
              editor.ask("workspace/executeCommand", "{`command`:`a`}").at("/error/code").asInt())
          .isEqualTo(-32602);
      assertThat(editor.ask("shutdown", "null").get("result").isNull()).isTrue();
      assertThat(editor.ask("shutdown", "null").at("/error/code").asInt()).isEqualTo(-32600);
      editor.tell("exit", "null");
      assertThat(editor.status.get(30, TimeUnit.SECONDS)).isZero();
    }
  }

  @Test
  void endsWithItsInputOrWithTheEditorsProcess() throws Exception {
    Editor closed = new Editor(home).start(PLAIN);
    closed.close();
    assertThat(closed.status.get(30, TimeUnit.SECONDS)).isOne();
    Process process = new ProcessBuilder(Outside.program("sleep"), "60").start();
    try (Editor editor =
        new Editor(home).start("{`capabilities`:{},`processId`:%s}", process.pid())) {
      process.destroy();
      assertThat(editor.status.get(30, TimeUnit.SECONDS)).isOne();
    }
  }
}
