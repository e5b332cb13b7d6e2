package org.bloomspell.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;

/**
 * Splits what follows a command. A quote counts only at the start of an argument, so don't is a
 * word.
 */
final class Arguments {
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "\"(.*?)\"(?!\\S)|'(.*?)'(?!\\S)|“(.*?)”(?!\\S)|‘(.*?)’(?!\\S)|((?:\\\\ |\\S)++)",
          Pattern.DOTALL);
  private static final int UNQUOTED = 5;

  private Arguments() {}

  static List<String> split(String text) {
    List<String> arguments = new ArrayList<>();
    Matcher argument = ARGUMENT.matcher(text);
    while (argument.find()) {
      String unquoted = argument.group(UNQUOTED);
      if (unquoted != null && unquoted.matches("[\"“].*")) {
        throw new Failure(
            "the quote before "
                + unquoted.substring(1)
                + " is not closed; close it, or put the whole in single quotes");
      }
      arguments.add(
          unquoted != null
              ? unquoted.replace("\\ ", " ")
              : text.substring(argument.start() + 1, argument.end() - 1));
    }
    return arguments;
  }

  /** Takes all of a text as one argument: as it is, in quotes, or as Tab completes it. */
  static String whole(String text) {
    Matcher argument = ARGUMENT.matcher(text);
    boolean quoted =
        argument.lookingAt() && argument.end() == text.length() && argument.group(UNQUOTED) == null;
    return quoted ? text.substring(1, text.length() - 1) : text.replace("\\ ", " ");
  }

  /**
   * Returns a path as a shell would pass it on. A hyphen is a file here, as the commands come on
   * standard input.
   */
  static String path(Streams streams, String typed) {
    return typed.startsWith("~/")
        ? streams.user().home() + typed.substring(1)
        : typed.equals(Streams.STDIN) ? "./-" : typed;
  }
}
