package org.bloomspell.markup;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Blanks the tags of Jinja, Liquid, Hugo, ERB and PHP, except the sentences that they quote. */
final class Templates {
  private static final int LONGEST_TAG = 4000;
  private static final List<String> OPENERS = List.of("{{", "{%", "{#", "<%", "<?php", "<?=");
  private static final List<String> CLOSERS = List.of("}}", "%}", "#}", "%>", "?>", "?>");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\n]*+\"|'[^'\n]*+'");
  private static final Pattern SENTENCE =
      Pattern.compile(
          ".(?:\\p{Lu}|\\p{Ll}+ \\p{L}+ \\p{L})[\\p{L}\\d'’,.!?-]*(?:"
              + " [\\p{L}\\d'’,.!?:;()-]+){1,200}.");
  private static final Pattern LISTING =
      Pattern.compile("\\{[{%][-<%]? *(end|/)?(?:highlight|codeblock|comment)\\b");

  private Templates() {}

  /** Blanks, in a copy or a mask of a text, what its tags cover. Line ends stay. */
  static void hide(String text, char[] characters) {
    // Where each closer comes next, so that no range is searched twice.
    int[] closers = new int[CLOSERS.size()];
    int listing = -1;
    int at = 0;
    while (at < text.length() - 1) {
      int kind = text.charAt(at) == '{' || text.charAt(at) == '<' ? kindAt(text, at) : -1;
      if (kind >= 0 && closers[kind] >= 0 && closers[kind] < at + 2) {
        closers[kind] = text.indexOf(CLOSERS.get(kind), at + 2);
      }
      // An opener that is hidden already stands in code, and opens nothing.
      if (kind < 0
          || closers[kind] < 0
          || (closers[kind] - at > LONGEST_TAG && kind < 4)
          || characters[at] == ' ') {
        at++;
        continue;
      }
      int end = closers[kind] + 2;
      hideTag(text, characters, at, end);
      Matcher block = LISTING.matcher(text).region(at, end);
      if (block.lookingAt()) {
        blank(characters, block.group(1) != null && listing >= 0 ? listing : at, at);
        listing = block.group(1) == null ? end : -1;
      }
      at = end;
    }
  }

  private static int kindAt(String text, int at) {
    char second = text.charAt(at + 1);
    // {#name} is an anchor.
    if ("{%#?".indexOf(second) < 0
        || (second == '#' && at + 2 < text.length() && Character.isLetter(text.charAt(at + 2)))) {
      return -1;
    }
    int kind = OPENERS.size() - 1;
    while (kind >= 0 && !text.startsWith(OPENERS.get(kind), at)) {
      kind--;
    }
    return kind;
  }

  private static void hideTag(String text, char[] characters, int start, int end) {
    int at = start;
    for (Matcher quoted = QUOTED.matcher(text).region(start, end); quoted.find(); ) {
      if (SENTENCE.matcher(quoted.group()).matches()) {
        blank(characters, at, quoted.start() + 1);
        at = quoted.end() - 1;
      }
    }
    blank(characters, at, end);
  }

  private static void blank(char[] characters, int from, int to) {
    for (int at = from; at < to; at++) {
      characters[at] = Letters.isLineEnd(characters[at]) ? characters[at] : ' ';
    }
  }

  /** Marks what is left of tags as fragile, since it stands in quotes. */
  static void hideIn(Mask mask) {
    char[] before = mask.characters().clone();
    hide(mask.source(), mask.characters());
    markQuoted(mask, before, mask.characters());
  }

  /** Marks each range that two blanked quotes enclose. */
  static void markQuoted(Mask mask, char[] before, char[] after) {
    int open = -1;
    for (int at = Arrays.mismatch(before, after); at >= 0 && at < after.length; at++) {
      if (before[at] != after[at]) {
        if (open >= 0 && before[at] == before[open]) {
          mask.markFragile(open, at);
        }
        open = before[at] == '"' || before[at] == '\'' ? at : -1;
      }
    }
  }
}
