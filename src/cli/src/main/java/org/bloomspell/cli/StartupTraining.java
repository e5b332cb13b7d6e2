package org.bloomspell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class StartupTraining {
  private static final String TEXT =
      """
      - A *wrod* of `text`, <b>café</b> to recieve [the the](x) 'a\\n' zorp_s. bloomspell:ignore
      """
          .replace("bloomspell:", "");

  /** A word that a project uses often is no typo, so this stands only once in each file. */
  private static final String RARE =
      """
      # Title

      We hope that the conection is setted to optimsie it, and dont zorbulate. bloomspell:ignore

      <p lang="en" class="a"><a href="b">c</a> &amp; d</p>

      ```sh
      e
      ```

      > 1. f

      [the the]: https://example.org/g "h"

      .. note:: i

      NASA'S Well-knwon Python's zorp_Zorp ΟΔΟΣ 𝐀 ZORP-STYLE a.b/c@d.e URLs up/down/out bloomspell:ignore
      pneumonoultramicroscopicsilicovolcanoconiosis, les des une dans pour avec. bloomspell:ignore

          j
      """
          .replace("bloomspell:", "");

  private static final List<String> ENDINGS =
      List.of("md", "rst", "adoc", "txt", "html", "xml", "c", "java", "py", "js", "sh", "yml");

  private static final Map<String, String> SETTINGS =
      Map.of(
          ".gitignore", "*.o\nout/\n",
          ".gitattributes", "*.min linguist-generated\n",
          "bloomspell.toml", "exclude = [\"out/\"]\n",
          "pyproject.toml", "[tool.codespell]\nskip = \"*.o\"\n",
          ".pre-commit-config.yaml",
              "repos:\n  - hooks:\n    - id: codespell\n      args: ['-L', \"a\"]\n");

  private StartupTraining() {}

  /** Takes {@code query} for a query of a few words, or {@code all}. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("bloomspell");
    for (Map.Entry<String, String> file : SETTINGS.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    if (List.of(args).contains("query")) {
      Dictionaries.checker(List.of(), streams()).withoutSuggestions().build().speller(folder);
    } else {
      runAll(folder);
    }
    FileUtils.deleteDirectory(folder.toFile());
    // Opening the real streams and exiting load classes too.
    Main.main(new String[] {"query", "apple", "Apple", "APPLE'S", "café"});
  }

  private static void runAll(Path folder) throws IOException {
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
            "shell",
            "build --help",
            "query --unknown")) {
      run(command.split(" ", -1));
    }
    for (String ending : ENDINGS) {
      Files.writeString(folder.resolve("a." + ending), RARE + TEXT.repeat(2));
    }
    String list =
        Files.writeString(folder.resolve("list.json"), "{\"word\": 1, \"Text\": 2}").toString();
    String built = folder.resolve("list.bloom").toString();
    run("shell", list);
    run("compare", list);
    run("build", list, "--suggestions", "-o", built);
    run("add", built, "more");
    run("merge", built, built, "-o", built);
    run("shell", built);
    run("correct", "a wrod"); // bloomspell:ignore
    Path longer =
        Files.writeString(folder.resolve("long.txt"), "\uFEFF" + RARE + "a\n".repeat(1 << 17));
    run("check", longer.toString(), "--format", "list");
    run("check", folder.toString(), "--format", "list");
    run("typos", folder.toString(), "--min-confidence", "0.1", "--diff");
    run("typos", folder.toString(), "--format", "json");
    run("typos", folder.toString());
    run("check", folder.toString());
    // This makes the run ask Git for a list of the files.
    Files.createDirectory(folder.resolve(".git"));
    run("typos", "--hook", folder.resolve("a.md").toString());
  }

  private static void run(String... args) {
    Main.run(args, streams());
  }

  private static Streams streams() {
    Output nowhere = new Output(OutputStream.nullOutputStream(), false, false);
    InputStream text = new ByteArrayInputStream(TEXT.getBytes(UTF_8));
    return new Streams(text, nowhere, nowhere, false, System.getenv());
  }
}
