package org.bloomspell.check.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.bloomspell.settings.IgnorePattern;
import org.bloomspell.settings.WordSettings;

/** Finds the text that cspell, codespell or typos has been told to leave alone. */
final class OtherCheckerMarks {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)\\b(?:cspell|spell-?checker|codespell|typos)::?[ \t]*+([a-z][\\w-]*+)(.*)");
  private static final int MAX_LISTED_WORDS = 1000;

  private OtherCheckerMarks() {}

  static BitSet find(String text, List<WordSettings> settings) {
    BitSet marked = new BitSet();
    try {
      List<IgnorePattern> patterns = followMarks(text, marked);
      settings.forEach(each -> patterns.addAll(each.protectedText()));
      char[] characters = text.toCharArray();
      patterns.forEach(pattern -> pattern.markMatches(characters, marked));
    } catch (IgnorePattern.TooCostly | PatternSyntaxException unknownExtent) {
      marked.set(0, text.length());
    }
    return marked;
  }

  /** Marks lines and regions, and returns patterns for what the marks name in the whole file. */
  private static List<IgnorePattern> followMarks(String text, BitSet marked) {
    List<IgnorePattern> patterns = new ArrayList<>();
    Set<String> words = new HashSet<>();
    int disabledFrom = -1;
    for (Matcher mark = MARK.matcher(text); mark.find(); ) {
      String command = mark.group(1).toLowerCase(Locale.ROOT);
      marked.set(text.lastIndexOf('\n', mark.start()) + 1, mark.end());
      if (command.contains("next")) {
        int next = mark.end();
        while (next < text.length() && text.charAt(next) <= ' ') {
          next++;
        }
        int end = text.indexOf('\n', next);
        marked.set(mark.end(), end < 0 ? text.length() : end);
      } else if (command.matches("disable|off|ignore-(begin|start)")) {
        disabledFrom = disabledFrom < 0 ? mark.start() : disabledFrom;
      } else if (command.matches("enable|on|ignore-end") && disabledFrom >= 0) {
        marked.set(disabledFrom, mark.end());
        disabledFrom = -1;
      } else if (command.matches("ignore(-?words?)?|words?")) {
        words.addAll(List.of(mark.group(2).split("\\P{L}+", -1)));
      } else if (command.matches("ignore-?regexp")) {
        String expression =
            mark.group(2).strip().replaceFirst("^/(.*)/[a-z]*(?:\\s.*)?$|^(\\S+).*", "$1$2");
        patterns.add(new IgnorePattern(expression, Pattern.CASE_INSENSITIVE));
      } else if (command.endsWith("-file")) {
        marked.set(0, text.length());
      }
    }
    words.remove("");
    if (disabledFrom >= 0 || words.size() > MAX_LISTED_WORDS) {
      marked.set(Math.max(0, disabledFrom), text.length());
    }
    if (!words.isEmpty() && words.size() <= MAX_LISTED_WORDS) {
      patterns.add(
          new IgnorePattern("\\b(?:" + String.join("|", words) + ")\\b", Pattern.CASE_INSENSITIVE));
    }
    return patterns;
  }
}
