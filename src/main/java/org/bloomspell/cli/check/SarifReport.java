package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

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

  record Text(String text) {
    /** In a SARIF message, brackets make links and braces make placeholders. */
    static Text of(String message) {
      return new Text(
          message.replaceAll("[\\[\\]\\\\]", "\\\\$0").replace("{", "{{").replace("}", "}}"));
    }
  }

  record Rule(String id, Text shortDescription, Text fullDescription, Text help) {}

  record Driver(String name, String version, List<Rule> rules) {}

  record Tool(Driver driver) {}

  record Artifact(String uri) {}

  record Region(long startLine, long startColumn, long endLine, long endColumn) {}

  record Physical(Artifact artifactLocation, Region region) {}

  record Location(Physical physicalLocation) {}

  record Properties(String word, List<String> suggestions) {}

  record Result(
      String ruleId, String level, Text message, List<Location> locations, Properties properties) {}

  record Notification(String level, Text message) {}

  record Invocation(boolean executionSuccessful, List<Notification> toolExecutionNotifications) {}

  private final Output out;
  private String separator = "\n";

  SarifReport(Output out) {
    this.out = out;
    Rule rule =
        new Rule(
            RULE,
            Text.of("A word is not in the dictionary."),
            Text.of(
                "The word is in none of the chosen dictionaries, and in no word list of the"
                    + " project."),
            Text.of("Correct the word, or add it to .bloomspell-words."));
    out.print(
        "{\"$schema\":\""
            + SCHEMA
            + "\",\"version\":\"2.1.0\",\"runs\":[{\"tool\":"
            + Json.of(new Tool(new Driver("Bloomspell", Version.number(), List.of(rule))))
            + ",\"columnKind\":\"unicodeCodePoints\",\"results\":[");
  }

  @Override
  public void add(String file, Passage passage, Mistake mistake, List<String> suggestions) {
    Location location =
        new Location(
            new Physical(
                new Artifact(uri(file)),
                new Region(mistake.line(), mistake.column(), mistake.line(), mistake.endColumn())));
    out.print(
        separator
            + Json.of(
                new Result(
                    RULE,
                    "warning",
                    Text.of(Report.message(mistake, suggestions)),
                    List.of(location),
                    new Properties(mistake.word(), suggestions))));
    separator = ",\n";
  }

  @Override
  public void finish(Tally tally) {
    List<Notification> errors =
        tally.failures().stream()
            .map(failure -> new Notification("error", Text.of(failure)))
            .toList();
    out.line("\n],\"invocations\":[" + Json.of(new Invocation(errors.isEmpty(), errors)) + "]}]}");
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
