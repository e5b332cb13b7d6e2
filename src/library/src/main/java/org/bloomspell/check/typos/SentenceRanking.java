package org.bloomspell.check.typos;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bloomspell.check.Verdict;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.document.MisplacedMarks;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.Suggestion;
import org.bloomspell.suggest.Difference;
import org.jspecify.annotations.Nullable;

/**
 * Sets a typo's corrections beside those that {@code check} finds for its sentence. The typo model
 * knows better only where its choice is a word that the project uses, or that the dictionaries
 * lack, as they do the other spelling of English.
 */
final class SentenceRanking {
  /** The project speaks for a correction that it uses so often. */
  private static final int IN_USE = 3;

  private static final int COMPARED = 8;

  /**
   * A rival is plausible if it costs less than this more, in hundredths of a nat of probability.
   */
  private static final int PLAUSIBLE = 180;

  /** What each nat of a word's uses in the project takes off its cost. */
  private static final int A_NAT_OF_USES = 42;

  /** What each neighbour takes off that the project has beside the word elsewhere. */
  private static final int A_KNOWN_PAIR = 180;

  /** A sentence that a word fits less than this, in nats, does not speak for it. */
  private static final double SUPPORTED = 1;

  private static final int FAR_MORE_USED = 10;

  /** The chance of a first suggestion that has a rival. */
  private static final double IN_DOUBT = 0.5;

  private final FolderSpeller speller;
  private final char[] text;
  private final TokenizedPassage page;
  private final Tokens tokens;
  private final ProjectWordCounts counts;

  SentenceRanking(
      FolderSpeller speller, char[] text, TokenizedPassage page, ProjectWordCounts counts) {
    this.speller = speller;
    this.text = text;
    this.page = page;
    this.tokens = page.tokens();
    this.counts = counts;
  }

  /** Revises the verdict on a word of a sentence. Rivals matter only if it may be fixed. */
  Verdict revise(int token, Verdict verdict, boolean mayBeFixed) {
    String first = verdict.suggestions().get(0);
    boolean inUse = uses(first) >= IN_USE;
    List<Suggestion> ranked =
        inUse && !(mayBeFixed && verdict.firstChance() > IN_DOUBT)
            ? List.of()
            : speller.corrections(
                tokens.written(token),
                !page.role(token).isProse(),
                text,
                tokens.start(token),
                tokens.end(token),
                COMPARED);
    Verdict revised = verdict;
    if (!inUse && !ranked.isEmpty() && !ranked.get(0).word().equals(first)) {
      String usual = ranked.get(0).word();
      boolean unlisted = !first.contains(" ") && !speller.codeDictionaries().isKnown(first);
      revised = unlisted ? inDoubt(verdict, first, usual) : inDoubt(verdict, usual, first);
    } else if (mayBeFixed) {
      String rival = rival(token, first, ranked);
      revised = rival == null ? verdict : inDoubt(verdict, first, rival);
    }
    return revised.joining(
        new MisplacedMarks(speller.dictionaries(), text)
            .join(tokens.start(token), tokens.end(token)));
  }

  private static Verdict inDoubt(Verdict verdict, String first, String second) {
    return new Verdict(
        verdict.kind(),
        verdict.confidence(),
        Stream.concat(Stream.of(first, second), verdict.suggestions().stream()).distinct().toList(),
        Math.min(verdict.firstChance(), IN_DOUBT));
  }

  /**
   * Returns another word that is as few edits away as the fix, and is plausible: it costs little
   * more, or it is as usual in software and fits better, or it is far more usual there.
   */
  private @Nullable String rival(int token, String fix, List<Suggestion> ranked) {
    int costOfFix = Integer.MAX_VALUE;
    for (Suggestion each : ranked) {
      costOfFix = each.word().equals(fix) ? cost(token, each) : costOfFix;
    }

    double fitOfFix = fit(token, fix);
    boolean supported = fitOfFix >= SUPPORTED || knownPairs(token, fix) > 0;
    for (Suggestion each : ranked) {
      String word = each.word();
      if (word.equalsIgnoreCase(fix)
          || word.contains(" ")
          || edits(token, word) > edits(token, fix)) {
        continue;
      }
      int moreUsual = Vocabulary.used(lower(word)) - Vocabulary.used(lower(fix));
      boolean fitsBetter =
          (fit(token, word) > fitOfFix || knownPairs(token, word) > 0) && !supported;
      boolean asUsual = moreUsual >= 0 && uses(fix) < FAR_MORE_USED * (1 + uses(word));
      if (cost(token, each) - PLAUSIBLE < costOfFix || (asUsual && (fitsBetter || moreUsual > 1))) {
        return word;
      }
    }
    return null;
  }

  private double fit(int token, String word) {
    return speller.corrector().fit(word, text, tokens.start(token), tokens.end(token));
  }

  private int edits(int token, String word) {
    return Difference.of(lower(tokens.written(token)), lower(word)).edits();
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  private int cost(int token, Suggestion correction) {
    return (int) (-100 * Math.log(correction.probability()))
        - (int) (A_NAT_OF_USES * StrictMath.log1p(uses(correction.word())))
        - A_KNOWN_PAIR * knownPairs(token, correction.word());
  }

  private int uses(String word) {
    return counts.uses(Tokens.hash(word));
  }

  private int knownPairs(int token, String word) {
    return counts.pairsAround(tokens, token, Tokens.hash(word));
  }
}
