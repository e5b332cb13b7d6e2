package org.bloomspell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each console block of the manual, and compares what it prints. A line of dots stands for any
 * lines.
 */
class ConsoleExamplesTest {
  private static final Pattern WRITING = Pattern.compile("(?:echo|printf) '(.*)' >(\\S+)");
  private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");
  private static final String PROMPT = "bloomspell> ";
  @TempDir Path home;

  static Stream<String> blocks() throws IOException {
    List<String> blocks = new ArrayList<>();
    try (Stream<Path> manual = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Path.of("README.md")),
                  manual.filter(file -> file.toString().endsWith(".md")).sorted())
              .toList()) {
        Pattern.compile("(?s)```console\n(.*?)```")
            .matcher(Files.readString(page))
            .results()
            .forEach(block -> blocks.add(block.group(1)));
      }
    }
    return blocks.stream();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("blocks")
  void printsWhatTheManualShows(String block) throws IOException {
    if (block.contains("-d fr")) {
      Outside.file(Path.of("/usr/share/hunspell/fr.dic"));
    }
    for (String step : block.substring(2).split("(?m)^\\$ ", -1)) {
      List<String> lines = step.lines().toList();
      Matcher writing = WRITING.matcher(lines.get(0));
      if (writing.matches()) {
        new Cli(home).file(writing.group(2), writing.group(1).replace("\\n", "\n") + "\n");
      } else {
        assertThat(plain(run(lines))).matches(pattern(lines.subList(1, lines.size())));
      }
    }
  }

  private String run(List<String> lines) {
    assertThat(lines.get(0)).startsWith("./bloomspell ");
    Object[] arguments =
        ARGUMENT
            .matcher(lines.get(0))
            .results()
            .skip(1)
            .map(each -> each.group(1) != null ? each.group(1) : inHome(each.group()))
            .toArray();
    String typed =
        lines.stream()
            .filter(line -> line.startsWith(PROMPT))
            .map(line -> line.substring(PROMPT.length()) + "\n")
            .collect(Collectors.joining());
    return new Cli(home).onTerminal().input(typed).run(arguments).out();
  }

  private String inHome(String argument) {
    return argument.endsWith(".bloom") || Files.exists(home.resolve(argument))
        ? home.resolve(argument).toString()
        : argument;
  }

  private static String pattern(List<String> shown) {
    return shown.stream()
        .filter(line -> !line.startsWith(PROMPT))
        .map(line -> line.equals("...") ? "(?:.*\n)*" : Pattern.quote(plain(line + "\n")))
        .collect(Collectors.joining());
  }

  /** The shell lines its answers up with spaces for a person, and with tabs in a pipe. */
  private static String plain(String text) {
    return text.replaceAll("[ \t]+", " ").replace(" \n", "\n");
  }
}
