package org.bloomspell.spell.catalog;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphFile;

/** The dictionaries inside the jar. */
public final class BundledDictionaries {
  public static final String DEFAULT = "en_US";
  public static final String SOFTWARE = "software";
  public static final List<String> NAMES = List.of(DEFAULT, "en_GB", SOFTWARE);

  private static final Map<String, WordGraph> GRAPHS = new HashMap<>();

  private BundledDictionaries() {}

  /** Returns a fresh copy of a dictionary. */
  public static FilterDictionary load(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "no bundled dictionary is named " + name + "; there are " + String.join(", ", NAMES));
    }
    try {
      return new FilterDictionary(
          FilterFile.readResource(BundledDictionaries.class, name + ".bloom"),
          List.of(),
          () -> graph(name),
          () -> name.equals(SOFTWARE) ? null : EnglishContext.model());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns whether a path is a checkout's filters/NAME.bloom, from which the jar's copy is made.
   */
  public static boolean isSource(Path path) throws IOException {
    Path real = Files.exists(path) ? path.toRealPath() : path;
    return NAMES.stream()
        .anyMatch(
            name ->
                real.endsWith(Path.of("filters", name + ".bloom"))
                    && Files.exists(real.resolveSibling("../dictionaries/" + name + ".json")));
  }

  /** A graph never changes, so each is read once. */
  public static synchronized WordGraph graph(String name) throws IOException {
    WordGraph graph = GRAPHS.get(name);
    if (graph == null) {
      try (InputStream in =
          requireNonNull(BundledDictionaries.class.getResourceAsStream(name + ".words"), name)) {
        graph = WordGraphFile.readOwn(in);
      }
      GRAPHS.put(name, graph);
    }
    return graph;
  }
}
