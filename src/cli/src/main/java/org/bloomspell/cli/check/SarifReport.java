package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.io.Version;
import org.bloomspell.cli.view.NumberFormats;
import org.jspecify.annotations.Nullable;

/** A SARIF 2.1.0 log, written result by result. */
final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final int GITHUB_TAKES = 25_000;

  private static final String ADVICE = "Correct the word, or add it to .bloomspell-words.";

  private static final List<Rule> RULES =
      List.of(
          Rule.of(
              Misspelling.Kind.UNKNOWN_WORD,
              "A word is not in the dictionary.",
              "The word is in none of the chosen dictionaries, and in no word list of the project.",
              ADVICE),
          Rule.of(
              Misspelling.Kind.TYPO,
              "A word is very likely a typo.",
              "The word is unknown, rare in the project, and one slip away from a known word.",
              ADVICE),
          Rule.of(
              Misspelling.Kind.REPEATED_WORD,
              "A word is typed twice.",
              "The same short word stands twice in a row in prose.",
              "Remove one of the two."),
          Rule.of(
              Misspelling.Kind.TYPO_IN_NAME,
              "The name of a file or a folder very likely has a typo.",
              "The typo is in the path. The result is placed at the start of the file.",
              "Rename it, or add the word to .bloomspell-words."),
          Rule.of(
              Misspelling.Kind.UNCLOSED_REGION,
              "Checking is switched off, and never on again.",
              "The rest of the file was not checked.",
              "End the region with bloomspell:on."),
          Rule.of(
              Misspelling.Kind.REAL_WORD,
              "A known word is likely the wrong one.",
              "A word that looks or sounds alike fits the sentence far better.",
              "Correct the word, or mark its line with bloomspell:ignore."));

  record Text(String text) {
    /** In a SARIF message, brackets make links and braces make placeholders. */
    static Text of(String message) {
      return new Text(
          message.replaceAll("[\\[\\]\\\\]", "\\\\$0").replace("{", "{{").replace("}", "}}"));
    }
  }

  record Rule(String id, Text shortDescription, Text fullDescription, Text help) {
    static Rule of(Misspelling.Kind kind, String brief, String full, String help) {
      return new Rule(kind.toString(), Text.of(brief), Text.of(full), Text.of(help));
    }
  }

  /** These let a service follow a result as lines are added above it: by its line, or its word. */
  record Fingerprints(String primaryLocationLineHash, String wordInLineHash) {}

  record Driver(String name, String version, List<Rule> rules) {}

  record Tool(Driver driver) {}

  record Artifact(String uri) {}

  record Region(long startLine, long startColumn, long endLine, long endColumn) {}

  record Physical(Artifact artifactLocation, Region region) {}

  record Location(Physical physicalLocation) {}

  record Properties(String word, List<String> suggestions) {}

  record Result(
      String ruleId,
      String level,
      Text message,
      List<Location> locations,
      Fingerprints partialFingerprints,
      Properties properties) {}

  record Notification(String level, Text message) {}

  record Invocation(boolean executionSuccessful, List<Notification> toolExecutionNotifications) {}

  private final Output out;
  private final Streams streams;
  private final Map<Long, Integer> hashesInFile = new HashMap<>();
  private @Nullable LineHashes lineHashes;
  private String file = "";
  private String separator = "\n";

  SarifReport(Streams streams) {
    this.streams = streams;
    this.out = streams.out();
    out.print(
        "{\"$schema\":\""
            + SCHEMA
            + "\",\"version\":\"2.1.0\",\"runs\":[{\"tool\":"
            + Json.of(new Tool(new Driver("Bloomspell", Version.number(), RULES)))
            + ",\"columnKind\":\"unicodeCodePoints\",\"results\":[");
  }

  @Override
  public void add(Misspelling found) {
    Location location =
        new Location(
            new Physical(
                new Artifact(uri(found.pathInRepository())),
                new Region(found.line(), found.column(), found.endLine(), found.endColumn())));
    out.print(
        separator
            + Json.of(
                new Result(
                    found.kind().toString(),
                    "warning",
                    Text.of(found.message()),
                    List.of(location),
                    fingerprints(found),
                    new Properties(found.word(), ReportFormat.replacements(found)))));
    separator = ",\n";
  }

  private Fingerprints fingerprints(Misspelling found) {
    if (!found.file().equals(file)) {
      file = found.file();
      hashesInFile.clear();
      lineHashes = LineHashes.of(found.path());
    }
    Misspelling.Excerpt line = found.excerpt();
    long hash =
        Integer.toUnsignedLong(
            (found.word() + " " + line.before().strip() + line.after().strip()).hashCode());
    String own = Long.toHexString(hash) + ":" + hashesInFile.merge(hash, 1, Integer::sum);
    return new Fingerprints(
        requireNonNullElse(lineHashes == null ? null : lineHashes.fingerprint(found.line()), own),
        own);
  }

  @Override
  public void finish(CheckSummary summary) {
    List<Notification> errors =
        summary.failures().stream()
            .map(failure -> new Notification("error", Text.of(failure)))
            .toList();
    out.line("\n],\"invocations\":[" + Json.of(new Invocation(errors.isEmpty(), errors)) + "]}]}");
    if (summary.findings() > GITHUB_TAKES) {
      streams.tell(
          "GitHub rejects a SARIF file of over "
              + NumberFormats.whole(GITHUB_TAKES)
              + " results, and this has "
              + NumberFormats.whole(summary.findings())
              + "; use `bloomspell typos`, or --exclude");
    }
  }

  private static String uri(String file) {
    Path path = Path.of(file);
    if (path.isAbsolute()) {
      return path.toUri().toASCIIString();
    }
    return URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
