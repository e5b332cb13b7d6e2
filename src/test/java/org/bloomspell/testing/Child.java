package org.bloomspell.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** Another process, for what cannot be tried in this one: heaps, kills, locks and terminals. */
public record Child(Process process, Path out, Path err) {
  /** Returns the command that runs a class of the tests' class path. */
  public static List<String> java(Class<?> main, String heap, Object... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                javaProgram(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** Returns a command that runs a shell script, in which "$@" is another command. */
  public static List<String> inShell(String script, List<String> command) {
    return Stream.concat(Stream.of(Outside.program("sh"), "-c", script, "sh"), command.stream())
        .toList();
  }

  /** Returns a command as a line of shell. */
  public static String quoted(List<String> command) {
    return command.stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
  }

  public static String javaProgram() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Starts a command in a folder, which is also its home. */
  public static Child start(Path folder, List<String> command) throws IOException {
    Path out = Files.createTempFile("bloomspell-test", ".out");
    Path err = Files.createTempFile("bloomspell-test", ".err");
    out.toFile().deleteOnExit();
    err.toFile().deleteOnExit();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(
            name -> name.startsWith("XDG_") || name.matches("NO_COLOR|.*JAVA.*OPTIONS|.*APPDATA"));
    builder
        .environment()
        .putAll(Map.of("HOME", folder.toString(), "TERM", "xterm", "LC_ALL", "C.UTF-8"));
    return new Child(builder.start(), out, err);
  }

  public static Outcome run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    return start(folder, command).finish();
  }

  /** Closes standard input, and waits for the end. */
  public Outcome finish() throws IOException, InterruptedException {
    process.getOutputStream().close();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the process ends").isTrue();
      // On Windows, an ended process can hold its working folder for a moment, and block its
      // deletion.
      Thread.sleep(OS.WINDOWS.isCurrentOs() ? 500 : 0);
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
