package org.bloomspell.cli.check;

import java.util.List;
import java.util.Locale;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.jspecify.annotations.Nullable;

/** The reports of {@code check} and {@code typos}. */
public enum ReportFormat {
  TEXT,
  LIST,
  JSON,
  GITHUB,
  SARIF;

  /** A line of the JSON report. Only a likely typo has a confidence. */
  record Row(
      String file,
      long line,
      long column,
      String word,
      List<String> suggestions,
      @Nullable Double confidence,
      @Nullable Boolean realWord,
      @Nullable List<String> nameSuggestions,
      @Nullable Row joined,
      @Nullable String notFixed)
      implements Json.OmitsNulls {
    static Row of(Misspelling found) {
      return of(found, null);
    }

    static Row of(Misspelling found, @Nullable String notFixed) {
      return new Row(
          found.file(),
          found.line(),
          found.column(),
          found.word(),
          replacements(found),
          found.kind() == Misspelling.Kind.UNKNOWN_WORD
              ? null
              : Math.round(1000 * found.confidence()) / 1000.0,
          found.kind() == Misspelling.Kind.REAL_WORD ? true : null,
          found.kind() == Misspelling.Kind.TYPO_IN_NAME ? found.suggestions() : null,
          found.joined().map(Row::of).orElse(null),
          notFixed);
    }
  }

  /** A program may write a suggestion at its line and column, so a typo in a name gives none. */
  static List<String> replacements(Misspelling found) {
    return found.kind() == Misspelling.Kind.TYPO_IN_NAME ? List.of() : found.suggestions();
  }

  Report start(Streams streams, String noun) {
    Output out = streams.out();
    return switch (this) {
      case TEXT -> new TextReport(out, noun);
      case LIST -> found -> out.line(found.word());
      case JSON -> found -> out.line(Json.of(Row.of(found)));
      case GITHUB -> new GithubReport(streams);
      case SARIF -> new SarifReport(streams);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
