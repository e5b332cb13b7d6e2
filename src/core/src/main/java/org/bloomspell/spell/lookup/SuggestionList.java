package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.OffensiveWords;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.WordRules;

/** Ranks candidates, drops offensive ones, and copies the typed word's capitals and apostrophe. */
final class SuggestionList {
  /** A candidate this far behind the best, in hundredths of a nat, is noise. */
  private static final int FURTHEST_BEHIND = 1500;

  /** A word that is one slip from a name in lower case is at most this far behind it. */
  private static final int BEHIND_A_NAME = 300;

  private static final int ONE_SLIP = 700;

  private record Offer(Candidate candidate, OffensiveWords barred) {}

  private final String typed;
  private final WordRules rules;

  private final List<Offer> offers = new ArrayList<>();

  SuggestionList(String typed, WordRules rules) {
    this.typed = typed;
    this.rules = rules;
  }

  void addAll(List<Candidate> candidates, Locale language) {
    OffensiveWords barred = OffensiveWords.forLanguage(language);
    candidates.forEach(candidate -> offers.add(new Offer(candidate, barred)));
  }

  /** Parts of compounds, which Hunspell lists with a hyphen, are not corrections. */
  List<Candidate> corrections(int limit) {
    keepInReachOfName();
    return ranked(
        limit, word -> !word.equals(typed) && !word.startsWith("-") && !word.endsWith("-"));
  }

  /** Whoever types manuel may mean Manuel or manual, and the sentence must be able to choose. */
  private void keepInReachOfName() {
    int name = -1;
    int commonCost = Integer.MAX_VALUE;
    for (int i = 0; i < offers.size(); i++) {
      Candidate each = offers.get(i).candidate();
      if (!isLowerCase(each.word())) {
        name = rules.lower(each.word()).equals(typed) ? i : name;
      } else if (each.edits() <= ONE_SLIP && each.word().indexOf(' ') < 0) {
        commonCost = Math.min(commonCost, each.cost());
      }
    }
    if (name >= 0 && commonCost < Integer.MAX_VALUE) {
      Candidate listed = offers.get(name).candidate();
      int more = Math.max(0, commonCost - BEHIND_A_NAME - listed.cost());
      offers.set(name, new Offer(listed.plus(more), offers.get(name).barred()));
    }
  }

  List<Candidate> completions(int limit) {
    return ranked(limit, word -> true);
  }

  private List<Candidate> ranked(int limit, Predicate<String> wanted) {
    offers.sort(
        (a, b) ->
            a.candidate().cost() == b.candidate().cost()
                ? a.candidate().word().compareTo(b.candidate().word())
                : a.candidate().cost() - b.candidate().cost());
    Map<String, Candidate> shown = new LinkedHashMap<>();
    int cutoff = Integer.MAX_VALUE;
    for (Offer offer : offers) {
      Candidate found = offer.candidate();
      if (shown.size() >= limit || found.cost() > cutoff) {
        break;
      }
      String word = Capitals.like(typed, found.word(), rules);
      String key = rules.ignoresCase() ? rules.spelling(word) : word;
      if (!shown.containsKey(key) && wanted.test(word) && !offer.barred().covers(found.word())) {
        shown.put(key, new Candidate(word, found.cost(), found.edits()));
        cutoff = Math.min(cutoff, Math.max(0, found.cost()) + FURTHEST_BEHIND);
      }
    }
    return List.copyOf(shown.values());
  }

  private boolean isLowerCase(String word) {
    return rules.lower(word).equals(word);
  }
}
