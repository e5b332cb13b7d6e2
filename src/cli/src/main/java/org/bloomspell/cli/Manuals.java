package org.bloomspell.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.bloomspell.cli.io.Version;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** Writes the man page and the shell completion from the commands' own help, when packaging. */
public final class Manuals {
  private Manuals() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandLine parser = Commands.parser(Commands.NAMES);
    Files.writeString(folder.resolve("bloomspell"), AutoComplete.bash("bloomspell", parser));
    StringBuilder page =
        new StringBuilder(".TH BLOOMSPELL 1 \"\" \"Bloomspell " + Version.number() + "\"\n");
    page.append(
            """
            .SH NAME
            bloomspell \\- check spelling with Bloom filter dictionaries
            .SH SYNOPSIS
            """)
        .append(usage(parser));
    page.append(".SH COMMANDS\n");
    parser
        .getSubcommands()
        .forEach(
            (name, command) ->
                page.append(".SS ").append(name).append('\n').append(usage(command)));
    page.append(
        """
        .SH ENVIRONMENT
        JAVA_HOME selects the Java to run, unless a runtime is bundled. JAVA_OPTS passes options to it.
        NO_COLOR turns colour off.
        DICPATH lists folders of Hunspell dictionaries.
        .SH FILES
        A project's settings are in \\fIbloomspell.toml\\fR and its words in \\fI.bloomspell\\-words\\fR.
        Filters of installed languages and word counts are cached in \\fI~/.cache/bloomspell\\fR. A user's words are in
        \\fI~/.config/bloomspell/words\\fR. The manual is in \\fIshare/doc/bloomspell\\fR.
        """);
    Files.writeString(folder.resolve("bloomspell.1"), page);
  }

  private static String usage(CommandLine command) {
    String text = command.setUsageHelpWidth(72).getUsageMessage(Ansi.OFF);
    return text.lines()
        .map(line -> "\\&" + line.replace("\\", "\\e").replace("-", "\\-") + "\n")
        .collect(Collectors.joining("", ".nf\n", ".fi\n"));
  }
}
