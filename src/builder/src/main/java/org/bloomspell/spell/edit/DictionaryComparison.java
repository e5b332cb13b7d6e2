package org.bloomspell.spell.edit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Section;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WordSources;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Finds how a saved dictionary differs from the one that a list and some options build. */
public final class DictionaryComparison implements WordSources.Comparison {
  private final List<String> differences = new ArrayList<>();
  private @Nullable StoredDictionary saved;
  private long lacking;
  private String firstLacking = "";

  public DictionaryComparison(Path path) throws IOException {
    try {
      saved = DictionaryReader.load(path);
    } catch (NoSuchFileException e) {
      differences.add("it does not exist");
    } catch (FilterFormatException | BadInputException e) {
      differences.add(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void see(String entry) {
    if (saved != null && !saved.filter().mightContain(entry) && lacking++ == 0) {
      firstLacking = entry;
    }
  }

  /** Returns each difference in a few words, with what the file has before what it should have. */
  @Override
  public List<String> differencesFrom(StoredDictionary built) {
    StoredDictionary old = saved;
    if (old != null) {
      compareFilters(old.filter(), built.filter(), built.rules());
      compareSections(old, built);
    }
    return List.copyOf(differences);
  }

  private void compareFilters(Filter old, Filter wanted, WordRules rules) {
    // Sizes follow from the words, so they are named only if nothing else explains the difference.
    List<String> shapes =
        StoredFilter.of(old).shape().differencesFrom(StoredFilter.of(wanted).shape());
    List<String> settings = new ArrayList<>(shapes);
    settings.removeIf(difference -> difference.matches("(bits|hashes) .*"));
    if (old.targetEpsilon() != wanted.targetEpsilon()) {
      settings.add("rate (" + old.targetEpsilon() + " and " + wanted.targetEpsilon() + ")");
    }
    if (!settings.isEmpty()) {
      differences.add("it differs from the options in " + String.join(", ", settings));
    }
    if (lacking > 0) {
      // A password must not reach a log.
      differences.add(
          String.format(Locale.ROOT, "it lacks %,d of the entries", lacking)
              + (rules.isVerbatim() ? "" : ", such as " + firstLacking));
    }
    if (differences.isEmpty() && !old.equals(wanted)) {
      differences.add(
          old.keyCount() == wanted.keyCount() && !shapes.isEmpty()
              ? "it differs from the options in " + String.join(", ", shapes)
              : String.format(
                  Locale.ROOT,
                  "it holds other words: %,d, where the list gives %,d",
                  old.keyCount(),
                  wanted.keyCount()));
    }
  }

  private void compareSections(StoredDictionary old, StoredDictionary wanted) {
    for (Section section : Section.values()) {
      if (old.has(section) != wanted.has(section)) {
        differences.add(
            old.has(section)
                ? "its " + section.title() + " would be left out"
                : "it has no " + section.title());
      }
    }
    WordGraph graph = wanted.graph();
    if (graph != null && old.hasWordGraph() && !graph.hasSameWords(requireNonNull(old.graph()))) {
      differences.add("its word graph has other words or frequencies");
    }
    if (old.hasContext()
        && wanted.hasContext()
        && !Objects.equals(old.context(), wanted.context())) {
      differences.add("its context model was learned from other text");
    }
    if (!old.parts().isEmpty()
        && !wanted.parts().isEmpty()
        && !old.parts().equals(wanted.parts())) {
      differences.add("it has other compounds or rules");
    }
  }
}
