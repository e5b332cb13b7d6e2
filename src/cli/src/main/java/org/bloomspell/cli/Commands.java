package org.bloomspell.cli;

import java.util.List;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.io.Version;
import org.bloomspell.failure.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The top-level command. Only the subcommand that was asked for is loaded, to start sooner. */
@Command(
    name = "bloomspell",
    description = "A spell checker whose dictionaries are small Bloom filter files.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "For editors without `lsp`, -a, -l and -vv provide the ispell interface.",
      "Exit status: 0 success, 1 unknown words or typos found, 2 error.",
      "Run `bloomspell COMMAND --help` for a command's options."
    })
final class Commands extends Action {
  static final List<String> NAMES =
      List.of(
          "shell",
          "check",
          "typos",
          "query",
          "suggest",
          "correct",
          "complete",
          "lsp",
          "dictionaries",
          "build",
          "add",
          "remove",
          "merge",
          "info",
          "compare",
          "experiment");

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  private static Action create(String name) {
    return switch (name) {
      case "shell" -> new ShellCommand();
      case "check" -> new CheckCommand();
      case "typos" -> new TyposCommand();
      case "query" -> new QueryCommand();
      case "suggest" -> new SuggestCommand();
      case "correct" -> new CorrectCommand();
      case "complete" -> new CompleteCommand();
      case "dictionaries" -> new DictionariesCommand();
      case "lsp" -> new LspCommand();
      case "build" -> new BuildCommand();
      case "add" -> new AddCommand();
      case "remove" -> new RemoveCommand();
      case "merge" -> new MergeCommand();
      case "info" -> new InfoCommand();
      case "compare" -> new CompareCommand();
      case "experiment" -> new ExperimentCommand();
      default ->
          throw new Failure(
              "no command is named "
                  + name
                  + (name.endsWith(".bloom")
                      ? "; to ask that filter about words, run `bloomspell shell " + name + "`"
                      : "; there are " + String.join(", ", NAMES)));
    };
  }

  static CommandLine parser(List<String> names) {
    CommandLine parser = new CommandLine(new Commands());
    for (String name : names) {
      parser.addSubcommand(name, new CommandLine(create(name)));
    }
    // A word or a file may begin with @.
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  static int parseAndRun(String[] given, Streams streams) {
    String[] args = given.length > 0 && given[0].equals("help") ? helpFor(given) : given;
    // None of these is used, and each is looked for by reflection.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine parser =
        parser(args.length > 0 && !args[0].startsWith("-") ? List.of(args[0]) : NAMES);
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(args);
    } catch (ParameterException e) {
      throw new Failure(
          String.valueOf(e.getMessage()).replace("Invalid value for option ", "")
              + "; see `"
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help`");
    }
    CommandLine chosen =
        (parsed.hasSubcommand() ? parsed.subcommand() : parsed).commandSpec().commandLine();
    if (chosen.isUsageHelpRequested() || parsed.isUsageHelpRequested() || args.length == 0) {
      streams.out().print(chosen.getUsageMessage(streams.out().hasColour() ? Ansi.ON : Ansi.OFF));
      return FINE;
    }
    return chosen.<Action>getCommand().run(streams);
  }

  private static String[] helpFor(String[] args) {
    return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
  }

  @Override
  int run(Streams streams) {
    if (!version) {
      throw new Failure("name a command; see `bloomspell --help`");
    }
    streams.out().line("bloomspell " + Version.number());
    return FINE;
  }
}
