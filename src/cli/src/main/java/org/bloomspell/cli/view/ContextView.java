package org.bloomspell.cli.view;

import org.bloomspell.cli.io.Output;
import org.bloomspell.context.ContextModel;
import org.bloomspell.format.internal.Header;
import org.bloomspell.spell.store.StoredDictionary;
import org.jspecify.annotations.Nullable;

/** A dictionary's context model, as {@code info} shows it. */
public record ContextView(long words, long pairs, long triples, long fileBytes) {
  static @Nullable ContextView of(StoredDictionary dictionary) {
    ContextModel model = dictionary.context();
    if (model == null) {
      return null;
    }
    Header header = model.header();
    return new ContextView(header.keys(), header.capacity(), header.seed(), header.fileBytes());
  }

  static void print(StoredDictionary dictionary, Output out) {
    ContextView view = of(dictionary);
    if (view != null) {
      InfoView.row(
          out,
          "context",
          NumberFormats.counted(view.pairs, "pair")
              + " and "
              + NumberFormats.counted(view.triples, "triple")
              + " in "
              + NumberFormats.whole(view.fileBytes)
              + " bytes");
    }
  }
}
