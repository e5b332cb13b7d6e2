package org.bloomspell.cli.check;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.spell.internal.Lexicon;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.spell.internal.Mistakes;
import org.bloomspell.text.Passage;

/** One set of dictionaries at work, on any thread. */
final class Checker {
  private static final int SHOWN_SUGGESTIONS = 5;
  private static final int REMEMBERED_WORDS = 100_000;
  private static final int LONGEST_REMEMBERED = 100;

  private final Lexicon lexicon;
  private final Map<Thread, Mistakes> finders = new ConcurrentHashMap<>();
  private final Map<String, List<String>> suggestions = new ConcurrentHashMap<>();

  Checker(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  List<Mistake> mistakes(Passage passage) {
    return finders
        .computeIfAbsent(Thread.currentThread(), thread -> new Mistakes(lexicon))
        .in(passage);
  }

  List<String> suggest(String word) {
    if (word.length() > LONGEST_REMEMBERED) {
      return lexicon.suggest(word, SHOWN_SUGGESTIONS);
    }
    if (suggestions.size() > REMEMBERED_WORDS) {
      suggestions.clear();
    }
    return suggestions.computeIfAbsent(word, key -> lexicon.suggest(key, SHOWN_SUGGESTIONS));
  }
}
