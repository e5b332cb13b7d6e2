package org.bloomspell.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.markup.FileTypes;
import org.jspecify.annotations.Nullable;

/** Reads cspell's settings, with the files that they import. */
final class CspellReader extends SettingsReader {
  private static final int MAX_IMPORTS = 200;
  private static final Pattern REGEX_LITERAL = Pattern.compile("(?s)\\s*/(.*)/([a-z]*)\\s*");

  /** Some settings, and the folder from which their paths start. */
  private record Block(SettingsTree settings, Path base, @Nullable Predicate<Path> scope) {}

  private final Set<Path> imported = new HashSet<>();
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Block> definitions = new HashMap<>();
  private final Map<String, List<String>> patterns = new HashMap<>();
  private final Set<String> flagged = new HashSet<>();
  private final Set<String> disabled = new HashSet<>();
  private final Path globRoot;
  private final String language;

  CspellReader(Path file, String text, OtherCheckers.Listener listener) throws IOException {
    super(file, listener);
    SettingsTree whole = parse(file, text);
    SettingsTree settings =
        file.endsWith("package.json") || !whole.get("cspell").isMissing()
            ? whole.get("cspell")
            : whole;
    boolean nested = folder().endsWith(".vscode") || folder().endsWith(".config");
    String root = settings.get("globRoot").text();
    globRoot =
        root.isEmpty() || root.contains("${")
            ? nested ? folder().resolveSibling("") : folder()
            : folder().resolve(root).normalize();
    language = settings.get("language").isMissing() ? "en" : settings.get("language").text();
    imported.add(file);
    collect(new Block(settings, folder(), null));
    for (Block block : blocks) {
      apply(block);
    }
  }

  private SettingsTree parse(Path path, String text) throws IOException {
    String name = path.toString();
    if (name.endsWith(".toml")) {
      return SettingsTree.ofToml(text);
    }
    return name.endsWith("ml") ? SettingsTree.ofYaml(text) : SettingsTree.ofJson(text);
  }

  private void collect(Block block) throws IOException {
    SettingsTree settings = block.settings();
    for (String name : settings.get("import").strings()) {
      collectImport(name, block);
    }
    if (blocks.size() > MAX_IMPORTS * MAX_IMPORTS) {
      throw new BadInputException("its overrides refer to themselves, or are too many");
    }
    blocks.add(block);
    for (SettingsTree definition : settings.get("dictionaryDefinitions").items()) {
      definitions.put(definition.get("name").text(), new Block(definition, block.base(), null));
    }
    for (SettingsTree pattern : settings.get("patterns").items()) {
      patterns.put(pattern.get("name").text(), pattern.get("pattern").strings());
    }
    if (block.scope() == null) {
      flagged.addAll(flagWords(settings).keySet());
      for (String name : settings.get("dictionaries").strings()) {
        disabled.remove(name);
        if (name.startsWith("!")) {
          disabled.add(name.replace("!", ""));
        }
      }
      for (SettingsTree override : settings.get("overrides").items()) {
        collect(
            new Block(override, block.base(), matching(globRoot, globs(override.get("filename")))));
      }
    }
    for (SettingsTree each : settings.get("languageSettings").items()) {
      if (hasLocale(each) && each.get("languageSettings").isMissing()) {
        Predicate<Path> scope = ofLanguages(each.get("languageId").commaSeparated());
        collect(
            new Block(
                each, block.base(), block.scope() == null ? scope : scope.and(block.scope())));
      }
    }
  }

  private void collectImport(String name, Block importer) throws IOException {
    Path path = importer.base().resolve(name).normalize();
    if (!isPresent(path) && !name.startsWith(".")) {
      // Most packages hold compiled dictionaries, and many checkouts have none installed.
      path = globRoot.resolve("node_modules").resolve(name);
      if (!isPresent(path)) {
        return;
      }
    }
    if (!isPresent(path) || OtherCheckers.isProgram(path)) {
      notice(
          "it imports " + name + ", which is missing or is a program, so its words are not used");
    } else if (imported.size() < MAX_IMPORTS && imported.add(path)) {
      SettingsTree settings = parse(path, WordFiles.text(path));
      collect(new Block(settings, path.resolveSibling(""), importer.scope()));
    }
  }

  private boolean hasLocale(SettingsTree settings) {
    List<String> locales = settings.get("locale").commaSeparated();
    return locales.isEmpty()
        || locales.stream().anyMatch(locale -> locale.equals("*") || language.contains(locale));
  }

  private static Predicate<Path> ofLanguages(List<String> languages) {
    boolean all = languages.contains("*") || languages.stream().allMatch(id -> id.startsWith("!"));
    return path -> {
      String name = String.valueOf(path.getFileName());
      boolean listed = all;
      for (String id : languages) {
        if (FileTypes.isOfLanguage(name, id.replace("!", ""))) {
          listed = !id.startsWith("!");
        }
      }
      return listed;
    };
  }

  private static List<String> globs(SettingsTree list) {
    return list.items().stream()
        .map(item -> item.get("glob").isMissing() ? item.text() : item.get("glob").text())
        .toList();
  }

  /** Returns each forbidden word with its correction, which may be empty. */
  private static Map<String, String> flagWords(SettingsTree settings) {
    Map<String, String> flags = new HashMap<>();
    for (String entry : settings.get("flagWords").strings()) {
      String[] parts = entry.strip().split("\\s*(?:->|:|,)\\s*", -1);
      flags.put(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
    }
    return flags;
  }

  private void apply(Block block) throws IOException {
    SettingsTree settings = block.settings();
    WordSettings section = section(block.scope());
    List<String> words = new ArrayList<>(settings.get("words").strings());
    words.addAll(settings.get("userWords").strings());
    for (String list : settings.get("wordFiles").strings()) {
      words.addAll(wordsIn(block.base().resolve(list)));
    }
    for (String name : settings.get("dictionaries").strings()) {
      Block definition = definitions.get(name);
      if (definition != null && (block.scope() != null || !disabled.contains(name))) {
        words.addAll(definition.settings().get("words").strings());
        words.addAll(definition.settings().get("ignoreWords").strings());
        for (String list : definition.settings().get("path").strings()) {
          words.addAll(wordsIn(definition.base().resolve(list)));
        }
      }
    }
    Map<String, String> flags = flagWords(settings);
    Set<String> forbidden = new HashSet<>(flagged);
    forbidden.addAll(flags.keySet());
    words.stream()
        .filter(word -> word.startsWith("!"))
        .forEach(word -> forbidden.add(word.substring(1).toLowerCase(Locale.ROOT)));
    // The parts of compounds are marked with * and +.
    words.replaceAll(word -> word.strip().replaceAll("^[*+~!]+|[*+]+$", ""));
    words.removeIf(word -> word.isEmpty() || forbidden.contains(word.toLowerCase(Locale.ROOT)));
    section.acceptInAnyCase(words);
    section.acceptInAnyCase(settings.get("ignoreWords").strings());
    flags.values().removeIf(String::isEmpty);
    section.corrections.putAll(flags);
    protect(settings, section);
  }

  private void protect(SettingsTree settings, WordSettings section) {
    section.protectsFiles = settings.get("enabled").text().equals("false");
    for (String name : settings.get("ignoreRegExpList").strings()) {
      for (String expression : patterns.getOrDefault(name, List.of(name))) {
        Matcher literal = REGEX_LITERAL.matcher(expression);
        String flags = literal.matches() ? literal.group(2) : "i";
        protectText(
            section,
            literal.matches() ? literal.group(1) : expression,
            (flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
                | (flags.contains("s") ? Pattern.DOTALL : 0)
                | (flags.contains("x") ? Pattern.COMMENTS : 0));
      }
    }
    if (!settings.get("ignorePaths").isMissing()) {
      sections.add(WordSettings.protecting(matching(globRoot, globs(settings.get("ignorePaths")))));
    }
  }
}
