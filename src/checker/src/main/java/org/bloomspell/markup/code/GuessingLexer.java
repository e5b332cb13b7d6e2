package org.bloomspell.markup.code;

import java.util.List;

/** Guesses the comments and strings of a language that has no lexer. Nothing in it is certain. */
final class GuessingLexer extends Lexer {
  private static final List<String> SLASHES =
      List.of("m", "fs", "vue", "svelte", "astro", "y", "l", "rc", "strings");
  private static final List<String> HASHES =
      List.of("jl", "fish", "ex", "exs", "nix", "awk", "tcl", "m4", "ac", "ftl", "graphql", "txt");
  private static final List<String> SEMICOLONS = List.of("clj", "el", "lisp", "scm", "asm");

  private String lineComment = "\0";

  /** The end of a line that has an unclosed quote, so that it is not searched again. */
  private int unclosedUntil;

  GuessingLexer(String extension) {
    if (SLASHES.contains(extension)) {
      lineComment = "//";
    } else if (HASHES.contains(extension)) {
      lineComment = "#";
    } else if (SEMICOLONS.contains(extension)) {
      lineComment = ";";
    } else if (extension.equals("hs")) {
      lineComment = "--";
    }
  }

  @Override
  void start() {
    giveUpAt(0);
    if (lineComment.equals("\0") && sees("#!")) {
      lineComment = "#";
    }
  }

  @Override
  void token() {
    char c = text[at];
    if (sees(lineComment) && charAt(at - 1) <= ' ') {
      lineComment();
    } else if (lineComment.equals("//") && sees("/*") && !isNameCharacter(charAt(at - 1))) {
      blockComment("/*", "*/", false);
    } else if (sees("\"\"\"")) {
      string("\"\"\"", Form.MULTI_LINE, false);
    } else if ((c == '"' || c == '\'') && isClosedOnLine(c)) {
      string(String.valueOf(c), Form.ONE_LINE, false);
    } else {
      at += c == '\\' ? 2 : 1;
    }
  }

  private boolean isClosedOnLine(char quote) {
    int end = at + 1;
    while (end > unclosedUntil && charAt(end) != '\n' && charAt(end) != quote) {
      end += charAt(end) == '\\' ? 2 : 1;
    }
    if (charAt(end) != quote) {
      unclosedUntil = Math.max(unclosedUntil, end);
    }
    return charAt(end) == quote;
  }
}
