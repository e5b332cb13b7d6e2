package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.OffensiveWords;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/** Ranks candidates, drops offensive ones, and copies the typed word's capitals and apostrophe. */
final class SuggestionList {
  /** A candidate this far behind the best, in hundredths of a nat, is noise. */
  private static final int FURTHEST_BEHIND = 1500;

  private record Offer(Candidate candidate, OffensiveWords barred) {}

  private final String typed;
  private final WordRules rules;
  private final boolean shouted;
  private char apostrophe = '\'';
  private final List<Offer> offers = new ArrayList<>();

  SuggestionList(String typed, WordRules rules) {
    this.typed = typed;
    this.rules = rules;
    this.shouted =
        typed.length() > 1 && !rules.lower(typed).equals(typed) && rules.upper(typed).equals(typed);
    for (int i = typed.length() - 1; i >= 0; i--) {
      apostrophe = Letters.isApostrophe(typed.charAt(i)) ? typed.charAt(i) : apostrophe;
    }
  }

  void addAll(List<Candidate> candidates, Locale language) {
    OffensiveWords barred = OffensiveWords.forLanguage(language);
    candidates.forEach(candidate -> offers.add(new Offer(candidate, barred)));
  }

  /** Parts of compounds, which Hunspell lists with a hyphen, are not corrections. */
  List<Candidate> corrections(int limit) {
    return ranked(
        limit, word -> !word.equals(typed) && !word.startsWith("-") && !word.endsWith("-"));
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
      String word = styled(found.word());
      String key = rules.ignoresCase() ? rules.spelling(word) : word;
      if (!shown.containsKey(key) && wanted.test(word) && !offer.barred().covers(found.word())) {
        shown.put(key, new Candidate(word, found.cost(), found.edits()));
        cutoff = Math.min(cutoff, Math.max(0, found.cost()) + FURTHEST_BEHIND);
      }
    }
    return List.copyOf(shown.values());
  }

  private String styled(String word) {
    if (rules.isVerbatim()) {
      return word;
    }
    String cased = word;
    if (shouted) {
      cased = rules.upper(word);
    } else if (!typed.isEmpty()
        && Character.isUpperCase(typed.codePointAt(0))
        && isLowerCase(word.substring(0, word.contains(" ") ? word.indexOf(' ') : word.length()))) {
      cased = rules.capitalize(word);
    }

    return cased.replace('\'', apostrophe);
  }

  private boolean isLowerCase(String word) {
    return rules.lower(word).equals(word);
  }
}
