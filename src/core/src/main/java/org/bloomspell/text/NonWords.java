package org.bloomspell.text;

import java.util.List;
import java.util.Set;

/** Recognises runs of text that are not language: addresses, paths, names of things, and data. */
final class NonWords {
  private static final int SHORTEST_ENCODED = 16;
  private static final int SHORTEST_HASH = 7;
  private static final int LONGEST_ABBREVIATED_PART = 4;

  /** Schemes that have no slashes after the colon. Our own directives look like one. */
  private static final List<String> SCHEMES =
      List.of("mailto", "data", "urn", "tel", "doi", "arXiv", "magnet", "bloomspell");

  private static final Set<String> FOLDERS =
      Set.of(
          "src",
          "lib",
          "bin",
          "usr",
          "etc",
          "tmp",
          "var",
          "dev",
          "opt",
          "proc",
          "sys",
          "doc",
          "docs",
          "org",
          "com",
          "net",
          "pkg",
          "cmd",
          "api",
          "app",
          "test",
          "tests",
          "include",
          "build",
          "dist",
          "refs",
          "origin",
          "path",
          "examples",
          "site",
          "www",
          "home");

  private final char[] text;
  private final boolean code;

  NonWords(char[] text, boolean code) {
    this.text = text;
    this.code = code;
  }

  /** Returns where to resume if the run is not language, or {@code start} if it is. */
  int skip(int start, int end) {
    if (at(end) == ':' && isScheme(start, end)) {
      return endOfAddress(end);
    }
    RunShape run = new RunShape(text, start, end);
    if (isPath(run, start, end)) {
      return run.innerDots > 0 && (at(end) == '?' || at(end) == '#') ? endOfAddress(end) : end;
    }
    boolean data = run.innerAt || isHex(run, start) || isEncoded(run, end - start, at(end) == '=');
    return data || (!code && isName(run, start, end)) ? end : start;
  }

  private boolean isScheme(int start, int end) {
    if (at(end + 1) == '/' && at(end + 2) == '/') {
      return true;
    }
    return Letters.isLetterOrDigit(at(end + 1))
        && SCHEMES.contains(new String(text, start, end - start));
  }

  private int endOfAddress(int from) {
    int open = 0;
    int end = from;
    for (; end < text.length; end++) {
      char c = text[end];
      open += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      boolean stop =
          c < 0x80
              ? "\"<>`".indexOf(c) >= 0
              : !Character.isSurrogate(c) && !WordScanner.isRunCharacter(c);
      if (c <= ' ' || open < 0 || stop) {
        break;
      }
    }
    return end;
  }

  /** Slashes between plain words mean "or", as in and/or, unless one names a common folder. */
  private boolean isPath(RunShape run, int start, int end) {
    if (run.backslash) {
      return true;
    }
    if (run.slashes == 0 || (at(start) == '/' && at(start + 1) == '/' && run.slashes == 2)) {
      return false;
    }
    boolean rooted =
        at(start) == '/'
            ? at(start - 1) != '*' && at(start - 1) != ')'
            : at(start) == '.' || at(start) == '~';
    if (rooted || run.innerDots > 0 || (!code && at(end - 1) == '/')) {
      return true;
    }
    return run.slashes > 1 && (code || !isChoice(new String(text, start, end - start)));
  }

  private static boolean isChoice(String run) {
    for (String word : run.replaceFirst("\\.$", "").split("/", -1)) {
      if (word.isEmpty() || FOLDERS.contains(word) || !word.chars().allMatch(Character::isLetter)) {
        return false;
      }
    }
    return true;
  }

  /** Commit hashes, UUIDs and colours. */
  private boolean isHex(RunShape run, int start) {
    return run.onlyHex
        && (at(start - 1) == '#' || (run.digits > 0 && run.alphanumerics >= SHORTEST_HASH));
  }

  /** Base64 changes between cases and digits at 4 places in 10; camelCase at under 2. */
  private static boolean isEncoded(RunShape run, int length, boolean padded) {
    if (!run.mixedCase || length < (padded ? SHORTEST_ENCODED - 6 : SHORTEST_ENCODED)) {
      return false;
    }
    boolean likely = run.digits > 0 && (padded || length >= 3 * SHORTEST_ENCODED);
    return run.changes >= length * (likely ? 0.2 : 0.28);
  }

  /** What prose quotes from programs, and abbreviations with dots. */
  private boolean isName(RunShape run, int start, int end) {
    char before = at(start - 1);
    boolean marked = before == '$' || at(start) == '@' || (before == '&' && at(end) == ';');
    boolean option =
        at(start) == '-'
            && at(start + 1) == '-'
            && Letters.isAsciiLetter(at(start + 2))
            && (before <= ' ' || before == '`' || before == '[' || before == '(');
    boolean dotFile = at(start) == '.' && Character.isLowerCase(at(start + 1));
    boolean call = at(end) == '(' && at(end + 1) == ')';
    boolean abbreviation =
        run.innerDots > 0 && run.longestPart <= LONGEST_ABBREVIATED_PART && at(end - 1) == '.';
    return marked
        || option
        || dotFile
        || call
        || abbreviation
        || run.underscore
        || run.innerDots > run.sentenceDots
        || run.innerDots > 1;
  }

  private char at(int index) {
    return index >= 0 && index < text.length ? text[index] : ' ';
  }
}
