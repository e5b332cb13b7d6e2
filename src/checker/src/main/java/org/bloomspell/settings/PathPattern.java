package org.bloomspell.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One line of a {@code .gitignore} file. Matching never backtracks exponentially. */
final class PathPattern {
  private static final String ANY_FOLDERS = "**";

  /** Whether a match takes a path back in. */
  final boolean negated;

  private final boolean onlyFolders;
  private final String[] segments;

  PathPattern(String line) {
    String pattern = line;
    while (pattern.endsWith(" ") && !pattern.endsWith("\\ ")) {
      pattern = pattern.substring(0, pattern.length() - 1);
    }
    negated = pattern.startsWith("!");
    onlyFolders = pattern.endsWith("/");
    pattern = pattern.substring(negated ? 1 : 0, pattern.length() - (onlyFolders ? 1 : 0));
    // With no slash it matches at any depth. A final ** needs something inside the folder.
    pattern =
        pattern.contains("/")
            ? pattern.substring(pattern.startsWith("/") ? 1 : 0)
            : "**/" + pattern;
    segments = split(pattern.endsWith("/**") || pattern.equals("**") ? pattern + "/*" : pattern);
  }

  /** Splits at each slash that is not inside brackets, as that of [^/] is. */
  private static String[] split(String pattern) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < pattern.length(); at++) {
      if (pattern.charAt(at) == '[') {
        at = Math.max(at, pattern.indexOf(']', at + 2));
      } else if (pattern.charAt(at) == '/') {
        parts.add(pattern.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(pattern.substring(start));
    return parts.toArray(new String[0]);
  }

  /** Takes the names of a path, from the folder of the pattern's file. */
  boolean matches(String[] names, boolean folder) {
    if (onlyFolders && !folder) {
      return false;
    }
    int segment = 0;
    int name = 0;
    int lastWildcard = -1;
    int resumeAt = 0;
    while (name < names.length) {
      if (segment < segments.length && segments[segment].equals(ANY_FOLDERS)) {
        lastWildcard = segment++;
        resumeAt = name;
      } else if (segment < segments.length && matchesName(segments[segment], names[name])) {
        segment++;
        name++;
      } else if (lastWildcard < 0) {
        return false;
      } else {
        segment = lastWildcard + 1;
        name = ++resumeAt;
      }
    }
    return segment == segments.length;
  }

  /** After a mismatch, only the last asterisk needs to take one more character. */
  private static boolean matchesName(String glob, String name) {
    int at = 0;
    int index = 0;
    int afterStar = -1;
    int resumeAt = 0;
    while (index < name.length() || at < glob.length()) {
      if (at < glob.length() && glob.charAt(at) == '*') {
        afterStar = ++at;
        resumeAt = index;
        continue;
      }
      at =
          at < glob.length() && index < name.length()
              ? afterMatch(glob, at, name.charAt(index++))
              : -1;
      if (at < 0) {
        if (afterStar < 0 || resumeAt == name.length()) {
          return false;
        }
        at = afterStar;
        index = ++resumeAt;
      }
    }
    return true;
  }

  /** Returns the index after the element of a glob that matches a character, or −1. */
  private static int afterMatch(String glob, int at, char c) {
    return switch (glob.charAt(at)) {
      case '?' -> at + 1;
      case '[' -> afterClass(glob, at + 1, c);
      case '\\' -> at + 1 < glob.length() && glob.charAt(at + 1) == c ? at + 2 : -1;
      default -> glob.charAt(at) == c ? at + 1 : -1;
    };
  }

  private static int afterClass(String glob, int start, char c) {
    boolean inverted = glob.startsWith("!", start) || glob.startsWith("^", start);
    int first = inverted ? start + 1 : start;
    boolean listed = false;
    int at = first;
    while (at < glob.length() && (at == first || glob.charAt(at) != ']')) {
      int endOfName = glob.startsWith("[:", at) ? glob.indexOf(":]", at + 2) : -1;
      if (endOfName > 0) {
        listed |= isInClass(glob.substring(at + 2, endOfName), c);
        at = endOfName + 2;
        continue;
      }
      at += glob.charAt(at) == '\\' && at + 1 < glob.length() ? 1 : 0;
      boolean range =
          glob.startsWith("-", at + 1) && at + 2 < glob.length() && glob.charAt(at + 2) != ']';
      listed |= c == glob.charAt(at) || (range && c > glob.charAt(at) && c <= glob.charAt(at + 2));
      at += range ? 3 : 1;
    }
    return at < glob.length() && listed != inverted ? at + 1 : -1;
  }

  private static boolean isInClass(String name, char c) {
    return name.matches("alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit")
        && String.valueOf(c)
            .matches(
                "\\p{"
                    + (name.equals("xdigit")
                        ? "XDigit"
                        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
                    + "}");
  }
}
