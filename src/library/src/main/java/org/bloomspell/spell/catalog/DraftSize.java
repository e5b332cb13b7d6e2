package org.bloomspell.spell.catalog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.bloomspell.filter.Filter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphFile;

/** Measures the files that a draft would write. */
final class DraftSize {
  private DraftSize() {}

  static long of(DictionaryDraft draft) throws IOException {
    Filter filter = draft.filter();
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    FilterFile.write(filter, all);
    for (Parts each : draft.parts()) {
      each.write(filter, all);
    }
    WordGraph graph = FilterDictionary.of(filter).graph();
    if (graph != null) {
      new WordGraphFile(graph, 0).write(all);
    }
    return all.size();
  }
}
