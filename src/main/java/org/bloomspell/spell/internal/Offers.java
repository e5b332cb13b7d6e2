package org.bloomspell.spell.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.NeverOffered;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/** Turns candidates into what a writer is shown: ranked, decent, and in the writer's style. */
final class Offers {
  /** A candidate this far behind the best, in hundredths of a nat, is noise. */
  private static final int FURTHEST_BEHIND = 1500;

  private record Offer(Candidate candidate, NeverOffered barred) {}

  private final String typed;
  private final WordRules rules;
  private final List<Offer> offers = new ArrayList<>();

  Offers(String typed, WordRules rules) {
    this.typed = typed;
    this.rules = rules;
  }

  void addAll(List<Candidate> candidates, Locale language) {
    NeverOffered barred = NeverOffered.forLanguage(language);
    candidates.forEach(candidate -> offers.add(new Offer(candidate, barred)));
  }

  /** Parts of compounds, which Hunspell lists with a hyphen, are not corrections. */
  List<String> corrections(int limit) {
    return ranked(
        limit, word -> !word.equals(typed) && !word.startsWith("-") && !word.endsWith("-"));
  }

  List<String> completions(int limit) {
    return ranked(limit, word -> true);
  }

  private List<String> ranked(int limit, Predicate<String> wanted) {
    offers.sort(
        Comparator.comparingInt((Offer offer) -> offer.candidate().cost())
            .thenComparing(offer -> offer.candidate().word()));
    Set<String> shown = new LinkedHashSet<>();
    int cutoff = Integer.MAX_VALUE;
    for (Offer offer : offers) {
      String word = offer.candidate().word();
      if (shown.size() < limit
          && offer.candidate().cost() <= cutoff
          && !offer.barred().covers(word)
          && wanted.test(styled(word))) {
        shown.add(styled(word));
        cutoff = Math.min(cutoff, Math.max(0, offer.candidate().cost()) + FURTHEST_BEHIND);
      }
    }
    return List.copyOf(shown);
  }

  private String styled(String word) {
    if (rules.isVerbatim()) {
      return word;
    }
    String cased = word;
    if (typed.length() > 1
        && rules.upper(typed).equals(typed)
        && !rules.lower(typed).equals(typed)) {
      cased = rules.upper(word);
    } else if (!typed.isEmpty()
        && Character.isUpperCase(typed.codePointAt(0))
        && isLowerCase(word.substring(0, word.contains(" ") ? word.indexOf(' ') : word.length()))) {
      cased = rules.capitalize(word);
    }
    char apostrophe = (char) typed.chars().filter(Letters::isApostrophe).findFirst().orElse('\'');
    return cased.replace('\'', apostrophe);
  }

  private boolean isLowerCase(String word) {
    return rules.lower(word).equals(word);
  }
}
