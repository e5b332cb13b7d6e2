package org.bloomspell.check.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.bloomspell.encoding.DeclaredEncoding;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.IgnorePattern;
import org.bloomspell.settings.IgnoreRules;
import org.bloomspell.settings.WordFiles;
import org.jspecify.annotations.Nullable;

/** Reads {@code bloomspell.toml}, and names the line of whatever is wrong in it. */
final class SettingsFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final String MIN_CONFIDENCE = "min-confidence";
  private static final String REAL_WORDS = "real-words";
  private static final ObjectMapper TOML =
      TomlMapper.builder()
          .withCoercionConfigDefaults(
              config -> {
                for (CoercionInputShape shape :
                    List.of(
                        CoercionInputShape.Integer,
                        CoercionInputShape.Float,
                        CoercionInputShape.Boolean)) {
                  config.setCoercion(shape, CoercionAction.Fail);
                }
              })
          .build();

  /** The file as it is written. */
  record Keys(
      @Nullable List<String> dictionaries,
      @Nullable List<String> exclude,
      @Nullable List<String> ignore,
      @Nullable Map<String, String> syntaxes,
      @Nullable Map<String, String> corrections,
      @JsonProperty(MIN_CONFIDENCE) @Nullable JsonNode minConfidence,
      @JsonProperty(REAL_WORDS) @Nullable JsonNode realWords,
      @Nullable JsonNode encoding) {}

  private final Path path;
  private final String text;

  private SettingsFile(Path path) throws IOException {
    if (Files.size(path) > MAX_BYTES) {
      throw new BadInputException(
          "over the limit of 1 MiB for settings; keep words in " + WordFiles.PROJECT_FILE);
    }
    this.path = path;
    this.text = WordFiles.text(path).replace("\r\n", "\n").replace('\r', '\n');
  }

  static Settings read(Path path) {
    return Failure.about(path, () -> new SettingsFile(path).settings());
  }

  private Settings settings() throws IOException {
    Keys keys = keys();
    Path folder = path.resolveSibling("");
    List<IgnorePattern> ignored = new ArrayList<>();
    for (String expression : requireNonNullElse(keys.ignore(), List.<String>of())) {
      try {
        ignored.add(new IgnorePattern(expression, 0));
      } catch (PatternSyntaxException e) {
        throw fault(
            text.contains(expression) ? text.indexOf(expression) : indexOfKey("ignore"),
            expression + " is not a regular expression (" + e.getDescription() + ")");
      }
    }
    Map<IgnoreRules, Syntax> syntaxes = new LinkedHashMap<>();
    for (Map.Entry<String, String> each :
        requireNonNullElse(keys.syntaxes(), Map.<String, String>of()).entrySet()) {
      try {
        syntaxes.put(
            IgnoreRules.of(folder, List.of(each.getKey()), null), Syntax.named(each.getValue()));
      } catch (IllegalArgumentException e) {
        throw fault(indexOfKey(each.getKey()), String.valueOf(e.getMessage()));
      }
    }
    return new Settings(
        folder,
        requireNonNullElse(keys.dictionaries(), List.of()),
        keys.exclude() == null ? null : IgnoreRules.of(folder, keys.exclude(), null),
        ignored,
        syntaxes,
        corrections(keys),
        minConfidence(keys.minConfidence()),
        realWords(keys.realWords()),
        encoding(keys.encoding()));
  }

  private Charset encoding(@Nullable JsonNode name) throws BadInputException {
    try {
      return name == null || name.isNull()
          ? UTF_8
          : DeclaredEncoding.named(name.isTextual() ? name.asText() : name.toString());
    } catch (IllegalArgumentException e) {
      throw fault(indexOfKey("encoding"), String.valueOf(e.getMessage()));
    }
  }

  private boolean realWords(@Nullable JsonNode value) throws BadInputException {
    if (value != null && !value.isNull() && !value.isBoolean()) {
      throw fault(indexOfKey(REAL_WORDS), REAL_WORDS + " takes true or false, with no quotes");
    }
    return value != null && value.asBoolean();
  }

  private @Nullable Double minConfidence(@Nullable JsonNode value) throws BadInputException {
    if (value == null || value.isNull()) {
      return null;
    }
    if (!(value.isNumber() && value.asDouble() >= 0 && value.asDouble() <= 1)) {
      throw fault(
          indexOfKey(MIN_CONFIDENCE),
          MIN_CONFIDENCE + " takes a number from 0 to 1, as in min-confidence = 0.8");
    }
    return value.asDouble();
  }

  private Map<String, String> corrections(Keys keys) throws BadInputException {
    Map<String, String> corrections = requireNonNullElse(keys.corrections(), Map.of());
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

  /** The library parses all before it binds any, so a key's line has to be looked for. */
  private Keys keys() throws IOException {
    try {
      return TOML.readValue(text, Keys.class);
    } catch (UnrecognizedPropertyException e) {
      throw fault(
          indexOfKey(e.getPropertyName()),
          "no setting is named "
              + e.getPropertyName()
              + "; there are dictionaries, exclude, ignore, encoding, min-confidence, real-words,"
              + " corrections and syntaxes");
    } catch (JsonMappingException e) {
      List<String> keys =
          e.getPath().stream()
              .map(JsonMappingException.Reference::getFieldName)
              .filter(Objects::nonNull)
              .toList();
      String key = keys.isEmpty() ? "" : keys.get(keys.size() - 1);
      throw fault(
          indexOfKey(key),
          keys.contains("corrections")
              ? "[corrections] takes lines such as whitelist = \"allowlist\", and goes after the"
                  + " other keys"
              : keys.contains("syntaxes")
                  ? "[syntaxes] takes lines such as \"*.tmpl\" = \"html\", and goes after the other"
                      + " keys"
                  : key + " takes a list of strings, as in " + key + " = [\"a\", \"b\"]");
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw new BadInputException(
          "line " + line + ": not valid TOML (" + e.getOriginalMessage() + "); fix it there", e);
    }
  }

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
