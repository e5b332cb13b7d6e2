package org.bloomspell.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientDifferencesTest {
  private static final String TEXT = "# hope to recieve the zzqx letters.\n";

  @TempDir Path home;

  private static JsonNode request(Editor editor, String method) throws InterruptedException {
    return editor.await(message -> message.path("method").asText().equals(method));
  }

  @Test
  void settingsAreAskedForWhenTheClientSendsNull() throws Exception {
    try (Editor editor =
        new Editor(home, "--clientProcessId=1")
            .start("{`capabilities`:{`workspace`:{`configuration`:true}}}")) {
      request(editor, "workspace/configuration");
      editor.open("untitled:1", "mail", "zzqx");
      editor.awaitShown("untitled:1", "0:0-4 4 zzqx");
      editor.tell("workspace/didChangeConfiguration", "{`settings`:null}");
      JsonNode asked = request(editor, "workspace/configuration");
      editor.send(
          Editor.json(
                  "{`jsonrpc`:`2.0`,`id`:%s,`result`:[{`unknownWords`:{`prose`:`error`}}]}",
                  asked.get("id"))
              .toString());
      editor.awaitShown("untitled:1", "0:0-4 1 zzqx");
      assertThat(editor.messages).isEmpty();
    }
  }

  @Test
  void languageDecidesWhereTheNameSaysNothing() throws Exception {
    String uri = home.resolve("Vagrantfile").toUri().toString();
    try (Editor editor = new Editor(home).start("{`capabilities`:{" + Editor.LITERALS + "}}")) {
      editor.open(uri, "ruby", TEXT + "a = <<X\n# each conection is closed\nX\n");
      editor.awaitShown(uri, "0:10-17 2 recieve", "2:7-16 2 conection");
      assertThat(editor.actions(uri, 0, 0, "source.fixAll").findValuesAsText("newText"))
          .containsExactly("receive");
    }
  }

  @Test
  void clientWithoutLiteralsGetsCommandsThatApplyTheEdit() throws Exception {
    try (Editor editor = new Editor(home).start("{`capabilities`:{}}")) {
      editor.open("untitled:1", "python", TEXT);
      JsonNode actions = editor.actions("untitled:1", 0, 12);
      assertThat(actions)
          .isNotEmpty()
          .allMatch(action -> action.get("command").isTextual() && !action.has("edit"));
      editor.send(
          Editor.json(
                  "{`jsonrpc`:`2.0`,`id`:99,`method`:`workspace/executeCommand`,`params`:%s}",
                  actions.get(0))
              .toString());
      assertThat(request(editor, "workspace/applyEdit").findValuesAsText("newText"))
          .containsExactly("receive");
    }
  }
}
