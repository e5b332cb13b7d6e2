package org.bloomspell.spell.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.GrowingFilter;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.store.Resizing;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.WordGraph;
import org.jspecify.annotations.Nullable;

/** Merges dictionaries. */
public final class Union {
  private Union() {}

  /**
   * Returns the union of dictionaries, like the first. If their bits do not merge within the target
   * rate, the union is built from their word graphs, and is refused without those, unless this is
   * forced.
   */
  public static StoredDictionary of(List<StoredDictionary> inputs, boolean force) {
    Filter filter = inputs.get(0).filter();
    if (inputs.size() == 1 && !StoredFilter.of(filter).missesTarget()) {
      return inputs.get(0);
    }
    List<StoredDictionary> others = inputs.subList(1, inputs.size());
    long keys = inputs.stream().mapToLong(input -> input.filter().keyCount()).sum();
    Shape shape = StoredFilter.of(filter).shape();
    List<String> differences =
        others.stream()
            .flatMap(
                other -> shape.differencesFrom(StoredFilter.of(other.filter()).shape()).stream())
            .distinct()
            .toList();
    GrowingFilter union =
        differences.isEmpty() && filter.copy() instanceof GrowingFilter growable ? growable : null;
    if (union != null) {
      others.forEach(other -> union.addAll(other.filter()));
    }
    Filter merged = union != null && (force || !union.missesTarget()) ? union : rebuilt(inputs);
    if (merged == null) {
      DictionaryEdit.growable(filter.copy());
      throw union != null
          ? Resizing.refusal(union, keys)
          : new BadArgumentException(
              "the filters differ in " + String.join(", ", differences) + "; build each ",
              Resizing.withRoomFor(keys));
    }
    StoredDictionary whole = inputs.get(0);
    WordGraph graph = whole.graph();
    for (StoredDictionary other : others) {
      WordGraph more = other.graph();
      graph = graph == null || more == null ? null : graph.union(more);
      whole = whole.withParts(other.parts()).withMoreSources(other.sources());
    }
    WordGraph words = graph;
    return whole
        .withWords(merged, words == null ? null : () -> words)
        .withContext(contextOf(inputs, words != null, force));
  }

  /**
   * Returns a filter of the inputs' words at the lowest of their rates, or null if those cannot be
   * listed or follow other rules.
   */
  private static @Nullable Filter rebuilt(List<StoredDictionary> inputs) {
    Filter filter = inputs.get(0).filter();
    String style = StoredFilter.of(filter).shape().style().describe();
    List<String> all = new ArrayList<>();
    double epsilon = filter.targetEpsilon();
    for (StoredDictionary input : inputs) {
      List<String> words = Resizing.wordsOf(input.filter(), input.graph());
      if (words == null
          || !StoredFilter.of(input.filter()).shape().style().describe().equals(style)) {
        return null;
      }
      all.addAll(words);
      epsilon = Math.min(epsilon, input.filter().targetEpsilon());
    }
    return Resizing.build(Resizing.optionsOf(filter).withEpsilon(epsilon), all);
  }

  /** Models store no counts, so two cannot be merged. A model is useless without a word graph. */
  private static @Nullable ContextModel contextOf(
      List<StoredDictionary> inputs, boolean graphed, boolean force) {
    List<ContextModel> models =
        inputs.stream().map(StoredDictionary::context).filter(Objects::nonNull).distinct().toList();
    if (!force
        && (models.size() > 1 || (!graphed && models.size() == 1 && models.get(0).isLearned()))) {
      throw new BadArgumentException(
          graphed
              ? "their context models cannot be joined"
              : "a context model would be lost, as an input has no word graph",
          "; build one dictionary from all the texts, or use them side by side",
          Message.offer("", ", or use ", Setting.FORCE.on(), " to keep only the first"));
    }
    return graphed && !models.isEmpty() ? models.get(0) : null;
  }
}
