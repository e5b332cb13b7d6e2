package org.bloomspell.wordlist;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Tells whether a list's capitals are its words' own, or only the style of the list. */
final class ListCapitals {
  /** No name is among a language's twenty commonest words. */
  private static final int COMMONEST = 20;

  /** How many common words are kept, to look for a capitalised word's lower-case twin. */
  private static final int KEPT = 500;

  private record Counted(String word, double count) {}

  private final PriorityQueue<Counted> common =
      new PriorityQueue<>(Comparator.comparingDouble(Counted::count));
  private boolean anyLowerCase;
  private long capitalised;
  private long words;

  void see(String word, double count) {
    words++;
    if (!anyLowerCase) {
      anyLowerCase = word.codePoints().anyMatch(c -> c != 'ß' && Character.isLowerCase(c));
      capitalised += word.codePoints().anyMatch(Character::isUpperCase) ? 1 : 0;
    }
    if (count > 1 && (common.size() < KEPT || count > common.element().count())) {
      common.add(new Counted(word, count));
      if (common.size() > KEPT) {
        common.remove();
      }
    }
  }

  /** Returns whether no word has a lower-case letter, and most have capitals. */
  boolean areAllCapitals() {
    return !anyLowerCase && capitalised > Math.max(1, words / 2);
  }

  /** Returns a common word that is listed only with a capital, as SUBTLEX lists What, or null. */
  @Nullable String capitalisedCommonWord() {
    WordRules rules = WordRules.of(false, Locale.ROOT);
    List<String> ranked =
        common.stream()
            .sorted(
                Comparator.comparingDouble(Counted::count).reversed().thenComparing(Counted::word))
            .map(Counted::word)
            .toList();
    List<String> top = ranked.subList(0, Math.min(COMMONEST, ranked.size()));
    if (2 * top.stream().filter(word -> rules.lower(word).equals(word)).count() < top.size()) {
      return null;
    }
    return top.stream()
        .filter(
            word ->
                word.length() > 2
                    && rules.capitalize(rules.lower(word)).equals(word)
                    && !ranked.contains(rules.lower(word)))
        .findFirst()
        .orElse(null);
  }
}
