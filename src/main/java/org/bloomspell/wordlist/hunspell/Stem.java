package org.bloomspell.wordlist.hunspell;

import org.jspecify.annotations.Nullable;

/** A line of a .dic file: a word, and its flags, a character each. */
record Stem(String word, String flags) {

  /** Returns null for a blank line or a comment. */
  static @Nullable Stem parse(String line, AffixFile affixes) {
    String entry = line.substring(0, endOfEntry(line)).trim();
    if (entry.isEmpty() || entry.startsWith("#") || entry.startsWith("/")) {
      return null;
    }
    int slash = entry.indexOf('/');
    while (slash > 0 && entry.charAt(slash - 1) == '\\') {
      slash = entry.indexOf('/', slash + 1);
    }
    String word = affixes.word((slash < 0 ? entry : entry.substring(0, slash)).replace("\\/", "/"));
    String flags = slash < 0 ? "" : entry.substring(slash + 1).split(" ", 2)[0];
    return word.isEmpty() ? null : new Stem(word, affixes.notation.flagsOrAlias(flags));
  }

  /** Notes on a word's grammar follow a tab, or begin as " po:" does. */
  private static int endOfEntry(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) == '\t' || (line.charAt(at) == ' ' && line.startsWith(":", at + 3))) {
        return at;
      }
    }
    return line.length();
  }
}
