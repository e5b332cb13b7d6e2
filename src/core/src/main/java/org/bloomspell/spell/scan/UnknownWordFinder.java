package org.bloomspell.spell.scan;

import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.WordScanner;

/** Finds the unknown words of prose or of code, and remembers its answers. Thread-safe. */
public final class UnknownWordFinder {
  private final DictionarySet dictionaries;
  private final RunningTextRules rules;
  private final boolean code;
  private final TokenMemo memo = new TokenMemo();

  public UnknownWordFinder(DictionarySet dictionaries, boolean code) {
    this.dictionaries = dictionaries;
    this.rules = new RunningTextRules(dictionaries);
    this.code = code;
  }

  /** Emits those of a range, which is the whole text or lies between spaces, in order. */
  public void find(char[] text, int from, int to, WordScanner.Sink unknown) {
    WordScanner scanner = new WordScanner(text, code);
    memo.scan(
        text, from, to, (first, last, sink) -> judge(text, scanner, first, last, sink), unknown);
  }

  /** Returns false if a word may be part of a phrase, so that the token's neighbours matter. */
  private boolean judge(
      char[] text, WordScanner scanner, int from, int to, WordScanner.Sink unknown) {
    boolean[] alone = {true};
    WordScanner.Sink outsidePhrases =
        (start, end) -> {
          boolean marked = StoredPhrases.mayCover(dictionaries, text, start, end);
          alone[0] &= !marked;
          if (!marked || !StoredPhrases.cover(dictionaries, text, start, end)) {
            unknown.word(start, end);
          }
        };
    scanner.scan(from, to, (start, end) -> rules.judge(text, start, end, code, outsidePhrases));
    return alone[0];
  }
}
