package org.bloomspell.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.bloomspell.check.project.Source;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.catalog.UserFolders;
import org.jspecify.annotations.Nullable;

/**
 * A command's standard streams and environment.
 *
 * @param typed whether standard input is a terminal
 */
public record Streams(
    InputStream in,
    Output out,
    Output err,
    boolean typed,
    Map<String, String> environment,
    boolean debug) {
  public Streams(
      InputStream in, Output out, Output err, boolean typed, Map<String, String> environment) {
    this(in, out, err, typed, environment, false);
  }

  /** Returns the same streams, which print a stack trace with each error. */
  public Streams debugging() {
    return new Streams(in, out, err, typed, environment, true);
  }

  public Streams withInput(InputStream other) {
    return new Streams(other, out, err, typed, environment, debug);
  }

  private static final int LONGEST_LINE = 1 << 24;

  public static final String STDIN = Source.STDIN;

  /**
   * Returns the process's own. Java 17 cannot tell which streams are terminals, so the launcher
   * lists their numbers in a property.
   */
  public static Streams ofProcess() {
    String terminals = System.getProperty("bloomspell.terminals");
    if (terminals == null) {
      terminals = hasConsole() ? "012" : "";
    }
    Map<String, String> environment = System.getenv();
    boolean colour =
        environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM"))
            // Windows' older console shows escape codes as text.
            && (File.separatorChar == '/'
                || environment.containsKey("WT_SESSION")
                || environment.containsKey("TERM"));
    return new Streams(
        System.in,
        new Output(
            new FileOutputStream(FileDescriptor.out),
            terminals.contains("1"),
            colour,
            encodingOf("stdout", System.getProperties()),
            TerminalWidth::columns),
        new Output(
            new FileOutputStream(FileDescriptor.err),
            terminals.contains("2"),
            colour,
            encodingOf("stderr", System.getProperties()),
            TerminalWidth::columns),
        terminals.contains("0"),
        environment);
  }

  /** Files and pipes get UTF-8. A Windows console shows only its code page, which Java names. */
  static Charset encodingOf(String stream, Properties system) {
    if (!system.getProperty("os.name", "").startsWith("Windows")) {
      return UTF_8;
    }
    // Java 17 sets the first only for a console. Later ones set the second to the system's
    // otherwise.
    String console = system.getProperty("sun." + stream + ".encoding");
    String any = system.getProperty(stream + ".encoding");
    String name =
        console != null || any == null || any.equals(system.getProperty("native.encoding"))
            ? console
            : any;
    try {
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Null is how Java 17 answers.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Returns whether a person is typing the input and watching the output. */
  public boolean interactive() {
    return typed && out.isTerminal();
  }

  /** Prints an error or a notice as one line, after any results so far. */
  public void tell(String message) {
    try {
      out.flush();
    } finally {
      err.line("bloomspell: " + Output.visible(message));
      err.flush();
    }
  }

  /** Prints a line of a result that may hold a user's text. */
  public void say(String line) {
    out.line(Output.visible(line));
  }

  public void tell(Message message) {
    tell(message.worded(OptionWording.INSTANCE));
  }

  /** Prints a failure's own message. */
  public void tell(Exception failure) {
    tell(Message.from(failure).worded(OptionWording.INSTANCE), failure);
  }

  public void tell(String message, Throwable cause) {
    tell(message);
    if (debug) {
      StringWriter trace = new StringWriter();
      cause.printStackTrace(new PrintWriter(trace));
      trace
          .toString()
          .lines()
          .forEach(line -> err.line(Output.visible(line.replace("\t", "    "))));
      err.flush();
    }
  }

  /** Returns standard input as text. It waits for the first line, which shows the encoding. */
  public BufferedReader openInput() throws IOException {
    return new BufferedReader(openText(null));
  }

  /** What is typed at a Windows console is in its code page. */
  private DecodedText openText(@Nullable Charset encoding) throws IOException {
    return DecodedText.open(
        in,
        encoding == null && interactive() && !out.charset().equals(UTF_8)
            ? out.charset()
            : encoding);
  }

  public static String label(String name) {
    return name.equals(STDIN) ? "standard input" : name;
  }

  /** Emits the words given, or else each line of standard input that has one. */
  public void forEachWord(
      List<String> given, boolean verbatim, @Nullable Charset encoding, Consumer<String> action) {
    Consumer<String> tidying =
        text -> {
          String word = verbatim ? text : text.trim();
          if (!word.isEmpty()) {
            action.accept(word);
          }
        };
    for (String word : given.isEmpty() ? List.of(STDIN) : given) {
      if (word.equals(STDIN)) {
        answer(new Lines(Failure.about(label(STDIN), () -> openText(encoding))), tidying);
      } else {
        tidying.accept(word);
      }
    }
  }

  /** Emits each line, and sends the answers before it waits for more. */
  private void answer(Lines lines, Consumer<String> action) {
    try {
      for (String line = lines.next(); line != null; line = lines.next()) {
        action.accept(line);
        if (lines.mayBlock()) {
          out.flush();
        }
      }
    } catch (IOException e) {
      throw new Failure(label(STDIN), e);
    }
  }

  /**
   * Emits each line of standard input with its end, and sends the answers before it waits for more.
   *
   * @param copied whether the answers are a copy of the input, and so keep its encoding and its
   *     mark
   */
  public void forEachWholeLine(
      @Nullable Charset encoding, boolean copied, BiConsumer<String, String> action) {
    DecodedText text = Failure.about(label(STDIN), () -> openText(encoding));
    if (text.isBinary()) {
      throw new Failure(label(STDIN) + ": binary data, not text; check that it is the right file");
    }
    if (copied && !out.isTerminal()) {
      out.encodeAs(text.charset());
      out.print(text.markLength() > 0 ? "\uFEFF" : "");
    }
    Lines lines = new Lines(text, false, LONGEST_LINE);
    answer(
        lines,
        line -> {
          int end = line.length() - (line.endsWith("\r") ? 1 : 0);
          action.accept(
              line.substring(0, end), line.substring(end) + (lines.wasEnded() ? "\n" : ""));
        });
  }

  public UserFolders user() {
    return new UserFolders(environment);
  }
}
