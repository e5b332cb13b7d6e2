package org.bloomspell.spell.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.CountingFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.format.internal.FilterLoader;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.Capacity;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Adds words to a filter and removes them, and keeps its word graph in step. */
public final class DictionaryEdit {

  private final Filter filter;
  private final WordRules rules;
  private final @Nullable WordGraph graph;
  private final Set<String> added = new HashSet<>();
  private final Set<String> removed = new HashSet<>();
  private final List<Parts> parts;
  private Optional<Message> warning = Optional.empty();
  private boolean grown;

  public DictionaryEdit(Filter filter, @Nullable WordGraph graph, List<Parts> parts) {
    this.filter = filter;
    this.rules = FilterDictionary.rulesOf(filter);
    this.graph = graph;
    this.parts = parts;
  }

  /** Opens a file for editing. The caller holds its {@link UpdateLock} until it has saved. */
  public static DictionaryEdit open(Path path) throws IOException {
    Filter filter = FilterLoader.read(path);
    List<Parts> parts = Parts.read(DictionaryFiles.partsPath(path), filter, false);
    try {
      boolean graphed = Files.exists(DictionaryFiles.graphPath(path));
      return new DictionaryEdit(
          filter, graphed ? DictionaryFiles.readGraph(path, filter) : null, parts);
    } catch (IOException unusable) {
      DictionaryEdit edit = new DictionaryEdit(filter, null, parts);
      edit.warning =
          Optional.of(
              Message.of(
                  unusable.getMessage()
                      + ", so it stays as it is and gives no suggestions; build again with ",
                  Message.offer("a word graph", Setting.SUGGESTIONS.on())));
      return edit;
    }
  }

  /** Returns why the word graph is not kept in step, if there is one and it is not. */
  public Optional<Message> warning() {
    return warning;
  }

  /** Returns the filter as one that takes keys, or says which kind would. */
  public static BloomFilter growable(Filter filter) {
    if (filter instanceof BloomFilter growable) {
      return growable;
    }
    throw new BadArgumentException(
        "a " + filter.kind() + " filter cannot change; ",
        Message.offer("build a classic one", "build it with ", Setting.KIND.to(FilterKind.CLASSIC)),
        " to add or merge");
  }

  public Filter filter() {
    return filter;
  }

  public WordRules rules() {
    return rules;
  }

  /** Returns whether the word was new. */
  public boolean add(String word) {
    BloomFilter growable = growable(filter);
    String key = rules.key(word);
    boolean fresh = !filter.mightContain(key);
    // A word that seems known may be a false positive. Uncounted, its removal would harm others.
    rules.forEachStoredKey(
        key,
        stored -> {
          if (filter instanceof CountingFilter || !filter.mightContain(stored)) {
            growable.add(stored);
            grown = true;
          } else if (Capacity.isPassed(filter)) {
            growable.add(
                stored); // Now that false positives may be common, the count becomes an estimate.
          }
        });
    note(rules.spelling(word), added, removed);
    return fresh;
  }

  /** Returns false, and changes nothing, if the word is absent. */
  public boolean remove(String word) {
    if (!(filter instanceof CountingFilter counting)) {
      throw new BadArgumentException(
          "a " + filter.kind() + " filter cannot remove words; ",
          Message.offer(
              "build a counting one", "build it with ", Setting.KIND.to(FilterKind.COUNTING)));
    }
    String key = rules.key(word);
    if (!counting.remove(key)) {
      return false;
    }
    // An all-capitals form stays, since it may be another word's too: removing it could lose that.
    if (!filter.mightContain(key)) {
      note(rules.spelling(word), removed, added);
    }
    return true;
  }

  private void note(String key, Set<String> into, Set<String> outOf) {
    if (graph != null) {
      into.add(key);
      outOf.remove(key);
    }
  }

  /** Returns whether the additions have left the filter overfull. */
  public boolean overfills() {
    return grown && Capacity.isOverfull(filter);
  }

  public void save(Path path) throws IOException {
    DictionaryFiles.write(
        path, filter, graph == null ? null : graph.edited(added, removed), parts, List.of());
  }
}
