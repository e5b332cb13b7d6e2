package org.bloomspell.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bloomspell.encoding.LenientJson;
import org.bloomspell.failure.BadInputException;
import org.jspecify.annotations.Nullable;

/** A value in JSON, TOML or YAML settings. A missing member is an empty one. */
public final class SettingsTree {
  private static final int MAX_NESTING = 100;

  /** Loads the JSON library on first use. */
  private static final class Json {
    static final JsonFactory LENIENT = LenientJson.builder().build();
  }

  /** A number or a truth value, as it is written. */
  private record Bare(String text) {}

  /** A map, a list, a string, a {@link Bare} value, or null. */
  private final @Nullable Object value;

  private SettingsTree(@Nullable Object value) {
    this.value = value;
  }

  public static SettingsTree ofJson(String text) throws IOException {
    return parse(Json.LENIENT, text);
  }

  public static SettingsTree ofToml(String text) throws IOException {
    return parse(Toml.factory(), text);
  }

  public static SettingsTree ofYaml(String text) throws IOException {
    return new SettingsTree(YamlParser.parse(text));
  }

  /** Loads the TOML library on first use. */
  private static final class Toml {
    static JsonFactory factory() {
      return new TomlFactory();
    }
  }

  /** Reads one section of an INI file. An indented line continues a value. */
  public static SettingsTree ofIni(String text, String section) {
    Map<String, String> values = new LinkedHashMap<>();
    boolean inSection = false;
    String key = "";
    for (String line : text.lines().toList()) {
      String content = line.strip();
      if (line.startsWith("[")) {
        inSection = content.equals("[" + section + "]");
      } else if (inSection && !content.isEmpty() && "#;".indexOf(content.charAt(0)) < 0) {
        if (line.startsWith(content) || key.isEmpty()) {
          String[] sides = content.split("\\s*[=:]\\s*", 2);
          key = sides[0];
          content = sides.length > 1 ? sides[1] : "";
        }
        values.merge(key, content, (before, more) -> before + "\n" + more);
      }
    }
    return new SettingsTree(values);
  }

  private static SettingsTree parse(JsonFactory factory, String text) throws IOException {
    try (JsonParser parser = factory.createParser(text)) {
      return new SettingsTree(parser.nextToken() == null ? null : read(parser, 0));
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw new BadInputException(
          "line "
              + line
              + ": not valid "
              + factory.getFormatName().toUpperCase(Locale.ROOT)
              + " ("
              + e.getOriginalMessage()
              + "); fix it there",
          e);
    }
  }

  private static Object read(JsonParser parser, int depth) throws IOException {
    if (depth > MAX_NESTING) {
      throw new BadInputException("nested deeper than the limit of " + MAX_NESTING + " levels");
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, read(parser, depth + 1));
      }
      return members;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser, depth + 1));
      }
      return items;
    }
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return List.of();
    }
    return parser.hasToken(JsonToken.VALUE_STRING) ? parser.getText() : new Bare(parser.getText());
  }

  public SettingsTree get(String name) {
    return new SettingsTree(value instanceof Map<?, ?> map ? map.get(name) : null);
  }

  public boolean isMissing() {
    return value == null;
  }

  public boolean isString() {
    return value instanceof String;
  }

  public boolean isList() {
    return value instanceof List;
  }

  public boolean isTable() {
    return value instanceof Map;
  }

  public Map<String, SettingsTree> members() {
    Map<String, SettingsTree> members = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((name, member) -> members.put(String.valueOf(name), new SettingsTree(member)));
    }
    return members;
  }

  /** Returns the items of a list. Any other value is a list of itself. */
  public List<SettingsTree> items() {
    if (value instanceof List<?> list) {
      return list.stream().map(SettingsTree::new).toList();
    }
    return value == null ? List.of() : List.of(this);
  }

  /** Returns the text of a single value, or nothing for a list or a table. */
  public String text() {
    return value instanceof String text ? text : value instanceof Bare bare ? bare.text() : "";
  }

  /** Returns the strings of a list, or a string alone. Blank ones are left out. */
  public List<String> strings() {
    return items().stream().map(SettingsTree::text).filter(text -> !text.isBlank()).toList();
  }

  /** Returns the same, with each string split at its commas and line ends. */
  public List<String> commaSeparated() {
    return atCommas(String.join(",", strings()));
  }

  static List<String> atCommas(String text) {
    return Arrays.stream(text.split("[,\n]", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
