package org.bloomspell.spell.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bloomspell.context.ContextModel;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.FilterNotes;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.format.internal.Section;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * The one value that is built, loaded, changed into another, and written. A lookup needs only the
 * filter and the parts, so the graph and the model are decoded when they are first asked for.
 */
public final class StoredDictionary implements Dictionary {
  private final Filter filter;
  private final List<Parts> parts;
  private final @Nullable Supplier<WordGraph> graph;
  private final @Nullable Supplier<ContextModel> context;
  private final List<Path> sources;
  private final long loadedBytes;

  StoredDictionary(
      Filter filter,
      List<Parts> parts,
      @Nullable Supplier<WordGraph> graph,
      @Nullable Supplier<ContextModel> context,
      List<Path> sources,
      long loadedBytes) {
    StoredFilter stored = StoredFilter.of(filter);
    FilterNotes notes = stored.notes();
    boolean stems = Parts.haveStems(parts);
    // The filter says that there are parts, so that no reader answers from it alone.
    this.filter =
        notes.hasParts() == !parts.isEmpty() && notes.needsParts() == stems
            ? filter
            : stored.with(new FilterNotes(!parts.isEmpty(), stems, notes.fixedSize()));
    this.parts = List.copyOf(parts);
    this.graph = graph;
    this.context = context;
    this.sources = List.copyOf(sources);
    this.loadedBytes = loadedBytes;
  }

  /** Returns a dictionary that is only a filter, and refuses the filter of one that has parts. */
  public static StoredDictionary of(Filter filter) {
    if (StoredFilter.of(filter).notes().hasParts()) {
      throw new IllegalArgumentException(
          "this filter lacks the compounds of its dictionary, so use the whole dictionary");
    }
    return new StoredDictionary(filter, List.of(), null, null, List.of(), 0);
  }

  /** Opens up a dictionary. The interface is sealed, so every dictionary is one of these. */
  public static StoredDictionary of(Dictionary dictionary) {
    return (StoredDictionary) dictionary;
  }

  /** Returns one that ships in the jar, whose graph and model are shared and read when needed. */
  public static StoredDictionary bundled(
      LoadedFile file, Supplier<WordGraph> graph, @Nullable Supplier<ContextModel> context) {
    return new StoredDictionary(
        file.filter(), List.of(), graph, context, List.of(), file.fileBytes());
  }

  @Override
  public Filter filter() {
    return filter;
  }

  @Override
  public boolean isVerbatim() {
    return rules().isVerbatim();
  }

  @Override
  public boolean hasWordGraph() {
    return graph != null;
  }

  @Override
  public boolean hasContext() {
    return context != null;
  }

  public WordRules rules() {
    return StoredFilter.of(filter).shape().style().rules();
  }

  public Locale language() {
    return StoredFilter.of(filter).shape().style().locale();
  }

  public List<Parts> parts() {
    return parts;
  }

  public @Nullable WordGraph graph() {
    return graph == null ? null : graph.get();
  }

  public @Nullable ContextModel context() {
    return context == null ? null : context.get();
  }

  /** Returns the files that its words came from. A file that can list them is no more readable. */
  public List<Path> sources() {
    return sources;
  }

  /**
   * Returns the size of the file that it was loaded from, or 0 if it was built or changed since.
   */
  long loadedBytes() {
    return loadedBytes;
  }

  /** Returns whether it has anything besides its filter. */
  public boolean hasSections() {
    return !parts.isEmpty() || hasWordGraph() || hasContext();
  }

  public boolean has(Section section) {
    return switch (section) {
      case PARTS -> !parts.isEmpty();
      case WORD_GRAPH -> hasWordGraph();
      case CONTEXT -> hasContext();
    };
  }

  /** Returns whether all of its words are stems and rules, which need no graph. */
  public boolean holdsOnlyStems() {
    return filter.keyCount() == 0 && Parts.haveStems(parts);
  }

  /** Returns the same with other words: a filter, and its graph if it has one. */
  public StoredDictionary withWords(Filter other, @Nullable Supplier<WordGraph> otherGraph) {
    return new StoredDictionary(other, parts, otherGraph, context, sources, 0);
  }

  /** Returns the same with those of some parts that it lacks. */
  public StoredDictionary withParts(List<Parts> more) {
    List<Parts> all = new ArrayList<>(parts);
    more.stream().filter(each -> !all.contains(each)).forEach(all::add);
    return new StoredDictionary(filter, all, graph, context, sources, 0);
  }

  public StoredDictionary withContext(@Nullable ContextModel model) {
    return new StoredDictionary(
        filter, parts, graph, model == null ? null : () -> model, sources, 0);
  }

  /** Returns the same with other sources in place of its own. */
  public StoredDictionary withSources(List<Path> files) {
    return new StoredDictionary(filter, parts, graph, context, files, loadedBytes);
  }

  public StoredDictionary withMoreSources(List<Path> files) {
    return withSources(Stream.concat(sources.stream(), files.stream()).toList());
  }

  /** Returns a warning if it was saved by force with more words than it has room for. */
  public Optional<String> rateWarning() {
    return StoredFilter.of(filter).isOverfull()
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "it holds %,d words and was sized for %,d, so its false-positive rate is %.2g;"
                    + " rebuild it with a capacity for them all",
                filter.keyCount(),
                filter.capacity(),
                filter.expectedEpsilon()))
        : Optional.empty();
  }
}
