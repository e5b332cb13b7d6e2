package org.bloomspell.cli.shell;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The shell's commands. Each begins with a colon, since help and quit are words too. */
enum ShellVerb {
  INFO("", "Describe the filter"),
  COMPARE("[LIST]", "Show its memory beside the alternatives; measure them, given its list"),
  EXPLAIN("WORD", "Show the places that a lookup reads"),
  ADD("WORD...", "Add words; put a phrase in quotes"),
  REMOVE("WORD...", "Remove words from a counting filter; takes --words LIST and --force"),
  SAVE("[FILE]", "Save the filter"),
  LOAD("FILE|NAME", "Load a filter, a word list, or en_US, en_GB or software"),
  HELP("", "Show this list"),
  QUIT("", "Leave; so does Ctrl-D");

  private final String arguments;
  private final String description;

  ShellVerb(String arguments, String description) {
    this.arguments = arguments;
    this.description = description;
  }

  /** Finds a command by its name, or by a beginning that no other shares. */
  static Optional<ShellVerb> named(String typed) {
    if (typed.equalsIgnoreCase(":exit")) {
      return Optional.of(QUIT);
    }
    List<ShellVerb> matches =
        Arrays.stream(values())
            .filter(verb -> verb.label().startsWith(typed.toLowerCase(Locale.ROOT)))
            .toList();
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }

  String label() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (label() + " " + arguments).strip();
  }

  String description() {
    return description;
  }

  boolean needsArgument() {
    return !arguments.isEmpty() && !arguments.startsWith("[");
  }

  boolean takesNothing() {
    return arguments.isEmpty() && this != HELP;
  }

  boolean takesPath() {
    return this == COMPARE || this == SAVE || this == LOAD;
  }
}
