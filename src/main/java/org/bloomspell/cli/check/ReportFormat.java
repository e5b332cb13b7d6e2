package org.bloomspell.cli.check;

import java.util.List;
import java.util.Locale;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.Output;

/** The reports of {@code check}. */
public enum ReportFormat {
  TEXT,
  LIST,
  JSON,
  GITHUB,
  SARIF;

  record Row(String file, long line, long column, String word, List<String> suggestions) {}

  Report start(Output out) {
    return switch (this) {
      case TEXT -> new TextReport(out);
      case LIST -> new ListReport(out);
      case JSON ->
          (file, passage, mistake, suggestions) ->
              out.line(
                  Json.of(
                      new Row(
                          file, mistake.line(), mistake.column(), mistake.word(), suggestions)));
      case GITHUB -> new GithubReport(out);
      case SARIF -> new SarifReport(out);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
