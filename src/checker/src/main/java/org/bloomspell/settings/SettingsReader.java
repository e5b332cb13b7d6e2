package org.bloomspell.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** What the readers of other checkers' settings share: one file's results, and its notices. */
abstract class SettingsReader {
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*,[^{}]*)}");
  private static final int MAX_GLOBS = 10_000;

  final Path file;
  final List<WordSettings> sections = new ArrayList<>();
  private final OtherCheckers.Listener listener;

  SettingsReader(Path file, OtherCheckers.Listener listener) {
    this.file = file;
    this.listener = listener;
  }

  final Path folder() {
    return file.resolveSibling("");
  }

  final WordSettings section(@Nullable Predicate<Path> scope) {
    WordSettings section = new WordSettings(scope);
    sections.add(section);
    return section;
  }

  final void notice(String message) {
    listener.notices().accept(file + ": " + message);
  }

  /** Returns whether a file that the settings name exists, and has it watched. */
  final boolean isPresent(Path named) {
    return listener.mayRead().test(named) && Files.isRegularFile(named);
  }

  /** Returns a list's words. Compiled dictionaries are not read. */
  final List<String> wordsIn(Path list) throws IOException {
    boolean compiled = list.toString().matches(".*\\.(?:gz|b?trie)");
    return isPresent(list) && !compiled ? WordFiles.read(list) : List.of();
  }

  /** Matches the files that globs name, in the syntax of .gitignore with braces. */
  static Predicate<Path> matching(Path base, List<String> globs) {
    List<String> patterns = new ArrayList<>();
    globs.forEach(glob -> expandBraces(glob.replaceFirst("^(!?)\\./", "$1/"), patterns));
    IgnoreRules rules = IgnoreRules.of(base, patterns, null);
    return path -> rules.covers(path, false);
  }

  private static void expandBraces(String glob, List<String> patterns) {
    Matcher braces = BRACES.matcher(glob);
    if (!braces.find()) {
      patterns.add(glob);
      return;
    }
    for (String choice : braces.group(1).split(",", -1)) {
      if (patterns.size() < MAX_GLOBS) {
        expandBraces(
            glob.substring(0, braces.start()) + choice + glob.substring(braces.end()), patterns);
      }
    }
  }

  final String relative(Path path) {
    return Slashes.relative(folder(), path);
  }

  /** Adds a pattern that was written for Python, Rust or JavaScript. */
  final void protectText(WordSettings section, String expression, int flags) {
    try {
      section.protectedText.add(new IgnorePattern(forJava(expression), flags));
    } catch (PatternSyntaxException e) {
      unusable(section, expression);
    }
  }

  /** Compiles such a pattern, or returns one that matches nothing and protects everything. */
  final Pattern compile(WordSettings section, String expression) {
    try {
      return Pattern.compile(forJava(expression));
    } catch (PatternSyntaxException e) {
      unusable(section, expression);
      return Pattern.compile("(?!)");
    }
  }

  private void unusable(WordSettings section, String expression) {
    section.protectsFiles = true;
    notice("Java cannot read the pattern " + expression + ", so typos are reported and not fixed");
  }

  private static String forJava(String expression) {
    return expression
        .replaceAll("\\(\\?([a-z]*)R([a-z]*[):])", "(?$1$2")
        .replaceAll("\\(\\?P<\\w+>", "(")
        .replace("[^]", "[\\s\\S]")
        .replaceAll("\\[:(alpha|alnum|digit|xdigit|upper|lower|punct):]", "\\\\S")
        .replace("[:space:]", "\\s")
        .replaceAll("(?<!\\\\|\\\\[pPxu])\\{(?!\\d+,?\\d*})", "\\\\{");
  }
}
