package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bloomspell.cli.io.Json.object;

import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Version;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.text.Passage;

/** A SARIF 2.1.0 log, written result by result. */
final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String RULE = "unknown-word";

  private final Output out;
  private String separator = "\n";

  SarifReport(Output out) {
    this.out = out;
    Object rule = object("id", RULE, "shortDescription", text("A word is not in the dictionary."));
    Object tool =
        object(
            "driver",
            object("name", "Bloomspell", "version", Version.number(), "rules", List.of(rule)));
    out.print(
        "{\"$schema\":\""
            + SCHEMA
            + "\",\"version\":\"2.1.0\",\"runs\":[{\"tool\":"
            + Json.of(tool)
            + ",\"columnKind\":\"unicodeCodePoints\",\"results\":[");
  }

  @Override
  public void add(String file, Passage passage, Mistake mistake, List<String> suggestions) {
    Object artifact = object("uri", uri(file));
    Object region =
        object(
            "startLine",
            mistake.line(),
            "startColumn",
            mistake.column(),
            "endColumn",
            mistake.endColumn());
    Object location =
        object("physicalLocation", object("artifactLocation", artifact, "region", region));
    out.print(
        separator
            + Json.of(
                object(
                    "ruleId",
                    RULE,
                    "level",
                    "warning",
                    "message",
                    text(Report.message(mistake, suggestions)),
                    "locations",
                    List.of(location),
                    "properties",
                    object("word", mistake.word(), "suggestions", suggestions))));
    separator = ",\n";
  }

  @Override
  public void finish(Tally tally) {
    List<?> errors =
        tally.failures().stream()
            .map(failure -> object("level", "error", "message", text(failure)))
            .toList();
    out.line(
        "\n],\"invocations\":["
            + Json.of(
                object(
                    "executionSuccessful", errors.isEmpty(), "toolExecutionNotifications", errors))
            + "]}]}");
  }

  /** In a SARIF message, brackets make links and braces make placeholders. */
  private static Object text(String message) {
    return object(
        "text", message.replaceAll("[\\[\\]\\\\]", "\\\\$0").replace("{", "{{").replace("}", "}}"));
  }

  private static String uri(String file) {
    Path path = Path.of(file);
    if (path.isAbsolute()) {
      return path.toUri().toASCIIString();
    }
    return URLEncoder.encode(path.normalize().toString().replace(File.separatorChar, '/'), UTF_8)
        .replace("+", "%20")
        .replace("%2F", "/");
  }
}
