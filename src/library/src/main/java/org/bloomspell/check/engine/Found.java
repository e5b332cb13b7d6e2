package org.bloomspell.check.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A finding, as the engine keeps it.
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
    int contextStart) {
  /** The characters of its line that are shown on each side. */
  public static final int CONTEXT = 36;

  /** What is wrong with a word. */
  public enum Kind {
    UNKNOWN_WORD,
    TYPO,
    REPEATED_WORD,
    TYPO_IN_NAME,
    UNCLOSED_REGION
  }

  /**
   * What is wrong with a word, and how to correct it.
   *
   * @param firstChance the probability that its first suggestion was meant, which is 1 only for a
   *     project's own rule
   * @param whyNotFixed why that is not written without asking, or null
   * @param safeIn the hash of the text in which its first suggestion may be written without asking,
   *     or null
   * @param join how many more characters make a word with it, if one space is left out: before it
   *     if negative, and else after
   */
  public record Verdict(
      Kind kind,
      double confidence,
      List<String> suggestions,
      double firstChance,
      @Nullable String whyNotFixed,
      @Nullable Integer safeIn,
      int join) {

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

    public boolean isProjectRule() {
      return firstChance == 1;
    }

    public Verdict safeIn(int textHash) {
      return new Verdict(kind, confidence, suggestions, firstChance, null, textHash, join);
    }

    public Verdict refused(String reason) {
      return new Verdict(kind, confidence, suggestions, firstChance, reason, null, join);
    }

    Verdict joining(int characters) {
      return new Verdict(
          kind, confidence, suggestions, firstChance, whyNotFixed, safeIn, characters);
    }
  }

  /** Makes the findings of one passage, which come in order. */
  public static final class Maker {
    private final Document document;
    private final Passage passage;
    private final Passage.Cursor cursor;
    private final @Nullable Path top;

    public Maker(Document document, Passage passage) {
      this.document = document;
      this.passage = passage;
      this.cursor = passage.cursor();
      this.top = document.source().isStandardInput() ? null : document.folder().top();
    }

    public Found at(int start, int end, String word, TextRole role, Verdict verdict) {
      if (!passage.hasPlaces()) {
        String written = word.length() == end - start ? word : passage.text(start, end);
        return new Found(
            document.source().path(),
            top,
            passage.offset() + start,
            end - start,
            0,
            0,
            0,
            0,
            word,
            role,
            verdict,
            written,
            0);
      }
      Place place = cursor.moveTo(start);
      Place after = place.copy();
      after.advance(passage.characters(), start, end);
      int from = passage.startOfLine(start, CONTEXT + 1);
      String context = passage.text(from, passage.endOfLine(end, CONTEXT + 1));

      return new Found(
          document.source().path(),
          top,
          passage.offset() + start,
          end - start,
          place.line(),
          place.column(),
          after.line(),
          after.column(),
          word,
          role,
          verdict,
          context,
          start - from);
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
  Found inName(String name) {
    Verdict inName = new Verdict(Kind.TYPO_IN_NAME, confidence(), suggestions());
    inName = verdict.whyNotFixed() == null ? inName : inName.refused("files are not renamed");
    return new Found(path, top, 0, length, 1, 1, 1, 1, word, TextRole.CODE, inName, name, start());
  }

  /**
   * Returns a finding of this word and its neighbour, if they are one word that a space has split.
   */
  public Optional<Found> joined() {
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

  public Kind kind() {
    return verdict.kind();
  }

  public int start() {
    return Math.toIntExact(offset);
  }

  public int end() {
    return kind() == Kind.TYPO_IN_NAME ? 0 : Math.toIntExact(offset + length);
  }

  public boolean isInCode() {
    return !role.isProse();
  }

  public double confidence() {
    return verdict.confidence();
  }

  public List<String> suggestions() {
    return verdict.suggestions();
  }

  /** Returns the word as it stands in the file. */
  public String written() {
    return context.substring(contextStart, contextStart + length);
  }
}
