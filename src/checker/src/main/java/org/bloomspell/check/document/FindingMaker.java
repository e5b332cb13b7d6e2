package org.bloomspell.check.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.Verdict;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Place;
import org.bloomspell.text.Prose;
import org.jspecify.annotations.Nullable;

/** Makes the findings of one passage, which come in order. */
public final class FindingMaker {
  private final Document document;
  private final Passage passage;
  private final Passage.Cursor cursor;
  private final @Nullable Path top;

  public FindingMaker(Document document, Passage passage) {
    this.document = document;
    this.passage = passage;
    this.cursor = passage.cursor();
    this.top = document.source().isStandardInput() ? null : document.folder().top();
  }

  public Misspelling at(int start, int end, String word, TextRole role, Verdict verdict) {
    if (!passage.hasPlaces()) {
      String written = word.length() == end - start ? word : passage.text(start, end);
      return new Misspelling(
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
    int from = passage.startOfLine(start, Misspelling.CONTEXT + 1);
    String context = passage.text(from, passage.endOfLine(end, Misspelling.CONTEXT + 1));

    return new Misspelling(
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

  /** Returns two lists as one, in order, without the others that overlap a preferred finding. */
  public static List<Misspelling> merge(List<Misspelling> preferred, List<Misspelling> others) {
    if (preferred.isEmpty()) {
      return others;
    }
    NavigableMap<Long, Misspelling> all = new TreeMap<>();
    preferred.forEach(found -> all.put(found.offset(), found));
    for (Misspelling found : others) {
      Map.Entry<Long, Misspelling> near = all.lowerEntry(found.offset() + found.length());
      if (near == null || near.getKey() + near.getValue().length() <= found.offset()) {
        all.put(found.offset(), found);
      }
    }
    return List.copyOf(all.values());
  }

  public static TextRole roleAt(Prose prose, int index) {
    boolean quoted = prose.fragile().get(index);
    if (prose.code().get(index)) {
      return quoted ? TextRole.QUOTED_CODE : TextRole.CODE;
    }
    return quoted ? TextRole.QUOTED_PROSE : TextRole.PROSE;
  }
}
