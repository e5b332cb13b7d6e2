package org.bloomspell.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads codespell's settings, and the arguments and excludes of any checker's pre-commit hook. */
final class CodespellReader extends SettingsReader {
  private static final Map<String, String> SHORT_OPTIONS =
      Map.of("L", "ignore-words-list", "I", "ignore-words", "S", "skip", "x", "exclude-file");
  private static final Pattern ARGUMENT = Pattern.compile("(?s)(?:--([\\w-]+)|-(\\w))[= ]?(.*)");

  CodespellReader(Path file, OtherCheckers.Listener listener) {
    super(file, listener);
  }

  CodespellReader readOptions(SettingsTree options) throws IOException {
    WordSettings section = section(null);
    for (Map.Entry<String, SettingsTree> option : options.members().entrySet()) {
      for (String value : option.getValue().strings()) {
        readOption(option.getKey(), value, section);
      }
    }
    return this;
  }

  CodespellReader readHooks(SettingsTree preCommit) throws IOException {
    for (SettingsTree repository : preCommit.get("repos").items()) {
      for (SettingsTree hook : repository.get("hooks").items()) {
        String id = hook.get("id").text();
        if (id.matches("(codespell|cspell|typos)(-.*)?")) {
          WordSettings section = section(null);
          for (SettingsTree owner : List.of(preCommit, hook)) {
            for (String exclude : owner.get("exclude").strings()) {
              protectPaths(compile(section, exclude));
            }
          }
          readArguments(id.equals("codespell") ? hook.get("args").strings() : List.of(), section);
        }
      }
    }
    return this;
  }

  private void readArguments(List<String> arguments, WordSettings section) throws IOException {
    String name = "";
    for (String argument : arguments) {
      Matcher option = ARGUMENT.matcher(argument);
      if (option.matches()) {
        name =
            option.group(1) == null
                ? SHORT_OPTIONS.getOrDefault(option.group(2), "")
                : option.group(1);
      }
      String value = option.matches() ? option.group(3) : argument;
      if (!value.isEmpty()) {
        readOption(name, value, section);
      }
    }
  }

  private void readOption(String name, String value, WordSettings section) throws IOException {
    List<String> items = SettingsTree.atCommas(value);
    switch (name) {
      case "ignore-words-list" -> section.acceptInAnyCase(items);
      case "ignore-words" -> {
        for (String list : items) {
          section.acceptInAnyCase(wordsIn(folder().resolve(list)));
        }
      }
      case "exclude-file" -> {
        for (String list : items) {
          if (isPresent(folder().resolve(list))) {
            WordFiles.text(folder().resolve(list))
                .lines()
                .map(String::strip)
                .forEach(section.protectedLines::add);
          }
        }
      }
      case "ignore-regex" -> protectText(section, value, 0);
      case "ignore-multiline-regex" -> protectText(section, value, Pattern.DOTALL);
      case "skip" -> {
        // Here an asterisk also matches a slash, and a path may start anywhere.
        List<String> globs = new ArrayList<>(items);
        items.forEach(
            glob ->
                globs.add(
                    glob.replaceFirst("^([.*]/)?", "**/").replaceAll("(?<=/)\\*(?!\\*)", "**/*")));
        sections.add(WordSettings.protecting(matching(folder(), globs)));
      }
      default -> {}
    }
  }

  private void protectPaths(Pattern pattern) {
    sections.add(WordSettings.protecting(path -> pattern.matcher(relative(path)).find()));
  }
}
