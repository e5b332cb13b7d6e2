package org.bloomspell.check.document;

import java.nio.file.Path;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Place;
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

  public Found at(int start, int end, String word, TextRole role, Found.Verdict verdict) {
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
    int from = passage.startOfLine(start, Found.CONTEXT + 1);
    String context = passage.text(from, passage.endOfLine(end, Found.CONTEXT + 1));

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
