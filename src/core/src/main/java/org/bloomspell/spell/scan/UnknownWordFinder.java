package org.bloomspell.spell.scan;

import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.WordScanner;

/** Finds the unknown words of prose or of code. It remembers answers, so it is for one thread. */
public final class UnknownWordFinder {
  private final DictionarySet dictionaries;
  private final RunningTextRules rules;
  private final boolean code;
  private final CleanTokens clean;
  private final TokenMemo memo;

  public UnknownWordFinder(DictionarySet dictionaries, boolean code) {
    this(dictionaries, new RunningTextRules(dictionaries), code, new CleanTokens());
  }

  private UnknownWordFinder(
      DictionarySet dictionaries, RunningTextRules rules, boolean code, CleanTokens clean) {
    this.dictionaries = dictionaries;
    this.rules = rules;
    this.code = code;
    this.clean = clean;
    this.memo = new TokenMemo(clean);
  }

  /** Returns one for another thread, which shares what either learns of right words. */
  public UnknownWordFinder twin() {
    return new UnknownWordFinder(dictionaries, rules, code, clean);
  }

  /** Emits those of a range, which is the whole text or lies between spaces, in order. */
  public void find(char[] text, int from, int to, WordScanner.Sink unknown) {
    WordScanner scanner = new WordScanner(text, code);
    memo.scan(
        text,
        from,
        to,
        (first, last, sink) ->
            scanner.scan(first, last, (start, end) -> judge(text, start, end, sink)),
        unknown);
  }

  private void judge(char[] text, int from, int to, WordScanner.Sink unknown) {
    rules.judge(
        text,
        from,
        to,
        code,
        (start, end) -> {
          boolean marked = StoredPhrases.mayCover(dictionaries, text, start, end);
          if (marked) {
            memo.forgetThisToken();
          }
          if (!marked || !StoredPhrases.cover(dictionaries, text, start, end)) {
            unknown.word(start, end);
          }
        });
  }
}
