package org.bloomspell.english;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.bloomspell.format.internal.LoadedFile;
import org.bloomspell.format.internal.Section;
import org.bloomspell.io.Resources;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphFile;

/** The dictionaries inside the jar. */
public final class BundledDictionaries {

  private static final Map<String, WordGraph> GRAPHS = new HashMap<>();

  private BundledDictionaries() {}

  /** Returns a fresh copy of a dictionary. */
  public static StoredDictionary load(String name) {
    if (!BundledSources.NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "no bundled dictionary is named "
              + name
              + "; there are "
              + String.join(", ", BundledSources.NAMES));
    }
    try {
      return StoredDictionary.bundled(
          read(name, false),
          () -> graph(name),
          name.equals(BundledSources.SOFTWARE) ? null : EnglishContext::model);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static LoadedFile read(String name, boolean withSections) throws IOException {
    return LoadedFile.readResource(
        BundledDictionaries.class, Resources.ROOT + "english/" + name + ".bloom", withSections);
  }

  /**
   * Returns whether a path is a checkout's filters/NAME.bloom, from which the jar's copy is made.
   */
  public static boolean isSource(Path path) throws IOException {
    Path real = Files.exists(path) ? path.toRealPath() : path;
    return BundledSources.NAMES.stream()
        .anyMatch(
            name ->
                real.endsWith(Path.of("filters", name + ".bloom"))
                    && Files.exists(real.resolveSibling("../dictionaries/" + name + ".json")));
  }

  /** A graph never changes, so each is read once. */
  public static synchronized WordGraph graph(String name) {
    WordGraph graph = GRAPHS.get(name);
    if (graph == null) {
      try {
        graph =
            WordGraphFile.readOwn(
                requireNonNull(DictionaryReader.verified(read(name, true), Section.WORD_GRAPH)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      GRAPHS.put(name, graph);
    }
    return graph;
  }
}
