package org.bloomspell.wordlist;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.bloomspell.settings.SettingsTree;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** The files in which other checkers keep a project's words. */
enum ToolList {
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

  /** Returns the words that a file accepts in all of a project. */
  List<String> read(String fileName, Reader reader) throws IOException {
    String text = Sample.whole(reader, MAX_CHARACTERS, "settings");
    List<String> words =
        switch (this) {
          case CSPELL ->
              cspellWords(
                  fileName.endsWith("ml") ? SettingsTree.ofYaml(text) : SettingsTree.ofJson(text));
          case CODESPELL ->
              SettingsTree.ofIni(text, "codespell").get("ignore-words-list").commaSeparated();
          case TOML -> tomlWords(SettingsTree.ofToml(text), "");
          case INTELLIJ -> Jsoup.parse(text, Parser.xmlParser()).select("w").eachText();
        };
    // cspell marks forbidden words with !, and the parts of compounds with * and +.
    return words.stream()
        .filter(word -> !word.startsWith("!"))
        .map(word -> word.strip().replaceAll("^[*+~]+|[*+]+$", ""))
        .toList();
  }

  private static List<String> cspellWords(SettingsTree file) {
    SettingsTree settings = file.get("cspell").isMissing() ? file : file.get("cspell");
    List<String> words = new ArrayList<>(settings.get("words").strings());
    words.addAll(settings.get("userWords").strings());
    words.removeAll(Set.copyOf(settings.get("flagWords").strings()));
    words.addAll(settings.get("ignoreWords").strings());
    return words;
  }

  private static List<String> tomlWords(SettingsTree table, String tableName) {
    List<String> words = new ArrayList<>();
    table
        .members()
        .forEach(
            (name, member) -> {
              if (tableName.equals("codespell") && name.equals("ignore-words-list")) {
                words.addAll(member.commaSeparated());
              } else if (tableName.matches("extend-(words|identifiers)")
                  && member.text().equals(name)) {
                words.add(name); // typos accepts a word that is mapped to itself.
              } else {
                words.addAll(tomlWords(member, name));
              }
            });
    return words;
  }
}
