package org.bloomspell.spell.store;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import org.bloomspell.advice.Advice;
import org.bloomspell.failure.Message;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Tells whether a list's capitals are its words' own, or only the style of the list. */
public final class ListCapitals {
  /** No name is among a language's twenty commonest words. */
  private static final int COMMONEST = 20;

  /** A list that tells cases apart has the lower-case twin of such a word among so many. */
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
  private boolean areAllCapitals() {
    return !anyLowerCase && capitalised > Math.max(1, words / 2);
  }

  /** Returns a common word that is listed only with a capital, as SUBTLEX lists What, or null. */
  private @Nullable String capitalisedCommonWord(WordRules rules) {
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

  /** Says so if the list's style would leave words in lower case unknown. */
  public List<Message> notices(WordRules rules) {
    String word = capitalisedCommonWord(rules);
    if (rules.ignoresCase() || (word == null && !areAllCapitals())) {
      return List.of();
    }
    return List.of(
        Message.of(
            word == null
                ? "it is all in capitals, so lower case will be unknown"
                : "it capitalises common words such as "
                    + word
                    + ", so "
                    + rules.lower(word)
                    + " will be unknown",
            Message.offer("", "; add ", Advice.Setting.IGNORE_CASE.on(), " to know both")));
  }

  /** Where case is ignored, returns a word without the capitals that are only the list's style. */
  UnaryOperator<String> plainSpelling(WordRules rules) {
    boolean all = rules.ignoresCase() && areAllCapitals();
    boolean first = rules.ignoresCase() && capitalisedCommonWord(rules) != null;
    return word ->
        all || (first && rules.capitalize(rules.lower(word)).equals(word))
            ? rules.lower(word)
            : word;
  }
}
