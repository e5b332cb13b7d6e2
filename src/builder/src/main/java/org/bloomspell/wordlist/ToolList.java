package org.bloomspell.wordlist;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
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
    String name = fileName.toLowerCase(Locale.ROOT);
    return ServiceLoader.load(ToolWords.class, ToolWords.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "to read " + title + ", depend on org.bloomspell:bloomspell-all"))
        .accepted(
            switch (this) {
              case CSPELL -> name.endsWith("ml") ? "cspell.yaml" : "cspell.json";
              case CODESPELL -> ".codespellrc";
              case TOML ->
                  name.matches("pyproject.toml|cargo.toml") ? "pyproject.toml" : "typos.toml";
              case INTELLIJ -> "project.xml";
            },
            text);
  }
}
