package org.bloomspell.settings;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's regular expression for text to skip, with a bound on the work that it may take. */
public final class IgnorePattern {
  /** A search may read this many characters, plus an allowance for each character of the text. */
  private static final long BASE_STEPS = 100_000_000;

  private static final long STEPS_PER_CHARACTER = 1000;

  /** The search ran out of steps or of stack. */
  public static final class TooCostly extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TooCostly(String message) {
      super(message);
    }
  }

  private final String expression;
  private final Pattern pattern;

  /**
   * Compiles an expression.
   *
   * @throws java.util.regex.PatternSyntaxException if it is not one
   */
  public IgnorePattern(String expression, int flags) {
    this.expression = expression;
    // A match that starts with .* also matches from the start of its line, so only that is tried.
    this.pattern =
        Pattern.compile(
            expression.startsWith(".*") ? "(?:^|\\G)" + expression : expression,
            flags | Pattern.MULTILINE);
  }

  /** Marks the characters of each match. */
  public void markMatches(char[] text, BitSet matched) {
    try {
      for (Matcher match = pattern.matcher(new MeteredText(text)); match.find(); ) {
        matched.set(match.start(), match.end());
      }
    } catch (StackOverflowError e) {
      throw tooCostly("repeats a group too many times; write (?s).*? in place of (.|\\n)*?");
    }
  }

  private TooCostly tooCostly(String reason) {
    return new TooCostly("the ignore pattern " + expression + " " + reason);
  }

  /** Counts the reads of a search, since a matcher cannot be interrupted. */
  private final class MeteredText implements CharSequence {
    private final char[] text;
    private long stepsLeft;

    MeteredText(char[] text) {
      this.text = text;
      this.stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * text.length;
    }

    @Override
    public char charAt(int index) {
      if (--stepsLeft < 0) {
        throw tooCostly("backtracks too much; anchor it, or make its repetitions more specific");
      }
      return text[index];
    }

    @Override
    public int length() {
      return text.length;
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return new String(text, start, end - start);
    }

    @Override
    public String toString() {
      return new String(text);
    }
  }
}
