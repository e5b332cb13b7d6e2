package org.bloomspell.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bloomspell.check.document.Found;

/**
 * A finding: an unknown word, a likely typo, a repeated word or a wrong real word. It is a plain
 * value, which holds no document or dictionary and equals another with the same content.
 *
 * <p>Lines and columns count code points from 1. Offsets count UTF-16 code units from 0. All are in
 * the text as it is written, markup included and a byte-order mark left out.
 */
public sealed interface Misspelling permits Found {
  /** What is wrong with a word. Later releases may add kinds. */
  enum Kind {
    /** It is in no dictionary or word list. */
    UNKNOWN_WORD,
    /** It is very likely a typo. */
    TYPO,
    /** It is typed twice in a row. */
    REPEATED_WORD,
    /**
     * It is very likely a typo in the name of a file, or of a folder above it. The finding is an
     * empty range at the start of the file, and its excerpt is the name. Only a run over files
     * reports these.
     */
    TYPO_IN_NAME,
    /** It switches checking off, and nothing switches it on again. */
    UNCLOSED_REGION,

    /** It is a known word, and its sentence calls for another. It never has a safe fix. */
    REAL_WORD;

    /** Returns the name of its rule in reports and editors, such as {@code unknown-word}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A finding as it is written, and its line on each side. A side that is longer than 36 characters
   * is cut, and marked with an ellipsis.
   */
  record Excerpt(String before, String written, String after) {}

  /** Returns the document's path, as it was given or reached from the folder that was. */
  String file();

  /** Returns the same as a path, which is exact even for a name that is not valid text. */
  Path path();

  /** Returns the path from the root of its Git repository, or else as given, with slashes. */
  String pathInRepository();

  /** Returns what is wrong. */
  Kind kind();

  /** Returns the word as a reader sees it, with entities and escapes decoded. */
  String word();

  /** Returns the line on which the word starts. */
  long line();

  /** Returns the column at which the word starts, in the file as it is written. */
  long column();

  /** Returns the line on which the word ends. */
  long endLine();

  /** Returns the column after the word. */
  long endColumn();

  /**
   * Returns the offset at which the word starts.
   *
   * @throws ArithmeticException if the file is too long for that to be an {@code int}
   */
  int start();

  /**
   * Returns the offset after the word.
   *
   * @throws ArithmeticException if the file is too long for that to be an {@code int}
   */
  int end();

  /**
   * Returns whether the word is in source code, comments included, or in code that prose quotes.
   */
  boolean isInCode();

  /**
   * Returns the probability that it is a mistake, or 0 for an unknown word, which is not weighed.
   */
  double confidence();

  /** Returns a few corrections, the most likely first: up to five for an unknown word. */
  List<String> suggestions();

  /** Returns what {@code typos --fix} would write here, if it would write anything. */
  Optional<String> safeFix();

  /**
   * Returns in a few words why a likely typo has no safe fix. It is empty for an unknown word, and
   * if the checker was built {@link CheckerBuilder#withoutSafeFixes without safe fixes}.
   */
  Optional<String> whyNotFixed();

  /**
   * Returns a wider finding if this word and its neighbour make a word without the space between
   * them, as in "beau tiful". Its one suggestion is that word, and it can be replaced in place of
   * this one.
   */
  Optional<Misspelling> joined();

  /** Returns the word in its line, for display. */
  Excerpt excerpt();

  /** Returns one or two sentences for people, which name the word and its corrections. */
  String message();
}
