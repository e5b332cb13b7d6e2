package org.bloomspell.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressTest {
  @ParameterizedTest
  @ValueSource(ints = {20, 50, 120})
  void barStaysOnOneLine(int columns) throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Progress progress = new Progress(new Output(screen, true, false, UTF_8, () -> columns));
    while (screen.size() == 0) {
      Thread.sleep(50);
      progress.show("a folder/".repeat(30) + "x.json", 1);
    }
    assertThat(screen.toString(UTF_8).replaceAll("\r *\r", ""))
        .contains("100%")
        .endsWith("x.json")
        .hasSize(columns - 1);
  }
}
