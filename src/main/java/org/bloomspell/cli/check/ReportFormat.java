package org.bloomspell.cli.check;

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

  Report start(Output out) {
    return switch (this) {
      case TEXT -> new TextReport(out);
      case LIST -> new ListReport(out);
      case JSON ->
          (file, passage, mistake, suggestions) ->
              out.line(
                  Json.of(
                      Json.object(
                          "file",
                          file,
                          "line",
                          mistake.line(),
                          "column",
                          mistake.column(),
                          "word",
                          mistake.word(),
                          "suggestions",
                          suggestions)));
      case GITHUB -> new GithubReport(out);
      case SARIF -> new SarifReport(out);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
