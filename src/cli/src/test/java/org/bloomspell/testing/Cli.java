package org.bloomspell.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.cli.Main;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;

/** Runs a command in this process, with its home in a folder of the test's. */
public final class Cli {
  private final Path home;
  private final Map<String, String> environment = new HashMap<>();
  private byte[] input = {};
  private boolean terminal;
  private int columns = 80;

  public Cli(Path home) {
    this.home = home;
    environment.put("HOME", home.toString());
  }

  /** Sets an environment variable for every later run. */
  public Cli with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  /** Sets standard input for the next run. */
  public Cli input(String text) {
    return input(text.getBytes(UTF_8));
  }

  public Cli input(byte[] bytes) {
    input = bytes;
    return this;
  }

  /** Makes standard output count as a terminal without colour. */
  public Cli onTerminal() {
    terminal = true;
    return this;
  }

  /** The same, with a width. */
  public Cli onTerminal(int width) {
    columns = width;
    return onTerminal();
  }

  public Outcome run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input),
            new Output(out, terminal, false, UTF_8, () -> columns),
            new Output(err, false, false),
            false,
            environment);
    input = new byte[0];
    int status = Main.run(Stream.of(args).map(String::valueOf).toArray(String[]::new), streams);
    return new Outcome(status, withoutHome(out), withoutHome(err));
  }

  private String withoutHome(ByteArrayOutputStream stream) {
    String text = stream.toString(UTF_8);
    // On Windows, what is left of each path gets slashes. In JSON, each backslash is doubled.
    for (String separator : List.of(File.separator, File.separator + File.separator)) {
      text =
          Pattern.compile(
                  Pattern.quote((home + File.separator).replace(File.separator, separator))
                      + "([^\\s:\"]*)")
              .matcher(text)
              .replaceAll(path -> Matcher.quoteReplacement(path.group(1).replace(separator, "/")));
    }
    return text;
  }

  /** Writes a file under the home folder. */
  public Path file(String name, String text) throws IOException {
    return TestFiles.write(home, name, text);
  }

  /** Builds NAME.bloom from words with spaces between them. */
  public Path build(String name, String words, Object... options) {
    Path filter = home.resolve(name + ".bloom");
    input(words.replace(' ', '\n'));
    run(Stream.concat(Stream.of("build", "-", "-o", filter), Stream.of(options)).toArray())
        .succeeded();
    return filter;
  }

  /** Returns the words that check lists, given its other arguments. */
  public List<String> unknownWords(Object... args) {
    return run(Stream.concat(Stream.of("check", "--format", "list"), Stream.of(args)).toArray())
        .lines();
  }

  public JsonNode info(Object filter) {
    return run("info", filter, "--json").succeeded().json();
  }

  /** Writes a launcher that runs the command line in a process of its own. */
  public Path program(String name) throws IOException {
    Outside.program("sh");
    return TestFiles.setMode(
        file(name, "#!/bin/sh\nexec " + Child.quoted(Child.java(Main.class, "256m")) + " \"$@\"\n"),
        "rwx------");
  }
}
