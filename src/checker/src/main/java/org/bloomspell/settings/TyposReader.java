package org.bloomspell.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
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
    readMappings(
        table.get("extend-words"),
        String::equalsIgnoreCase,
        word -> section.acceptInAnyCase(List.of(word)),
        section);
    readMappings(
        table.get("extend-identifiers"), String::equals, section.identifiers::add, section);
    section.protectsFiles = table.get("check-file").text().equals("false");
    table.get("extend-ignore-re").strings().forEach(pattern -> protectText(section, pattern, 0));
    for (String key : List.of("extend-ignore-words-re", "extend-ignore-identifiers-re")) {
      table
          .get(key)
          .strings()
          .forEach(pattern -> section.protectedWords.add(compile(section, pattern)));
    }
  }

  /**
   * A word that is mapped to itself is accepted, and one that is mapped to nothing is forbidden.
   */
  private static void readMappings(
      SettingsTree table,
      BiPredicate<String, String> same,
      Consumer<String> accept,
      WordSettings section) {
    for (Map.Entry<String, SettingsTree> each : table.members().entrySet()) {
      String correction = each.getValue().text();
      if (same.test(each.getKey(), correction)) {
        accept.accept(each.getKey());
      } else if (!correction.isEmpty()) {
        section.corrections.put(each.getKey().toLowerCase(Locale.ROOT), correction);
      }
    }
  }
}
