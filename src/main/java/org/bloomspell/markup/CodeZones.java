package org.bloomspell.markup;

import java.util.BitSet;
import java.util.Locale;
import java.util.Set;

/**
 * Tells the comments and the strings of source code from the rest, by its family of languages. It
 * is no parser, so where it is unsure it says code, in which least may be changed.
 */
public final class CodeZones {
  private static final Set<String> SLASHES =
      names(
          "java kt kts scala groovy gradle c h cc cpp cxx hpp hh m mm cs fs go rs swift zig dart"
              + " php js mjs cjs jsx ts mts cts tsx vue svelte astro css scss less jsonc json5"
              + " proto cu y l rc strings jenkinsfile");
  private static final Set<String> HASHES =
      names(
          "py pyi pyx rb pl pm r jl sh bash zsh fish ps1 ex exs nix awk tcl m4 ac am yaml yml toml"
              + " ini cfg conf properties ftl graphql tf cmake txt bzl mk rake gemspec makefile"
              + " dockerfile gemfile rakefile gitignore gitattributes");
  private static final Set<String> DASHES = names("sql hs lua");
  private static final Set<String> SEMICOLONS = names("clj el lisp scm asm");

  /** The characters with which a comment, a string or an escape may begin. */
  private static final boolean[] OPENS = new boolean[0x80];

  static {
    for (char c : "/#-;\"'`\\".toCharArray()) {
      OPENS[c] = true;
    }
  }

  private final char[] text;
  private final String lineComment;
  private final BitSet comments = new BitSet();
  private final BitSet strings = new BitSet();

  public CodeZones(char[] text, String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.in$", "");
    String extension = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1);
    this.text = text;
    this.lineComment =
        SLASHES.contains(extension)
            ? "//"
            : DASHES.contains(extension)
                ? "--"
                : SEMICOLONS.contains(extension)
                    ? ";"
                    : HASHES.contains(extension) || startsWith("#!", 0) ? "#" : "\0";
    int at = 0;
    while (at < text.length) {
      char c = text[at];
      at = c < OPENS.length && OPENS[c] ? next(at) : at + 1;
    }
  }

  private static Set<String> names(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** Returns whether an index is in a comment, or in one of Python's docstrings. */
  public boolean isComment(int index) {
    return comments.get(index);
  }

  public boolean isString(int index) {
    return strings.get(index);
  }

  /** Returns the quote that an index is in, if nothing is interpolated before it, or else 0. */
  public char plainQuote(int index) {
    int start = strings.previousClearBit(index) + 1;
    return strings.get(index)
            && new String(text, start, index - start).chars().noneMatch(c -> "{$`%".indexOf(c) >= 0)
        ? text[start]
        : 0;
  }

  private int next(int at) {
    char c = text[at];
    if (startsWith(lineComment, at)
        && (at == 0 || text[at - 1] <= ' ' || (c == '/' && text[at - 1] == ';'))) {
      return mark(comments, at, endOf("\n", at, false));
    }
    if (lineComment.equals("//")
        && startsWith("/*", at)
        && (at == 0 || " \t\r\n(,;{".indexOf(text[at - 1]) >= 0)) {
      return mark(comments, at, endOf("*/", at + 2, false));
    }
    if (startsWith("\"\"\"", at) || startsWith("'''", at)) {
      return mark(
          isDocstring(at) ? comments : strings, at, endOf(new String(text, at, 3), at + 3, true));
    }
    if (c == '`' && lineComment.equals("//")) {
      return mark(strings, at, endOf("`", at + 1, true));
    }
    if (c != '"' && c != '\'') {
      return c == '\\' ? at + 2 : at + 1;
    }
    // A quote that its line does not close is an apostrophe, or one of Rust's lifetimes.
    for (int end = at + 1;
        end < text.length && text[end] != '\n';
        end += text[end] == '\\' ? 2 : 1) {
      if (text[end] == c) {
        return mark(strings, at, end + 1);
      }
    }
    return at + 1;
  }

  private boolean isDocstring(int quote) {
    int before = quote - 1;
    while (before >= 0 && (text[before] <= ' ' || comments.get(before))) {
      before--;
    }
    return lineComment.equals("#")
        && (before < 0
            || (text[before] == ':'
                && text[quote - 1] <= ' '
                && endOf("\n", before, false) <= quote));
  }

  private static int mark(BitSet zone, int from, int to) {
    zone.set(from, to);
    return to;
  }

  private int endOf(String closer, int from, boolean escapes) {
    int at = from;
    char first = closer.charAt(0);
    while (at < text.length
        && !(text[at] == first && startsWith(closer, at))
        && !(first == '\n' && text[at] == '\r')) {
      at += escapes && text[at] == '\\' ? 2 : 1;
    }
    return Math.min(text.length, at + closer.length());
  }

  private boolean startsWith(String prefix, int at) {
    int matched = 0;
    while (matched < prefix.length()
        && at + matched < text.length
        && text[at + matched] == prefix.charAt(matched)) {
      matched++;
    }
    return matched == prefix.length();
  }
}
