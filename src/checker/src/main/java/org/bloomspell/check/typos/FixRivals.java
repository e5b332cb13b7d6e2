package org.bloomspell.check.typos;

import java.util.List;
import java.util.Locale;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.correct.Feature;
import org.bloomspell.spell.correct.WrongWord;
import org.jspecify.annotations.Nullable;

/**
 * Finds what else a typo could plausibly stand for. A fix is written unasked, so it must be surer
 * than the model can show.
 */
final class FixRivals {
  /** Another correction is a rival if its score is within this many nats of the best. */
  private static final double PLAUSIBLE = 1.8;

  /**
   * What each nat of a word's uses in the project adds, and each neighbour that the project has
   * beside it elsewhere.
   */
  private static final double A_NAT_OF_USES = 0.42;

  private static final double A_KNOWN_PAIR = 1.8;

  /** A sentence supports a word only if the word fits it by at least this many nats. */
  private static final double SUPPORTED = 1;

  private static final int FAR_MORE_USED = 10;

  /** A correction, and what the project says of it. */
  private record Rated(
      double score, double fit, double edits, int uses, int knownPairs, int usual) {}

  private FixRivals() {}

  /**
   * Returns another word that is as few edits away as the fix, and is nearly as likely, or as usual
   * in software and a better fit, or far more usual there.
   */
  static @Nullable String of(
      WrongWord.Weighed chosen,
      List<WrongWord.Weighed> all,
      Tokens tokens,
      int token,
      ProjectWordCounts counts) {
    Rated fix = rated(chosen, tokens, token, counts);
    boolean supported = fix.fit() >= SUPPORTED || fix.knownPairs() > 0;
    for (WrongWord.Weighed each : all) {
      Rated other = rated(each, tokens, token, counts);
      if (each.word().equalsIgnoreCase(chosen.word())
          || each.word().contains(" ")
          || other.edits() > fix.edits()) {
        continue;
      }
      boolean fitsBetter = (other.fit() > fix.fit() || other.knownPairs() > 0) && !supported;
      boolean asUsual =
          other.usual() >= fix.usual() && fix.uses() < FAR_MORE_USED * (1 + other.uses());
      if (other.score() + PLAUSIBLE > fix.score()
          || (asUsual && (fitsBetter || other.usual() > fix.usual() + 1))) {
        return each.word();
      }
    }
    return null;
  }

  private static Rated rated(
      WrongWord.Weighed word, Tokens tokens, int token, ProjectWordCounts counts) {
    long hash = Tokens.hash(word.word());
    int uses = counts.uses(hash);
    int pairs = counts.pairsAround(tokens, token, hash);
    return new Rated(
        word.score() + A_NAT_OF_USES * StrictMath.log1p(uses) + A_KNOWN_PAIR * pairs,
        word.fit(),
        word.valueOf(Feature.DISTANCE),
        uses,
        pairs,
        Vocabulary.used(word.word().toLowerCase(Locale.ROOT)));
  }
}
