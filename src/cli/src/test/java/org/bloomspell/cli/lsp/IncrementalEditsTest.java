package org.bloomspell.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalEditsTest {
  private static final List<String> PIECES =
      List.of(
          "the ",
          "recieve ",
          "zzqx",
          " ",
          "😀",
          "é",
          "`",
          "```\n",
          "\n",
          "\r\n",
          "\r",
          "<b>",
          "*",
          "",
          "to the ");

  /** Seeded edits, several to a message and many messages at once, against a fresh check. */
  @ParameterizedTest
  @ValueSource(strings = {"utf-8", "utf-16", "utf-32"})
  void editsGiveWhatAFreshCheckGives(String encoding, @TempDir Path home) throws Exception {
    Random random = new Random(encoding.hashCode());
    String edited = home.resolve("edited.md").toUri().toString();
    String text = "We hope to recieve\r\nthe 😀 zzqx letters.\n";
    int findings = 0;
    try (Editor editor =
        new Editor(home)
            .start("{`capabilities`:{`general`:{`positionEncodings`:[%s]}}}", encoding)) {
      editor.open(edited, "markdown", text);
      for (int version = 2; version <= 300; version++) {
        List<JsonNode> changes = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
          int start = boundary(text, random.nextInt(text.length() + 1));
          int end = boundary(text, Math.min(text.length(), start + random.nextInt(4)));
          String piece = PIECES.get(random.nextInt(PIECES.size()));
          changes.add(
              Editor.json(
                  "{`range`:{`start`:%s,`end`:%s},`text`:%s}",
                  position(text, start, encoding), position(text, end, encoding), piece));
          text = text.substring(0, start) + piece + text.substring(end);
        }
        editor.tell(
            "textDocument/didChange",
            "{`textDocument`:{`uri`:%s,`version`:%s},`contentChanges`:%s}",
            edited,
            version,
            changes);
        if (version % 10 == 0) {
          List<String> shown = editor.shown(edited, version);
          String fresh = home.resolve(version + ".md").toUri().toString();
          editor.open(fresh, "markdown", text);
          assertThat(shown).as(text).isEqualTo(editor.shown(fresh, 1));
          findings += shown.size();
        }
      }
    }
    assertThat(findings).isGreaterThan(50);
  }

  /** No position lies inside a surrogate pair or a CRLF. */
  private static int boundary(String text, int at) {
    return at > 0
            && (Character.isHighSurrogate(text.charAt(at - 1)) || text.startsWith("\r\n", at - 1))
        ? at + 1
        : at;
  }

  private static JsonNode position(String text, int at, String encoding) throws IOException {
    String[] lines = text.substring(0, at).split("\r\n|\r|\n", -1);
    int bytes =
        lines[lines.length - 1].getBytes(encoding.equals("utf-8") ? encoding : encoding + "be")
            .length;
    return Editor.json(
        "{`line`:%s,`character`:%s}",
        lines.length - 1, bytes * 8 / Integer.parseInt(encoding.substring(4)));
  }
}
