package org.bloomspell.cli.view;

import org.bloomspell.cli.io.Output;
import org.bloomspell.context.ContextModel;
import org.bloomspell.format.internal.Header;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.jspecify.annotations.Nullable;

/** A dictionary's context model, as {@code info} shows it. */
public record ContextView(long words, long pairs, long triples, long fileBytes) {
  static @Nullable ContextView of(FilterDictionary dictionary) {
    ContextModel model = dictionary.context();
    if (model == null) {
      return null;
    }
    Header header = model.header();
    return new ContextView(header.keys(), header.capacity(), header.seed(), header.fileBytes());
  }

  static void print(FilterDictionary dictionary, Output out) {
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
    dictionary
        .contextProblem()
        .ifPresent(problem -> InfoView.row(out, "context", problem.toString()));
  }
}
