package org.bloomspell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;

/** Runs the usual commands once, so that the launcher can archive the classes they load. */
public final class Rehearsal {
  private static final String TEXT =
      "A *wrod* of `text`, <b>café</b> to recieve.\n"; // bloomspell:ignore

  private Rehearsal() {}

  public static void main(String[] args) {
    Map<String, String> environment = Streams.ofProcess().environment();
    for (String command :
        List.of(
            "query apple Apple",
            "query",
            "suggest wrod",
            "info en_US --json",
            "info en_US",
            "-a",
            "-l",
            "check - --format list",
            "check - --syntax markdown",
            "check - --syntax code --format json",
            "check - --syntax html --format sarif",
            "typos - --min-confidence 0.1",
            "typos - --format json --syntax code",
            "shell",
            "build --help")) {
      Output nowhere = new Output(OutputStream.nullOutputStream(), false, false);
      InputStream text = new ByteArrayInputStream(TEXT.getBytes(UTF_8));
      Main.run(command.split(" ", -1), new Streams(text, nowhere, nowhere, false, environment));
    }
  }
}
