package org.bloomspell.settings;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bloomspell.failure.Failure;

/** Finds and reads the settings that a project keeps for cspell, codespell and typos. */
public final class OtherCheckers {
  /** The folders in which cspell also looks for a project's settings. */
  public static final List<String> SUBFOLDERS = List.of(".vscode", ".config");

  private static final Set<String> OWN_FILES =
      new HashSet<>(List.of("typos.toml", "_typos.toml", ".typos.toml", ".codespellrc"));

  /** Files that mostly serve something else, and are not parsed unless they name a checker. */
  private static final Set<String> SHARED_FILES =
      Set.of(
          "package.json", "pyproject.toml", "Cargo.toml", "setup.cfg", ".pre-commit-config.yaml");

  static {
    for (String stem :
        List.of("cspell", ".cspell", "cSpell", ".cSpell", "cspell.config", ".cspell.config")) {
      for (String ending :
          ".json .jsonc .yaml .yml .toml .js .cjs .mjs .ts .cts .mts".split(" ", -1)) {
        OWN_FILES.add(stem.concat(ending));
      }
    }
  }

  /**
   * Is told what comes of reading some settings.
   *
   * @param mayRead is asked about each file that they name, whether or not it exists
   */
  public record Listener(Predicate<Path> mayRead, Consumer<String> notices) {}

  private OtherCheckers() {}

  /** Returns whether a file of this name may hold a checker's settings. */
  public static boolean mayHoldSettings(String name) {
    return OWN_FILES.contains(name) || SHARED_FILES.contains(name);
  }

  /** Returns whether a file of this name holds nothing else. */
  public static boolean holdsOnlySettings(String name) {
    return OWN_FILES.contains(name);
  }

  static boolean isProgram(Path file) {
    return file.toString().matches(".*\\.[cm]?[jt]s");
  }

  /**
   * Reads one file. A fault in it is for its own checker to reject, so here it is a notice; but
   * since it is then unknown what the file protects, it protects everything.
   */
  public static List<WordSettings> read(Path file, Listener listener) {
    if (isProgram(file)) {
      listener
          .notices()
          .accept(
              file
                  + ": a program, which Bloomspell never runs, so its words are not used; list them"
                  + " in "
                  + WordFiles.PROJECT_FILE);
      return List.of();
    }
    try {
      return parse(file, WordFiles.text(file), listener);
    } catch (IOException | InvalidPathException e) {
      listener
          .notices()
          .accept(
              new Failure(file, e).getMessage()
                  + " (its words are not used, and no typo is fixed)");
      return List.of(WordSettings.protecting(path -> true));
    }
  }

  /** Returns the words that some settings accept, without reading any file that they name. */
  public static List<String> acceptedWords(String fileName, String text) throws IOException {
    Listener deaf = new Listener(file -> false, notice -> {});
    List<String> words = new ArrayList<>();
    for (WordSettings section : parse(Path.of(fileName).toAbsolutePath(), text, deaf)) {
      // What cspell accepts only in some files is often a misspelling that their tests need.
      if (section.appliesTo(null) || fileName.matches("(?!.*cspell).*toml")) {
        words.addAll(section.listed);
        words.addAll(section.identifiers);
      }
    }
    return words;
  }

  private static List<WordSettings> parse(Path file, String text, Listener listener)
      throws IOException {
    String name = String.valueOf(file.getFileName());
    if (SHARED_FILES.contains(name)
        && Stream.of("codespell]", ".typos", "\"cspell\"", ": codespell", ": cspell", ": typos")
            .noneMatch(text::contains)) {
      return List.of();
    }
    CodespellReader codespell = new CodespellReader(file, listener);
    return switch (name) {
      case ".codespellrc", "setup.cfg" ->
          codespell.readOptions(SettingsTree.ofIni(text, "codespell")).sections;
      case ".pre-commit-config.yaml" -> codespell.readHooks(SettingsTree.ofYaml(text)).sections;

      case "pyproject.toml", "Cargo.toml" -> {
        SettingsTree all = SettingsTree.ofToml(text);
        List<WordSettings> sections =
            codespell.readOptions(all.get("tool").get("codespell")).sections;
        for (SettingsTree owner :
            List.of(
                all.get("tool"),
                all.get("workspace").get("metadata"),
                all.get("package").get("metadata"))) {
          sections.addAll(new TyposReader(file, owner.get("typos"), listener).sections);
        }
        yield sections;
      }
      default ->
          name.endsWith("typos.toml")
              ? new TyposReader(file, SettingsTree.ofToml(text), listener).sections
              : new CspellReader(file, text, listener).sections;
    };
  }
}
