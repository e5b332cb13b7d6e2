package org.bloomspell.spell.correct;

import org.bloomspell.context.ContextModel;
import org.bloomspell.context.NumberTable;
import org.bloomspell.context.Token;
import org.jspecify.annotations.Nullable;

/** How much likelier some words are between their neighbours than alone, in nats. */
final class Fit {
  /** The fit of a word that a model without endings lacks: it is a little unlikely anywhere. */
  private static final double UNLISTED = -0.7;

  double left;
  double inside;
  double right;
  double furtherRight;

  /** Whether a model lists each pair, and so has seen it. */
  boolean pairLeft;

  boolean pairInside;
  boolean pairRight;

  private final WordChances chances;
  private boolean listed;

  Fit(WordChances chances, Neighbours around, Word[] words) {
    this.chances = chances;
    Word first = around.twoBefore();
    Word second = around.before();
    pairInside = words.length > 1;
    for (int i = 0; i < words.length; i++) {
      double gain = gain(first, second, words[i]);
      if (i == 0) {
        left = gain;
        pairLeft = listed;
      } else {
        inside += gain;
        pairInside &= listed;
      }
      first = second;
      second = words[i];
    }
    right = gain(first, second, around.after());
    pairRight = listed;
    furtherRight = gain(second, around.after(), around.twoAfter());
  }

  double total() {
    return left + inside + right + furtherRight;
  }

  private double gain(@Nullable Word first, @Nullable Word second, @Nullable Word third) {
    listed = false;
    if (second == null || third == null) {
      return 0;
    }
    double sum = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < chances.sources.length; i++) {
      ContextModel model = chances.sources[i].model;
      double share = third.shares[i];
      if (model != null && share > Double.NEGATIVE_INFINITY) {
        share +=
            gainIn(
                model,
                first == null ? null : inModel(first, i, chances.start),
                inModel(second, i, chances.start),
                inModel(third, i, chances.end));
      }
      sum = i == 0 ? share : WordChances.add(sum, share);
    }
    return sum - third.alone;
  }

  private double gainIn(
      ContextModel model,
      ContextModel.@Nullable Word first,
      ContextModel.@Nullable Word second,
      ContextModel.@Nullable Word third) {
    if (second == null || third == null) {
      return second == null || model.isLearned() ? 0 : UNLISTED;
    }
    int pair = model.pair(second, third);
    listed |= pair != NumberTable.ABSENT;
    return model.association(second, third, pair)
        + model.adjustment(
            first, second, third, model.isLearned() ? model.pair(first, second) : 0, pair);
  }

  /**
   * A pause has one entry as what comes before, and one as what follows. A comma is a pause in a
   * model that lacks it.
   */
  @SuppressWarnings("ReferenceEquality") // There is one object for each pause.
  private ContextModel.@Nullable Word inModel(Word word, int source, Word pause) {
    boolean pauses =
        word == chances.start
            || word == chances.end
            || (word.inModels[source] == null && word.text.equals(Token.COMMA));
    return (pauses ? pause : word).inModels[source];
  }
}
