package org.bloomspell.check.document;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.bloomspell.check.Misspelling;
import org.jspecify.annotations.Nullable;

/**
 * A finding, from the engine to the report.
 *
 * @param top the root of its repository, or null
 * @param context the word as it is written, with some of its line on each side
 * @param contextStart where the word starts in that
 */
public record Found(
    Path path,
    @Nullable Path top,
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
    int contextStart)
    implements Misspelling {
  /** The characters of its line that are shown on each side. */
  public static final int CONTEXT = 36;

  /**
   * What is wrong with a word, and how to correct it.
   *
   * @param firstChance the probability that the first suggestion was meant.
   * @param whyNotFixed why the first suggestion is not a safe fix, or null
   * @param safeIn the hash of the text in which the first suggestion is a safe fix, or null
   * @param join the length of the neighbour, with its space, that would make one word with this
   *     one. It is negative for the neighbour before, and 0 for none.
   */
  public record Verdict(
      Kind kind,
      double confidence,
      List<String> suggestions,
      double firstChance,
      @Nullable String whyNotFixed,
      @Nullable Integer safeIn,
      int join) {

    /** No model is ever this sure, so only a project's own rule has this chance. */
    private static final double CERTAIN = 1;

    static final Verdict UNKNOWN = unknown(List.of());

    static Verdict unknown(List<String> suggestions) {
      return new Verdict(Kind.UNKNOWN_WORD, 0, suggestions);
    }

    public Verdict(Kind kind, double confidence, List<String> suggestions) {
      this(kind, confidence, suggestions, 0);
    }

    public Verdict(Kind kind, double confidence, List<String> suggestions, double firstChance) {
      this(kind, confidence, suggestions, firstChance, null, null, 0);
    }

    /** Returns whether the project's own settings name this correction. */
    public boolean isProjectRule() {
      return firstChance == CERTAIN;
    }

    public Verdict safeIn(int textHash) {
      return new Verdict(kind, confidence, suggestions, firstChance, null, textHash, join);
    }

    public Verdict refused(String reason) {
      return new Verdict(kind, confidence, suggestions, firstChance, reason, null, join);
    }

    public Verdict joining(int characters) {
      return new Verdict(
          kind, confidence, suggestions, firstChance, whyNotFixed, safeIn, characters);
    }
  }

  /** Returns two lists as one, in order, without the others that overlap a preferred finding. */
  public static List<Found> merge(List<Found> preferred, List<Found> others) {
    NavigableMap<Long, Found> all = new TreeMap<>();
    preferred.forEach(found -> all.put(found.offset(), found));
    for (Found found : others) {
      Map.Entry<Long, Found> near = all.lowerEntry(found.offset() + found.length());
      if (near == null || near.getKey() + near.getValue().length() <= found.offset()) {
        all.put(found.offset(), found);
      }
    }
    return List.copyOf(all.values());
  }

  /** Returns the same place with another verdict. */
  public Found with(Verdict other) {
    return new Found(
        path,
        top,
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

  /**
   * Takes a finding in the name of its file or of a folder, and puts it at the start of the file.
   */
  public Found inName(String name) {
    Verdict inName = new Verdict(Kind.TYPO_IN_NAME, confidence(), suggestions());
    inName = verdict.whyNotFixed() == null ? inName : inName.refused("files are not renamed");
    return new Found(path, top, 0, length, 1, 1, 1, 1, word, TextRole.CODE, inName, name, start());
  }

  @Override
  public Optional<Misspelling> joined() {
    if (verdict.join() == 0) {
      return Optional.empty();
    }
    int before = Math.max(0, -verdict.join());
    int after = Math.max(0, verdict.join());
    String both = context.substring(contextStart - before, contextStart + length + after);
    Verdict whole = new Verdict(kind(), confidence(), List.of(both.replace(" ", "")));
    return Optional.of(
        new Found(
            path,
            top,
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

  @Override
  public Kind kind() {
    return verdict.kind();
  }

  @Override
  public int start() {
    return Math.toIntExact(offset);
  }

  @Override
  public int end() {
    return kind() == Kind.TYPO_IN_NAME ? 0 : Math.toIntExact(offset + length);
  }

  @Override
  public boolean isInCode() {
    return !role.isProse();
  }

  @Override
  public double confidence() {
    return verdict.confidence();
  }

  @Override
  public List<String> suggestions() {
    return verdict.suggestions();
  }

  /** Returns the word as it stands in the file. */
  public String written() {
    return context.substring(contextStart, contextStart + length);
  }

  @Override
  public String file() {
    return path.toString();
  }

  @Override
  public String pathInRepository() {
    Path relative =
        top == null ? path.normalize() : top.relativize(path.toAbsolutePath().normalize());
    return relative.toString().replace(File.separatorChar, '/');
  }

  @Override
  public Optional<String> safeFix() {
    return verdict.safeIn() == null ? Optional.empty() : Optional.of(suggestions().get(0));
  }

  @Override
  public Optional<String> whyNotFixed() {
    return Optional.ofNullable(verdict.whyNotFixed());
  }

  @Override
  public Excerpt excerpt() {
    String before = context.substring(0, contextStart);
    String after = context.substring(contextStart + length);
    return new Excerpt(
        before.length() > CONTEXT ? "…" + before.substring(1).stripLeading() : before,
        written(),
        after.length() > CONTEXT ? after.substring(0, CONTEXT) + "…" : after);
  }

  @Override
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

  @Override
  public String toString() {
    return file() + ":" + line + ":" + column + ": " + word;
  }
}
