package org.bloomspell.spell.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.lexicon.Part;
import org.bloomspell.lexicon.WordSink;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphBuilder;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Collects words, and builds and writes a dictionary from them. */
public final class DictionaryDraft implements WordSink {
  private final WordRules rules;
  private final FilterBuilder keys;
  private final Consumer<String> store;
  private final List<Parts> parts = new ArrayList<>();
  private @Nullable WordGraphBuilder words;
  private @Nullable FilterBuilder partKeys;
  private @Nullable Filter filter;
  private @Nullable WordGraph graph;
  private long extraKeys;

  public DictionaryDraft(FilterOptions options, boolean suggestions) {
    rules = rulesOf(options);
    keys = new FilterBuilder(options);
    words = suggestions ? new WordGraphBuilder() : null;
    store =
        key -> {
          extraKeys++;
          keys.add(key);
        };
  }

  public static WordRules rulesOf(FilterOptions options) {
    WordRules cased =
        WordRules.of(options.wordRules().isEmpty(), options.wordRules().orElse(Locale.ROOT));
    return options.ignoresCase() ? cased.ignoringCase() : cased;
  }

  public WordRules rules() {
    return rules;
  }

  @Override
  public void accept(String word, double count) {
    String spelling = rules.spelling(word);
    acceptUnsuggested(spelling);
    if (words != null) {
      words.add(spelling, count);
    }
  }

  @Override
  public void acceptUnsuggested(String word) {
    rules.forEachStoredKey(rules.key(word), store);
    extraKeys--;
  }

  @Override
  public void acceptPart(String key) {

    partKeys().add(rules.ignoresCase() ? rules.key(key) : WordRules.normalize(key));
  }

  private FilterBuilder partKeys() {
    if (partKeys == null) {
      FilterOptions options = FilterOptions.defaults().withFpp(Parts.FPP);
      partKeys = new FilterBuilder(rules.ignoresCase() ? options.withIgnoreCase() : options);
    }
    return partKeys;
  }

  @Override
  public void acceptRules(List<String> lines) {
    Parts more = new Parts(lines, partKeys().build());
    partKeys = null;
    if (!rules.isVerbatim() && (more.keys().keyCount() > 0 || !lines.equals(Part.DEFAULT_RULES))) {
      parts.add(more);
    }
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
    if (filter == null) {
      filter = keys.build(progress);
      if (words != null) {
        graph = words.build();
        words = null;
      }
      StoredFilter.of(filter).attach(new FilterDictionary.Companions(graph, List.copyOf(parts)));
    }
    return filter;
  }

  public void write(Path path) throws IOException {
    UpdateLock.holding(path, () -> writeUnlocked(path));
  }

  /** Writes for a caller that holds the {@link UpdateLock}. */
  public Path writeUnlocked(Path path) throws IOException {
    Filter built = filter();
    DictionaryFiles.write(path, built, graph, parts);
    return path;
  }
}
