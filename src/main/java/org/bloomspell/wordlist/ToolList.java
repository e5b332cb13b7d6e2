package org.bloomspell.wordlist;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bloomspell.text.BadInputException;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** The files in which other checkers keep a project's words. */
public enum ToolList {
  CSPELL(
      "cspell settings", "\\.?cspell(\\.config)?\\.(jsonc?|ya?ml)", "\"ignoreWords\"\\s*:\\s*\\["),
  CODESPELL("codespell settings", "\\.codespellrc", "(?m)^\\[codespell]"),
  TOML(
      "typos or codespell settings",
      "[._]?typos\\.toml|pyproject\\.toml|cargo\\.toml",
      "(?m)^\\[default\\.extend-(words|identifiers)]"),
  INTELLIJ(
      "IntelliJ dictionary",
      "",
      "<component name=\"(ProjectDictionaryState|CachedDictionaryState)\"");

  /** The words that a file lists, and the paths of the word lists that it names. */
  public record Listed(List<String> words, List<String> files) {}

  private static final int MAX_CHARACTERS = 16 << 20;

  private final String title;
  private final String names;
  private final String content;

  ToolList(String title, String names, String content) {
    this.title = title;
    this.names = names;
    this.content = content;
  }

  String title() {
    return title;
  }

  static @Nullable ToolList detect(String fileName, String start) {
    for (ToolList tool : values()) {
      if ((!fileName.isEmpty() && fileName.toLowerCase(Locale.ROOT).matches(tool.names))
          || Pattern.compile(tool.content).matcher(start).find()) {
        return tool;
      }
    }
    return null;
  }

  public Listed read(String fileName, Reader reader) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
      if (text.append(buffer, 0, read).length() > MAX_CHARACTERS) {
        throw new BadInputException(
            "past the limit of 16 million characters for settings; check that it is the right"
                + " file");
      }
    }
    Listed listed = new Listed(new ArrayList<>(), new ArrayList<>());
    try {
      switch (this) {
        case CSPELL -> {
          if (fileName.endsWith("ml")) {
            readYaml(text.toString(), listed);
          } else {
            readTree(JsonList.JSON.createParser(text.toString()), listed);
          }
        }
        case CODESPELL -> readIni(text.toString(), listed);
        case TOML -> readTree(new TomlFactory().createParser(text.toString()), listed);
        case INTELLIJ ->
            listed
                .words()
                .addAll(Jsoup.parse(text.toString(), Parser.xmlParser()).select("w").eachText());
      }
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
      throw new BadInputException(place + e.getOriginalMessage() + "; mend it there", e);
    }
    // cspell marks forbidden words with !, and the parts of compounds with * and +.
    listed.words().removeIf(word -> word.isBlank() || word.startsWith("!"));
    listed.words().replaceAll(word -> word.strip().replaceAll("^[*+~]+|[*+]+$", ""));
    return listed;
  }

  private static void readTree(JsonParser parser, Listed listed) throws IOException {
    try (parser) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          take(parser.getParsingContext().pathAsPointer().toString(), parser.getText(), listed);
        }
      }
    }
  }

  private static void take(String path, String value, Listed listed) {
    if (path.matches("(/cspell)?/(words|ignoreWords|userWords)/\\d+")) {
      listed.words().add(value);
    } else if (path.matches("(/cspell)?/dictionaryDefinitions/\\d+/path")) {
      listed.files().add(value);
    } else if (path.matches("/tool/codespell/ignore-words(-list)?(/\\d+)?")) {
      (path.contains("-list") ? listed.words() : listed.files())
          .addAll(List.of(value.strip().split("\\s*[,\n]\\s*", -1)));
    } else if (path.matches(".*/extend-(words|identifiers)/[^/]+") && path.endsWith("/" + value)) {
      listed.words().add(value); // typos accepts a word that is mapped to itself.
    }
  }

  private static void readIni(String text, Listed listed) {
    boolean inSection = false;
    String key = "";
    for (String line : text.lines().toList()) {
      String value = line.strip();
      if (value.startsWith("[")) {
        inSection = value.equals("[codespell]");
      } else if (inSection
          && !value.isEmpty()
          && !value.startsWith("#")
          && !value.startsWith(";")) {
        if (line.startsWith(value)) {
          String[] sides = value.split("\\s*[=:]\\s*", 2);
          key = sides[0];
          value = sides.length > 1 ? sides[1] : "";
        }
        take("/tool/codespell/" + key, value, listed);
      }
    }
  }

  /** Reads the lists at the top of a YAML file, in either style, which is all that is needed. */
  private static void readYaml(String text, Listed listed) {
    String key = "";
    for (String line : text.lines().toList()) {
      String value = line.replaceFirst("(^|\\s)#.*", "").strip();
      if (!value.isEmpty() && Character.isLetter(line.charAt(0))) {
        key = value.split(":", 2)[0].strip();
        value = value.substring(value.indexOf(':') + 1);
      }
      for (String item : value.replaceFirst("^-\\s+", "").split("[\\[\\],]", -1)) {
        boolean path = item.strip().startsWith("path:");
        take(
            "/" + key + (path ? "/0/path" : "/0"),
            item.replaceFirst("^\\s*path:", "").strip().replaceAll("^[\"']|[\"']$", ""),
            listed);
      }
    }
  }
}
