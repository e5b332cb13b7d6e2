package org.bloomspell.spell.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Place;
import org.bloomspell.text.Prose;
import org.bloomspell.text.WordScanner;

/**
 * Finds the unknown words of passages. It remembers recent answers, so each thread needs its own.
 */
public final class UnknownWordFinder {
  private final RunningTextRules judge;
  private final TokenMemo inProse = new TokenMemo();
  private final TokenMemo inCode = new TokenMemo();

  public UnknownWordFinder(DictionarySet dictionarySet) {
    judge = new RunningTextRules(dictionarySet);
  }

  public List<Mistake> in(Passage passage, Prose masked) {
    char[] prose = masked.characters();
    boolean code = masked.code().get(0);
    WordScanner scanner = new WordScanner(prose, code);
    List<Mistake> found = new ArrayList<>();
    Place place = passage.start();
    (code ? inCode : inProse)
        .scan(
            prose,
            (from, to, unknown) ->
                scanner.scan(
                    from, to, (start, end) -> judge.judge(prose, start, end, code, unknown)),
            (start, end) -> {
              place.advance(
                  passage.characters(),
                  found.isEmpty() ? 0 : found.get(found.size() - 1).start(),
                  start);
              found.add(mistake(passage.characters(), prose, start, end, place));
            });
    return found;
  }

  private static Mistake mistake(char[] text, char[] prose, int start, int end, Place place) {
    String word = new String(prose, start, end - start);
    boolean decoded = prose != text && !Arrays.equals(prose, start, end, text, start, end);
    return new Mistake(
        decoded ? Letters.withoutInvisibles(word) : word,
        start,
        end,
        place.line(),
        place.column(),
        place.column() + Character.codePointCount(text, start, end - start));
  }
}
