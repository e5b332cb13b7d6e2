package org.bloomspell.spell.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.CountingFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.spell.store.Resizing;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;

/** Takes words out of a dictionary, without losing any other. */
public final class Removal {
  private Removal() {}

  /**
   * Removes words from a counting filter. Removing a false positive would lose other words, so each
   * must be in the word graph or in a list, unless this is forced.
   *
   * @param list the words that the filter is said to hold, if they are known
   */
  public static void remove(
      DictionaryEdit edit, Collection<String> words, Collection<String> list, boolean force) {
    Filter filter = edit.filter();
    WordGraph graph = edit.graph();
    WordRules rules = edit.rules();
    if (!(filter instanceof CountingFilter counting)) {
      throw new BadArgumentException(
          "a " + filter.kind() + " filter cannot remove words; ",
          Message.offer(
              "build a counting one", "build it with ", Setting.KIND.to(FilterKind.COUNTING)));
    }
    Set<String> keys =
        words.stream().map(rules::key).collect(Collectors.toCollection(LinkedHashSet::new));
    List<String> all = Resizing.wordsOf(filter, graph);
    List<String> held = new ArrayList<>(all != null ? all : list);
    held.addAll(all == null && graph != null ? graph.words() : List.of());
    held.removeIf(word -> !counting.mightContain(word));
    Set<String> confirmed = held.stream().map(rules::key).collect(Collectors.toSet());
    for (String key : keys) {
      if (!confirmed.contains(key) && (all != null || !counting.mightContain(key))) {
        throw new BadArgumentException(
            "nothing removed: " + key + " is not in it; spell it exactly as it was added");
      }
      if (!confirmed.contains(key) && !force) {
        throw new BadArgumentException(
            "nothing removed: "
                + key
                + " may be a false positive, whose removal would lose other words; ",
            "name a list that has it",
            Message.offer(
                ", or force it", " with ", Setting.WORDS.on(), ", or use ", Setting.FORCE.on()));
      }
    }
    Map<Boolean, List<String>> leaving =
        held.stream().collect(Collectors.partitioningBy(word -> keys.contains(rules.key(word))));
    List<String> staying = requireNonNull(leaving.get(false));
    if (all != null) {
      filter = Resizing.build(Resizing.optionsOf(filter).withCapacity(filter.capacity()), staying);
    } else {
      // An all-capitals form stays, since it may be another word's too.
      keys.forEach(counting::remove);
      if (!force && !staying.stream().allMatch(counting::mightContain)) {
        throw new BadArgumentException(
            "nothing removed: other words of the list would be lost, so one of these is not in the"
                + " filter any more");
      }
    }
    edit.forget(requireNonNull(leaving.get(true)));
    edit.replace(filter, graph == null ? null : graph.without(requireNonNull(leaving.get(true))));
  }
}
