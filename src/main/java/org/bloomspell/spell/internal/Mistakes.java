package org.bloomspell.spell.internal;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Place;
import org.bloomspell.text.Syntax;
import org.bloomspell.text.WordScanner;

/** Finds the unknown words of a passage, and where they are. */
public final class Mistakes {
  private final Passage passage;
  private final char[] prose;
  private final Place place;
  private final List<Mistake> found = new ArrayList<>();
  private int placed;

  private Mistakes(Passage passage) {
    this.passage = passage;
    this.prose = passage.prose();
    this.place = passage.start().copy();
  }

  public static List<Mistake> in(Passage passage, WordJudge judge) {
    Mistakes mistakes = new Mistakes(passage);
    boolean code = passage.syntax() == Syntax.CODE;
    WordScanner.Sink unknown = mistakes::add;
    WordScanner.scan(
        mistakes.prose,
        code,
        (start, end) -> judge.judge(mistakes.prose, start, end, code, unknown));
    return mistakes.found;
  }

  private void add(int start, int end) {
    String text = passage.text();
    place.advance(text, placed, start);
    placed = start;
    String word = new String(prose, start, end - start);
    if (!text.startsWith(word, start)) {
      word = Letters.withoutInvisibles(word);
    }
    found.add(
        new Mistake(
            word,
            start,
            end,
            place.line(),
            place.column(),
            place.column() + text.codePointCount(start, end)));
  }
}
