package org.bloomspell.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the one-file readers under examples/, in a folder. */
public record Readers(Path home) {
  private static final Path EXAMPLES = Path.of("examples").toAbsolutePath();

  public List<String> command(String language) throws IOException, InterruptedException {
    if (language.equals("c")) {
      Child.run(
              home,
              List.of(
                  Outside.program("cc"),
                  EXAMPLES.resolve("c/main.c").toString(),
                  "-fsanitize=undefined",
                  "-fno-sanitize-recover"))
          .succeeded();
      return List.of("./a.out");
    }
    return language.equals("python")
        ? List.of(Outside.program("python3"), EXAMPLES.resolve("python/bloomspell.py").toString())
        : List.of(Outside.program("node"), EXAMPLES.resolve("javascript/query.mjs").toString());
  }

  public Outcome ask(List<String> reader, Path filter, byte[] input)
      throws IOException, InterruptedException {
    Files.write(home.resolve("input"), input);
    List<String> command = new ArrayList<>(reader);
    command.add(filter.toString());
    return Child.run(home, Child.inShell("exec \"$@\" <input", command));
  }
}
