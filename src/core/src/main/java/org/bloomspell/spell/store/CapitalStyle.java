package org.bloomspell.spell.store;

import java.util.List;
import org.bloomspell.advice.Advice;
import org.bloomspell.failure.Message;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.text.WordRules;

/**
 * Remembers whether the lists of a dictionary had capitals only as their style, as word games'
 * lists do.
 */
public final class CapitalStyle {
  private boolean anyInCapitals;
  private boolean anyCapitalised;

  /** Notes a list's style. Returns what to say, if under some rules it leaves words unknown. */
  public List<Message> note(ListSummary list, WordRules rules) {
    String word = list.capitalisedWord();
    anyInCapitals |= list.inCapitals();
    anyCapitalised |= word != null;
    if (rules.ignoresCase() || (word == null && !list.inCapitals())) {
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

  boolean areOnlyStyle() {
    return anyInCapitals || anyCapitalised;
  }

  /**
   * Under rules that ignore case, returns a word without the capitals that are only a list's style.
   */
  public String plain(String word, WordRules rules) {
    String lower = rules.spelling(word);
    return anyInCapitals
            || (anyCapitalised && !word.isEmpty() && rules.capitalize(lower).equals(word))
        ? lower
        : word;
  }
}
