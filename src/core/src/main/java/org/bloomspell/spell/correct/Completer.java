package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.context.Followers;
import org.bloomspell.context.Terms;
import org.bloomspell.spell.Alternative;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.OffensiveWords;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.Letters;

/** Finishes the last word of a line, after mending the words before it. Thread-safe. */
final class Completer {
  private static final int LONGEST_HEAD = 100;
  private static final int READINGS_OF_THE_HEAD = 3;
  private static final int MOST = 1000;

  private final Corrector corrector;
  private final WordChances chances;
  private final Completions completions;
  private final OffensiveWords barred;
  private final boolean elides;

  Completer(Corrector corrector, WordChances chances, DictionarySet dictionaries) {
    this.corrector = corrector;
    this.chances = chances;
    completions = new Completions(chances);
    barred = OffensiveWords.forLanguage(dictionaries.language());
    elides = !dictionaries.mayBeEnglish();
  }

  /** Returns the likeliest words, or else whole lines, with their probabilities. */
  List<Alternative> complete(String text, int wanted, boolean lines) {
    int limit = Math.min(wanted, MOST);
    int start = Terms.startOf(text, text.length());
    List<Completions.Offer> offers = offers(text, start, limit);
    // After a hyphen or an elision, a word of its own may begin. An elision is likelier than a
    // typo.
    for (int at = start;
        at < text.length() - 1 && text.length() - at <= Followers.LONGEST_TERM;
        at++) {
      boolean elided = elides && Letters.isApostrophe(text.charAt(at)) && areMistyped(offers);
      if (elided || (offers.isEmpty() && !Terms.isLetterOrDigit(text, at))) {
        List<Completions.Offer> after = offers(text, at + 1, limit);
        if (offers.isEmpty() || !areMistyped(after)) {
          start = at + 1;
          offers = after;
        }
      }
    }
    offers.sort(
        (a, b) ->
            a.chance() == b.chance()
                ? a.term().compareTo(b.term())
                : Double.compare(b.chance(), a.chance()));
    double total = 0;
    for (Completions.Offer each : offers) {
      total += each.chance();
    }
    Map<String, Alternative> best = new LinkedHashMap<>();
    for (int rank = 0; rank < offers.size() && best.size() < limit; rank++) {
      Completions.Offer offer = offers.get(rank);
      // Each term is shown once, after the head that suits it best.
      if (!best.containsKey(offer.term()) && !barred.covers(offer.term())) {
        String word = written(text.substring(start), offer.term(), !lines || offer.from() == null);
        String shown = lines ? line(offer, word) : word;
        best.put(
            offer.term(),
            new Alternative(shown, Math.round(10_000 * offer.chance() / total) / 10_000.0));
      }
    }
    return List.copyOf(best.values());
  }

  private static boolean areMistyped(List<Completions.Offer> offers) {
    return offers.stream().allMatch(Completions.Offer::mistyped);
  }

  private List<Completions.Offer> offers(String text, int start, int limit) {
    List<Completions.Offer> offers = new ArrayList<>();
    if (limit <= 0 || text.length() - start > Followers.LONGEST_TERM) {
      return offers;
    }
    String typed = chances.rules.normalizeToLower(text.substring(start));
    int cut = Terms.startOf(text, Math.max(0, start - LONGEST_HEAD));
    String head = text.substring(cut, start);
    List<String> terms = termsOf(head);
    boolean known = true;
    for (String term : terms) {
      known &= completions.needsNoMending(term);
    }

    for (Alternative each :
        known ? List.<Alternative>of() : corrector.corrections(head, READINGS_OF_THE_HEAD)) {
      List<String> mended = termsOf(each.text());
      // A mended line must not reveal a term that completion hides.
      if (each.probability() > 0
          && mended.stream().allMatch(term -> terms.contains(term) || !completions.hides(term))) {
        completions.add(
            text.substring(0, cut) + each.text(), mended, each.probability(), typed, limit, offers);
      }
    }
    if (offers.isEmpty()) {
      completions.add(text.substring(0, start), terms, 1, typed, limit, offers);
    }
    return offers;
  }

  private List<String> termsOf(String text) {
    List<String> terms = Terms.backwards(text);
    terms.replaceAll(chances.rules::normalizeToLower);
    return terms;
  }

  /** Gives a term the capitals that were typed, or else those that a dictionary lists, if asked. */
  private String written(String typed, String term, boolean asListed) {
    for (WordChances.Source source : chances.sources) {
      List<Candidate> forms =
          !asListed || source.graph == null ? List.of() : source.graph.forms(term);
      if (!forms.isEmpty()) {
        return forms.get(0).word().equals(term)
            ? Capitals.like(typed, term, chances.rules)
            : forms.get(0).word();
      }
    }
    return Capitals.like(typed, term, chances.rules);
  }

  private String line(Completions.Offer offer, String word) {
    String head = offer.head();
    boolean parted = !head.isEmpty() && ",;:.!?".indexOf(head.charAt(head.length() - 1)) >= 0;
    StringBuilder line = new StringBuilder(head).append(parted ? " " : "").append(word);
    Followers from = offer.from();
    if (from != null) {
      for (int next : NextTerms.further(from, from.find(offer.term()))) {
        if (barred.covers(from.term(next))) {
          break;
        }
        line.append(' ').append(from.term(next));
      }
    }
    return line.toString();
  }
}
