package org.bloomspell.markup.code;

import java.util.regex.Pattern;

/**
 * Makefiles, Dockerfiles, and properties and INI files. Only a comment that has its line to itself
 * is one, since later in a line the same mark is often part of a value.
 */
final class LineLexer extends Lexer {
  private static final Pattern DEFINE =
      Pattern.compile("(?:(?:override|(?:un)?export|private)[ \t]+)*define\\s");
  private static final Pattern DOCKER_UNMODELLED = Pattern.compile("(?i)<<|^# *escape *=");

  /** Settings have many dialects, so any sign of a value that spans lines ends what is certain. */
  private static final Pattern SETTINGS_UNMODELLED =
      Pattern.compile("<<|\"\"\"|'''|_lua|[=:] *[|>]$");

  private final String language;
  private boolean continued;
  private int defines;

  LineLexer(String language) {
    this.language = language;
  }

  @Override
  void token() {
    int start = at;
    at = skipBlanks(at);
    String line = new String(text, at, endOfLine(at) - at);
    boolean comment = isComment(line, at > start);
    if (isUnmodelled(line, comment)) {
      giveUp();
    }
    if (language.equals("makefile")) {
      defines += match(DEFINE) != null ? 1 : defines > 0 && line.startsWith("endef") ? -1 : 0;
    }
    if (comment) {
      lineComment();
    }
    // A comment or a blank line does not end a continued instruction of a Dockerfile.
    boolean transparent = language.equals("dockerfile") && (line.isEmpty() || line.startsWith("#"));
    if (!transparent) {
      continued = !comment && line.stripTrailing().endsWith("\\");
    }
    at = nextLine(at);
  }

  private boolean isComment(String line, boolean indented) {
    String marks = language.equals("properties") ? "#!" : language.equals("ini") ? "#;" : "#";
    // An indented line is a recipe in a makefile, and part of a value in some INI files.
    boolean mayIndent = language.equals("properties") || language.equals("dockerfile");
    return !line.isEmpty()
        && marks.indexOf(line.charAt(0)) >= 0
        && !continued
        && defines == 0
        && (mayIndent || !indented);
  }

  private boolean isUnmodelled(String line, boolean comment) {
    return switch (language) {
      case "dockerfile" -> DOCKER_UNMODELLED.matcher(line).find();
      case "makefile" -> line.startsWith(".RECIPEPREFIX") || line.startsWith(".ONESHELL");
      case "ini" ->
          !comment
              && !line.startsWith("#")
              && (SETTINGS_UNMODELLED.matcher(line).find()
                  || isUnpaired(line, '"')
                  || isUnpaired(line, '\''));
      default -> false;
    };
  }

  private static boolean isUnpaired(String line, char quote) {
    return line.chars().filter(c -> c == quote).count() % 2 == 1;
  }

  @Override
  boolean isRunByShell() {
    return language.equals("makefile");
  }
}
