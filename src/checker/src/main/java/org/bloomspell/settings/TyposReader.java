package org.bloomspell.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.bloomspell.markup.FileTypes;

/** Reads the settings of crate-ci's typos. */
final class TyposReader extends SettingsReader {
  TyposReader(Path file, SettingsTree settings, OtherCheckers.Listener listener) {
    super(file, listener);
    List<String> excludes = settings.get("files").get("extend-exclude").strings();
    if (!excludes.isEmpty()) {
      sections.add(WordSettings.protecting(matching(folder(), excludes)));
    }
    read(settings.get("default"), section(null));
    settings
        .get("type")
        .members()
        .forEach(
            (type, table) -> {
              Predicate<Path> scope =
                  matching(folder(), table.get("extend-glob").strings())
                      .or(path -> FileTypes.isOfLanguage(String.valueOf(path.getFileName()), type));
              read(table, section(scope));
            });
  }

  private void read(SettingsTree table, WordSettings section) {
    // A word that is mapped to itself is accepted, and one that is mapped to nothing is forbidden.
    table
        .get("extend-words")
        .members()
        .forEach(
            (word, correction) -> {
              if (correction.text().equalsIgnoreCase(word)) {
                section.acceptInAnyCase(List.of(word));
              } else if (!correction.text().isEmpty()) {
                section.corrections.put(word.toLowerCase(Locale.ROOT), correction.text());
              }
            });
    table
        .get("extend-identifiers")
        .members()
        .forEach(
            (identifier, correction) -> {
              if (correction.text().equals(identifier)) {
                section.identifiers.add(identifier);
              } else if (!correction.text().isEmpty()) {
                section.corrections.put(identifier.toLowerCase(Locale.ROOT), correction.text());
              }
            });
    section.protectsFiles = table.get("check-file").text().equals("false");
    table.get("extend-ignore-re").strings().forEach(pattern -> protectText(section, pattern, 0));
    for (String key : List.of("extend-ignore-words-re", "extend-ignore-identifiers-re")) {
      table
          .get(key)
          .strings()
          .forEach(pattern -> section.protectedWords.add(compile(section, pattern)));
    }
  }
}
