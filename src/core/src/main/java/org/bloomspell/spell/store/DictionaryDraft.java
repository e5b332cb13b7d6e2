package org.bloomspell.spell.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.bloomspell.advice.Advice;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphBuilder;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Collects words, and builds and writes a dictionary from them. */
public final class DictionaryDraft implements WordSink {
  private WordRules rules;
  private FilterBuilder keys;

  private boolean anyInCapitals;
  private boolean anyCapitalised;
  private final List<Parts> parts = new ArrayList<>();

  private final List<Path> sources = new ArrayList<>();
  private @Nullable WordGraphBuilder words;
  private @Nullable FilterBuilder partKeys;
  private @Nullable Filter filter;
  private @Nullable WordGraph graph;
  private @Nullable ContextModel context;
  private @Nullable ContextLearner learner;
  private long extraKeys;
  private long entries;
  private final boolean force;

  /** The words that the graph will lack, kept in case the filter has to be built again. */
  private final List<String> unlisted = new ArrayList<>();

  private boolean takesStems;
  private long stemsFrom = Long.MAX_VALUE;
  private FilterOptions options;
  private final FilterKind partsKind;

  public DictionaryDraft(DictionaryOptions wanted) {
    this(wanted, FilterKind.CLASSIC);
  }

  /** Takes the kind of the filter of parts too. */
  public DictionaryDraft(DictionaryOptions wanted, FilterKind partsKind) {
    this.partsKind = partsKind;
    options = wanted.filter();
    force = wanted.force();
    rules = rulesOf(options);
    keys = new FilterBuilder(options);
    learner =
        wanted.contextFrom() > 0
            ? WordSources.neededFor("learner of context").learner(rules, wanted.contextFrom())
            : null;
    words = wanted.suggestions() ? new WordGraphBuilder() : null;
  }

  public static WordRules rulesOf(FilterOptions options) {
    WordRules cased =
        WordRules.of(options.wordRules().isEmpty(), options.wordRules().orElse(Locale.ROOT));
    return options.ignoresCase() ? cased.ignoringCase() : cased;
  }

  public WordRules rules() {
    return rules;
  }

  /**
   * Notes that a list's capitals are only its style. Returns what to say, if that leaves words
   * unknown.
   */
  public List<Message> noteCapitals(ListSummary list) {
    String word = list.capitalisedWord();
    anyInCapitals |= list.inCapitals();
    anyCapitalised |= word != null;
    if (rules.ignoresCase() || entries == 0 || (word == null && !list.inCapitals())) {
      return List.of();
    }
    return List.of(
        Message.of(
            word == null
                ? "it is all in capitals, so lower case will be unknown"
                : "it capitalises common words such as "
                    + word
                    + ", so "
                    + rules.lower(word)
                    + " will be unknown",
            Message.offer("", "; add ", Advice.Setting.IGNORE_CASE.on(), " to know both")));
  }

  /** Where case is ignored, returns a word without the capitals that are only a list's style. */
  public String plainSpelling(String word) {
    String lower = rules.spelling(word);
    return anyInCapitals
            || (anyCapitalised && !word.isEmpty() && rules.capitalize(lower).equals(word))
        ? lower
        : word;
  }

  /** Notes a file that words come from. No file that holds them will be more readable. */
  public void addSource(Path file) {
    sources.add(file);
  }

  public List<Path> sources() {
    return sources;
  }

  @Override
  public void accept(String word, double count) {

    if (learner != null) {
      learner.readPhrase(word, count);
      return;
    }
    String spelling = rules.asListed(word);
    if (words != null && words.add(spelling, count)) {
      store(spelling);
    } else {
      acceptUnsuggested(spelling);
    }
  }

  @Override
  public boolean learnsContext() {
    return learner != null;
  }

  public void acceptText(String text) {
    if (learner == null) {
      throw new IllegalStateException("running text needs options with context");
    }
    learner.readText(text);
  }

  @Override
  public void acceptUnsuggested(String word) {
    store(word);
    if (words != null) {
      unlisted.add(word);
    }
  }

  private void store(String word) {
    extraKeys += keys.addWord(word) ? 1 : 0;
    entries++;
  }

  /** Every key is hashed in one way, so this works only before the first. */
  @Override
  public boolean ignoreCase() {
    if (entries == 0 && !rules.ignoresCase()) {
      options = options.withIgnoreCase();
      rules = rulesOf(options);
      // The empty filter may fill most of the heap, so it goes before another comes.
      keys = new FilterBuilder(FilterOptions.defaults());
      keys = new FilterBuilder(options);
    }
    return rules.ignoresCase();
  }

  @Override
  public void acceptPart(String key) {

    partKeys().add(rules.ignoresCase() ? rules.key(key) : WordRules.normalize(key));
  }

  private FilterBuilder partKeys() {
    if (partKeys == null) {
      FilterOptions tagged =
          FilterOptions.defaults().withEpsilon(Parts.EPSILON).withKind(partsKind);
      partKeys = new FilterBuilder(rules.ignoresCase() ? tagged.withIgnoreCase() : tagged);
    }
    return partKeys;
  }

  @Override
  public void acceptRules(List<String> lines) {
    Parts more = new Parts(lines, partKeys().build());
    partKeys = null;
    if (!rules.isVerbatim()) {
      parts.add(more);
    }
  }

  /**
   * Makes it keep a Hunspell dictionary as stems from so many forms on, and not only if it must.
   */
  public void preferStemsFrom(long forms) {
    stemsFrom = forms;
  }

  @Override
  public long stemsFrom() {
    return rules.isVerbatim() || rules.ignoresCase() ? -1 : stemsFrom;
  }

  @Override
  public void acceptStems(StemPacker stems) throws IOException {
    takesStems = true;
    // A graph of the stems that are words completes them, and finds them from further away.
    WordGraphBuilder bare = words;
    parts.add(
        stems.pack(
            rules,
            Math.min(Parts.STEMS_EPSILON, new FilterBuilder(options).build().targetEpsilon()),
            word -> {
              if (bare != null) {
                bare.add(word, 0);
              }
            }));
  }

  /** Returns whether it has begun to store a dictionary as stems. */
  public boolean takesStems() {
    return takesStems;
  }

  public List<Parts> parts() {
    return parts;
  }

  /** Returns how many all-capitals forms were added beside their words, repeats included. */
  public long capitalForms() {
    return extraKeys;
  }

  /** Returns the filter, which carries the graph for as long as both are in memory. */
  public Filter filter() {
    return filter(share -> {});
  }

  /** The same, and reports the share that is done. */
  public Filter filter(DoubleConsumer progress) {
    ContextLearner learned = learner;
    learner = null;
    if (learned != null) {
      context = learned.finish(this::accept, progress);
    }
    if (filter == null) {
      // The words that are added to a dictionary of stems need a filter that can take them.
      filter =
          entries > 0 || !Parts.haveStems(parts)
              ? keys.build(progress)
              : new FilterBuilder(options.withKind(FilterKind.CLASSIC)).build();
      if (words != null) {
        graph =
            rules.ignoresCase() && (anyInCapitals || anyCapitalised)
                ? words.build(this::plainSpelling)
                : words.build();
        words = null;
        if (!force && StoredFilter.of(filter).isOverfull()) {
          unlisted.addAll(graph.words());
          filter = Resizing.build(Resizing.optionsOf(filter), unlisted);
        }
      }
      StoredFilter.of(filter).notes().needsParts = Parts.haveStems(parts);
      StoredFilter.of(filter).notes().attachment =
          new FilterDictionary.Companions(graph, List.copyOf(parts), context);
    }
    return filter;
  }

  public Path write(Path path) throws IOException {
    return DictionaryFiles.updating(path, () -> writeUnlocked(path));
  }

  /** Writes for a caller that is {@linkplain DictionaryFiles#updating updating} the files. */
  public Path writeUnlocked(Path path) throws IOException {
    Filter built = filter();
    if (!force && StoredFilter.of(built).missesTarget()) {
      throw Resizing.refusal(
          built, built.isKeyCountExact() ? built.keyCount() : entries + extraKeys);
    }
    DictionaryFiles.write(
        path, built, new FilterDictionary.Companions(graph, parts, context), sources);
    return path;
  }
}
