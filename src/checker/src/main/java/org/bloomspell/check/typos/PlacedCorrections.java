package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.spell.correct.Feature;
import org.bloomspell.spell.correct.WrongWord;

/**
 * The corrections that could stand in the place of one suspect word, with the evidence for each.
 */
record PlacedCorrections(List<WrongWord.Weighed> changes, List<float[]> evidence) {
  /** The lead over the next best correction is capped at this many nats. */
  private static final double CLEAR_LEAD = 4;

  /** Takes the word in lower case, and the evidence of the word and of its place. */
  static PlacedCorrections of(
      String word,
      int token,
      float[] place,
      TokenizedPassage page,
      ContextFeatures context,
      TypoCandidates candidates) {
    Tokens tokens = page.tokens();
    int wordsBeside = context.wordsBeside(token);
    List<WrongWord.Weighed> changes =
        possible(word, token, page, wordsBeside > 0 && !page.isInName(token), candidates);
    double best = Double.NEGATIVE_INFINITY;
    double second = best;
    int near = 0;
    for (WrongWord.Weighed change : changes) {
      second = Math.max(second, Math.min(best, change.score()));
      best = Math.max(best, change.score());
      near += change.valueOf(Feature.ONE_EDIT) > 0 ? 1 : 0;
    }
    List<float[]> evidence = new ArrayList<>();
    for (WrongWord.Weighed change : changes) {
      float[] all = place.clone();
      long hash = Tokens.hash(change.word());
      candidates.evidence().describe(word, change, wordsBeside, all);
      Evidence.SCORE_BEHIND_BEST.set(all, best - change.score());
      Evidence.LEAD.set(all, Math.max(0, Math.min(CLEAR_LEAD, change.score() - second)));
      Evidence.ONE_EDIT_AWAY.count(all, near);
      Evidence.PAIRS_IN_PROJECT.set(all, candidates.counts().pairsAround(tokens, token, hash));
      Evidence.CORRECTION_IN_FILE.count(all, tokens.count(hash));
      Evidence.CORRECTION_NEAR.set(all, context.isNear(token, hash));
      evidence.add(all);
    }
    return new PlacedCorrections(changes, evidence);
  }

  private static List<WrongWord.Weighed> possible(
      String word,
      int token,
      TokenizedPassage page,
      boolean inSentence,
      TypoCandidates candidates) {
    char first = page.tokens().at(page.tokens().start(token));
    Map<String, WrongWord.Weighed> changes = new LinkedHashMap<>();
    for (WrongWord.Weighed each : weighed(candidates.correctionsOf(word), token, page)) {
      // Two letters are as often a variable, so the capital and the sentence must both suit.
      boolean suits = word.length() > 2 || (each.fit() > 0 && each.word().charAt(0) == first);
      if (!suits || !candidates.evidence().isWorthWeighing(word, each.word())) {
        continue;
      }
      // An identifier cannot hold an apostrophe, so dontCare is not a typo.
      if (!inSentence && each.valueOf(Feature.APOSTROPHE_ONLY) > 0) {
        return List.of();
      }
      if (each.word().indexOf(' ') >= 0
          ? inSentence && page.isPlainWord(token)
          : inSentence || each.word().indexOf('\'') < 0) {
        changes.putIfAbsent(each.word().toLowerCase(Locale.ROOT), each);
      }
    }
    return List.copyOf(changes.values());
  }

  /** The parts of a name are read as a phrase. */
  private static List<WrongWord.Weighed> weighed(WrongWord word, int token, TokenizedPassage page) {
    Tokens tokens = page.tokens();
    if (!page.isInName(token)) {
      return word.weighedAt(tokens.text(), tokens.start(token), tokens.end(token));
    }
    String before =
        token > 0 && tokens.start(token) - tokens.end(token - 1) <= 1
            ? tokens.written(token - 1) + " "
            : "";
    String after =
        token + 1 < tokens.size() && tokens.start(token + 1) - tokens.end(token) <= 1
            ? " " + tokens.written(token + 1)
            : "";
    return word.weighedAt(
        (before + "x" + after).toCharArray(), before.length(), before.length() + 1);
  }
}
