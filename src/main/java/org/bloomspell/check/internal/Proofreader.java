package org.bloomspell.check.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.internal.DictionarySet;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.spell.internal.UnknownWordFinder;
import org.bloomspell.text.Passage;

/** One set of dictionaries at work, on any thread. */
public final class Proofreader {
  private static final int SHOWN_SUGGESTIONS = 5;
  private static final int REMEMBERED_WORDS = 100_000;
  private static final int LONGEST_REMEMBERED = 100;

  private final DictionarySet dictionarySet;
  private final Map<Thread, UnknownWordFinder> finders = new ConcurrentHashMap<>();
  private final Map<String, List<String>> suggestions = new ConcurrentHashMap<>();

  Proofreader(DictionarySet dictionarySet) {
    this.dictionarySet = dictionarySet;
  }

  public List<Mistake> mistakes(Passage passage, Syntax syntax) {
    return finders
        .computeIfAbsent(Thread.currentThread(), thread -> new UnknownWordFinder(dictionarySet))
        .in(passage, syntax.prose(passage));
  }

  public List<String> suggest(String word) {
    if (word.length() > LONGEST_REMEMBERED) {
      return dictionarySet.suggest(word, SHOWN_SUGGESTIONS);
    }
    if (suggestions.size() > REMEMBERED_WORDS) {
      suggestions.clear();
    }
    return suggestions.computeIfAbsent(word, key -> dictionarySet.suggest(key, SHOWN_SUGGESTIONS));
  }
}
