package org.bloomspell.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.io.Version;
import org.bloomspell.text.Letters;
import org.jline.keymap.KeyMap;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.jline.utils.Signals;

/** The shell on a terminal: line editing, history, completion and highlighting, through JLine. */
public final class TerminalShell {
  private final Workspace workspace;
  private final Streams streams;
  private final Terminal terminal;
  private final HistoryFile history;

  private TerminalShell(Workspace workspace, Streams streams, Terminal terminal) {
    this.workspace = workspace;
    this.streams = streams;
    this.terminal = terminal;
    this.history = HistoryFile.ofUser(streams);
  }

  public static void run(Workspace workspace, Streams streams) throws IOException {
    // JLine would log a stack trace for a terminal type that it has no description of.
    String type = streams.environment().getOrDefault("TERM", "");
    boolean described = type.isEmpty() || InfoCmp.getDefaultInfoCmp(type) != null;
    // Probing for grapheme clusters waits on a reply that many terminals never send.
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .type(described ? null : type.startsWith("vt") ? "ansi" : "xterm")
            .graphemeCluster(false)
            .encoding(UTF_8)
            .build()) {
      // A terminal that nobody has sized, as in some containers, has no room for the prompt.
      if (terminal.getSize().getColumns() == 0) {
        terminal.setSize(Size.of(80, 24));
      }
      new TerminalShell(workspace, streams, terminal).converse();
    }
  }

  private void converse() {
    LineReader reader = reader();
    Shell shell = new Shell(workspace, streams, this::confirm);
    streams
        .out()
        .wrapped(
            "",
            "Bloomspell "
                + Version.number()
                + " with "
                + shell.describe()
                + " Type words, or :help.");
    // While a line is read, JLine has its own handler. Outside that, Ctrl-C would end the process.
    terminal.handle(Terminal.Signal.INT, signal -> shell.cancel());
    terminal.handle(Terminal.Signal.TSTP, Terminal.SignalHandler.SIG_DFL);
    if (terminal instanceof DumbTerminal) {
      // Only JLine's other terminals listen to the system by themselves.
      Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
    } else if (File.separatorChar == '/') {
      Attributes original = terminal.getAttributes();
      Widget suspend = () -> suspend(reader, original);
      requireNonNull(reader.getKeyMaps().get(LineReader.MAIN)).bind(suspend, KeyMap.ctrl('Z'));
    }
    boolean going = true;
    while (going) {
      streams.out().flush();
      try {
        // The terminal marks a paste, so its line ends arrive inside the line, and not as Enter.
        String entered = reader.readLine("bloomspell> ");
        if (entered.chars().anyMatch(Letters::isLineEnd)) {
          shell.handlePasted(entered.lines().toList());
        } else {
          going = shell.handle(entered);
          if (entered.strip().startsWith(":")) {
            history.add(entered);
          }
        }
      } catch (UserInterruptException expected) {
        // Ctrl-C drops the line and nothing more.
      } catch (EndOfFileException e) {
        going = !shell.mayDropChanges();
      }
    }
  }

  /** While a line is edited the terminal sends no signals, so Ctrl-Z arrives as a key. */
  private boolean suspend(LineReader reader, Attributes original) {
    Attributes editing = terminal.getAttributes();
    terminal.writer().print(LineReaderImpl.BRACKETED_PASTE_OFF);
    terminal.puts(InfoCmp.Capability.keypad_local);
    terminal.flush();
    terminal.setAttributes(original);
    try {
      new ProcessBuilder("sh", "-c", "kill -s TSTP 0").start().onExit().join();
    } catch (IOException noShell) {
      return false;
    } finally {
      terminal.setAttributes(editing);
      terminal.puts(InfoCmp.Capability.keypad_xmit);
      terminal.writer().print(LineReaderImpl.BRACKETED_PASTE_ON);
    }
    reader.callWidget(LineReader.REDRAW_LINE);
    return true;
  }

  private LineReader reader() {
    // An apostrophe is a letter here, and ! is not history.
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("bloomspell")
            .parser(new DefaultParser().quoteChars(new char[] {'"'}))
            .completer(new ShellCompleter(workspace, streams))
            .highlighter(new UnknownWords())
            .variable(LineReader.ERRORS, 0)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false);
    LineReader reader = builder.build();
    history.read().forEach(reader.getHistory()::add);
    // This clears the file of any words, even if nothing is typed.
    history.add("");
    return reader;
  }

  private boolean confirm(String question) {
    streams.out().flush();
    try {
      return LineReaderBuilder.builder()
          .terminal(terminal)
          .build()
          .readLine(question.replace("%", "%%") + " [y/N] ")
          .strip()
          .matches("(?i)y|yes");
    } catch (UserInterruptException e) {
      return false;
    } catch (EndOfFileException e) {
      return question.startsWith("Drop"); // A second Ctrl-D leaves, and so does a lost terminal.
    }
  }

  /** Underlines the words that the dictionary does not know. */
  private final class UnknownWords extends DefaultHighlighter {
    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
      if (Shell.isCommand(buffer, workspace.speller()) || !buffer.equals(Output.visible(buffer))) {
        return super.highlight(reader, buffer);
      }
      AttributedStyle underline = AttributedStyle.DEFAULT.underline();
      AttributedStringBuilder line = new AttributedStringBuilder();
      for (TypedWord word : TypedWord.of(buffer, workspace.speller(), false)) {
        if (!word.known()) {
          line.append(buffer.substring(line.length(), word.start()));
          line.styled(
              streams.out().hasColour() ? underline.foreground(AttributedStyle.RED) : underline,
              word.text());
        }
      }
      return line.append(buffer.substring(line.length())).toAttributedString();
    }
  }
}
