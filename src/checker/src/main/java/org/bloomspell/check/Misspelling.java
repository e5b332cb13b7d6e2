package org.bloomspell.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bloomspell.settings.Slashes;
import org.jspecify.annotations.Nullable;

/**
 * A finding: an unknown word, a likely typo, a repeated word or a wrong real word. It is a plain
 * value, which holds no document or dictionary.
 *
 * <p>Lines and columns count code points from 1. Offsets count UTF-16 code units from 0. All are in
 * the text as it is written, markup included and a byte-order mark left out.
 *
 * @param path the document's path, which is exact even for a name that is not valid text
 * @param repository the root of its Git repository, or null
 * @param offset the offset at which the word starts
 * @param length its length there
 * @param line the line on which it starts
 * @param column the column at which it starts
 * @param endLine the line on which it ends
 * @param endColumn the column after it
 * @param word the word as a reader sees it, with entities and escapes decoded
 * @param role the kind of text that it stands in
 * @param verdict what is wrong with it
 * @param context the word as it is written, with some of its line on each side
 * @param contextStart where the word starts in that
 */
@SuppressWarnings("exports") // Programs that use it need not have the annotations.
public record Misspelling(
    Path path,
    @Nullable Path repository,
    long offset,
    int length,
    long line,
    long column,
    long endLine,
    long endColumn,
    String word,
    TextRole role,
    Verdict verdict,
    String context,
    int contextStart) {
  /** The characters of its line that an excerpt has on each side. */
  public static final int CONTEXT = 36;

  /** What is wrong with a word. Later releases may add kinds. */
  public enum Kind {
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
  public record Excerpt(String before, String written, String after) {}

  /** Returns the document's path, as it was given or reached from the folder that was. */
  public String file() {
    return path.toString();
  }

  /** Returns the path from the root of its Git repository, or else as given, with slashes. */
  public String pathInRepository() {
    Path relative =
        repository == null
            ? path.normalize()
            : repository.relativize(path.toAbsolutePath().normalize());
    return Slashes.of(relative);
  }

  /** Returns what is wrong. */
  public Kind kind() {
    return verdict.kind();
  }

  /**
   * Returns the offset at which the word starts.
   *
   * @throws ArithmeticException if the file is too long for that to be an {@code int}
   */
  public int start() {
    return Math.toIntExact(offset);
  }

  /**
   * Returns the offset after the word.
   *
   * @throws ArithmeticException if the file is too long for that to be an {@code int}
   */
  public int end() {
    return kind() == Kind.TYPO_IN_NAME ? 0 : Math.toIntExact(offset + length);
  }

  /**
   * Returns whether the word is in source code, comments included, or in code that prose quotes.
   */
  public boolean isInCode() {
    return !role.isProse();
  }

  /**
   * Returns the probability that it is a mistake, or 0 for an unknown word, which is not weighed.
   */
  public double confidence() {
    return verdict.confidence();
  }

  /** Returns a few corrections, the most likely first: up to five for an unknown word. */
  public List<String> suggestions() {
    return verdict.suggestions();
  }

  /** Returns what {@code typos --fix} would write here, if it would write anything. */
  public Optional<String> safeFix() {
    return verdict.safeIn() == null ? Optional.empty() : Optional.of(suggestions().get(0));
  }

  /**
   * Returns in a few words why a likely typo has no safe fix. It is empty for an unknown word, and
   * if the checker was built {@link CheckerBuilder#withoutSafeFixes without safe fixes}.
   */
  public Optional<String> whyNotFixed() {
    return Optional.ofNullable(verdict.whyNotFixed());
  }

  /**
   * Returns a wider finding if this word and its neighbour make a word without the space between
   * them, as in "beau tiful". Its one suggestion is that word, and it can be replaced in place of
   * this one.
   */
  public Optional<Misspelling> joined() {
    if (verdict.join() == 0) {
      return Optional.empty();
    }
    int before = Math.max(0, -verdict.join());
    int after = Math.max(0, verdict.join());
    String both = context.substring(contextStart - before, contextStart + length + after);
    Verdict whole = new Verdict(kind(), confidence(), List.of(both.replace(" ", "")));
    return Optional.of(
        new Misspelling(
            path,
            repository,
            offset - before,
            both.length(),
            line,
            column - before,
            endLine,
            endColumn + after,
            both,
            role,
            whole,
            context,
            contextStart - before));
  }

  /** Returns the word in its line, for display. */
  public Excerpt excerpt() {
    String before = context.substring(0, contextStart);
    String after = context.substring(contextStart + length);
    return new Excerpt(
        before.length() > CONTEXT ? "…" + before.substring(1).stripLeading() : before,
        written(),
        after.length() > CONTEXT ? after.substring(0, CONTEXT) + "…" : after);
  }

  /** Returns one or two sentences for people, which name the word and its corrections. */
  public String message() {
    String rest =
        " \""
            + word
            + "\"."
            + (suggestions().isEmpty()
                ? ""
                : " Did you mean: " + String.join(", ", suggestions()) + "?");
    return switch (kind()) {
      case UNKNOWN_WORD -> "Unknown word" + rest;
      case TYPO -> "Likely typo" + rest;
      case REAL_WORD -> "Likely the wrong word:" + rest;
      case REPEATED_WORD -> "Repeated word" + rest;
      case TYPO_IN_NAME -> "Likely typo in the path:" + rest;
      case UNCLOSED_REGION ->
          word
              + " is never closed, so the rest was not checked; end the region with bloomspell:on.";
    };
  }

  /** Returns the word as it stands in the file. */
  public String written() {
    return context.substring(contextStart, contextStart + length);
  }

  /** Returns the same place with another verdict. */
  public Misspelling with(Verdict other) {
    return new Misspelling(
        path,
        repository,
        offset,
        length,
        line,
        column,
        endLine,
        endColumn,
        word,
        role,
        other,
        context,
        contextStart);
  }

  @Override
  public String toString() {
    return file() + ":" + line + ":" + column + ": " + word;
  }
}
