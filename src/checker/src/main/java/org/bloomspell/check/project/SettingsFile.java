package org.bloomspell.check.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.bloomspell.encoding.DeclaredEncoding;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.IgnorePattern;
import org.bloomspell.settings.IgnoreRules;
import org.bloomspell.settings.SettingsTree;
import org.bloomspell.settings.WordFiles;
import org.jspecify.annotations.Nullable;

/** Reads {@code bloomspell.toml}, and names the line of whatever is wrong in it. */
final class SettingsFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final String MIN_CONFIDENCE = "min-confidence";
  private static final String REAL_WORDS = "real-words";
  private static final List<String> KEYS =
      List.of(
          "dictionaries",
          "exclude",
          "ignore",
          "encoding",
          MIN_CONFIDENCE,
          REAL_WORDS,
          "corrections",
          "syntaxes");

  private final Path path;
  private final String text;
  private final SettingsTree keys;

  private SettingsFile(Path path) throws IOException {
    if (Files.size(path) > MAX_BYTES) {
      throw new BadInputException(
          "over the limit of 1 MiB for settings; keep words in " + WordFiles.PROJECT_FILE);
    }
    this.path = path;
    this.text = WordFiles.text(path).replace("\r\n", "\n").replace('\r', '\n');
    this.keys = SettingsTree.ofToml(text);
  }

  static Settings read(Path path) {
    return Failure.about(path, () -> new SettingsFile(path).settings());
  }

  private Settings settings() throws IOException {
    for (String key : keys.members().keySet()) {
      if (!KEYS.contains(key)) {
        throw fault(
            indexOfKey(key),
            "no setting is named " + key + "; there are " + String.join(", ", KEYS));
      }
    }
    Path folder = path.resolveSibling("");
    List<IgnorePattern> ignored = new ArrayList<>();
    for (String expression : strings("ignore")) {
      try {
        ignored.add(new IgnorePattern(expression, 0));
      } catch (PatternSyntaxException e) {
        throw fault(
            text.contains(expression) ? text.indexOf(expression) : indexOfKey("ignore"),
            expression + " is not a regular expression (" + e.getDescription() + ")");
      }
    }
    Map<IgnoreRules, Syntax> syntaxes = new LinkedHashMap<>();
    for (Map.Entry<String, String> each : table("syntaxes", "\"*.tmpl\" = \"html\"").entrySet()) {
      try {
        syntaxes.put(
            IgnoreRules.of(folder, List.of(each.getKey()), null), Syntax.named(each.getValue()));
      } catch (IllegalArgumentException e) {
        throw fault(indexOfKey(each.getKey()), String.valueOf(e.getMessage()));
      }
    }
    return new Settings(
        folder,
        strings("dictionaries"),
        keys.get("exclude").isMissing() ? null : IgnoreRules.of(folder, strings("exclude"), null),
        ignored,
        syntaxes,
        corrections(),
        minConfidence(keys.get(MIN_CONFIDENCE)),
        realWords(keys.get(REAL_WORDS)),
        encoding(keys.get("encoding")));
  }

  private Charset encoding(SettingsTree name) throws BadInputException {
    try {
      return name.isMissing() ? UTF_8 : DeclaredEncoding.named(name.text());
    } catch (IllegalArgumentException e) {
      throw fault(indexOfKey("encoding"), String.valueOf(e.getMessage()));
    }
  }

  private boolean realWords(SettingsTree value) throws BadInputException {
    if (!value.isMissing() && (value.isString() || !value.text().matches("true|false"))) {
      throw fault(indexOfKey(REAL_WORDS), REAL_WORDS + " takes true or false, with no quotes");
    }
    return value.text().equals("true");
  }

  private @Nullable Double minConfidence(SettingsTree value) throws BadInputException {
    if (value.isMissing()) {
      return null;
    }
    if (value.isString()
        || !value.text().matches("\\d[\\d.eE+-]*")
        || Double.parseDouble(value.text()) > 1) {
      throw fault(
          indexOfKey(MIN_CONFIDENCE),
          MIN_CONFIDENCE + " takes a number from 0 to 1, as in min-confidence = 0.8");
    }
    return Double.parseDouble(value.text());
  }

  private Map<String, String> corrections() throws BadInputException {
    Map<String, String> corrections = table("corrections", "whitelist = \"allowlist\"");
    for (Map.Entry<String, String> each : corrections.entrySet()) {
      String word = each.getKey();
      if (!word.matches("\\p{L}([\\p{L}\\p{M}' -]*[\\p{L}\\p{M}])?")
          || each.getValue().isBlank()
          || each.getValue().equals(word)
          || each.getValue().chars().anyMatch(Character::isISOControl)) {
        throw fault(
            indexOfKey(word),
            "a correction is a word or a phrase and a different replacement, as in whitelist ="
                + " \"allowlist\"");
      }
    }
    return corrections;
  }

  private List<String> strings(String key) throws BadInputException {
    SettingsTree list = keys.get(key);
    if (!list.isMissing()
        && !(list.isList() && list.items().stream().allMatch(SettingsTree::isString))) {
      throw fault(
          indexOfKey(key), key + " takes a list of strings, as in " + key + " = [\"a\", \"b\"]");
    }
    return list.items().stream().map(SettingsTree::text).toList();
  }

  private Map<String, String> table(String key, String example) throws BadInputException {
    String advice =
        "[" + key + "] takes lines such as " + example + ", and goes after the other keys";
    SettingsTree table = keys.get(key);
    if (!table.isMissing() && !table.isTable()) {
      throw fault(indexOfKey(key), advice);
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<String, SettingsTree> each : table.members().entrySet()) {
      if (!each.getValue().isString()) {
        throw fault(indexOfKey(each.getKey()), advice);
      }
      values.put(each.getKey(), each.getValue().text());
    }
    return values;
  }

  /** The parser keeps no places, so a key's line has to be looked for. */
  private int indexOfKey(String key) {
    Matcher found =
        Pattern.compile(
                "(?m)^[ \t\\[]*(?:(?:syntaxes|corrections)\\.)?[\"']?"
                    + Pattern.quote(key)
                    + "[\"']?[ \t]*[=.\\]]")
            .matcher(text);
    return found.find() ? found.start() : Math.max(0, text.indexOf(key));
  }

  private BadInputException fault(int index, String cause) {
    return new BadInputException(
        "line "
            + (1 + text.substring(0, index).chars().filter(c -> c == '\n').count())
            + ": "
            + cause);
  }
}
