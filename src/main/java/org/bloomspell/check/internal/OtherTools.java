package org.bloomspell.check.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.bloomspell.wordlist.ToolList;

/** The words that a project has listed for cspell, codespell or typos. */
final class OtherTools {
  /** The files that they read. */
  static final Set<String> FILES =
      new HashSet<>(List.of("typos.toml", "_typos.toml", ".typos.toml", ".codespellrc"));

  /** Files that mostly serve something else, and are not parsed unless they name a tool. */
  private static final Set<String> SHARED =
      Set.of("package.json", "pyproject.toml", "Cargo.toml", "setup.cfg");

  static {
    for (String stem :
        List.of("cspell", ".cspell", "cSpell", ".cSpell", "cspell.config", ".cspell.config")) {
      for (String ending : List.of(".json", ".jsonc", ".yaml", ".yml")) {
        FILES.add(stem.concat(ending));
      }
    }
    FILES.addAll(SHARED);
  }

  private OtherTools() {}

  /** Returns whether a file is there only to set a checker up. */
  static boolean isSettings(String name) {
    return FILES.contains(name) && !SHARED.contains(name);
  }

  /** Returns a file's words, and those of the lists that it names. Those tools ignore case. */
  static List<String> words(Path file, Consumer<Path> reading) throws IOException {
    String name = String.valueOf(file.getFileName());
    String text = WordFiles.text(file);
    if (SHARED.contains(name)
        && !text.contains("codespell]")
        && !text.contains(".typos")
        && !text.contains("\"cspell\"")) {
      return List.of();
    }
    ToolList tool =
        name.endsWith(".toml")
            ? ToolList.TOML
            : name.equals(".codespellrc") || name.endsWith(".cfg")
                ? ToolList.CODESPELL
                : ToolList.CSPELL;
    ToolList.Listed listed = tool.read(name, new StringReader(text));
    List<String> words = new ArrayList<>(listed.words());
    for (String list : listed.files()) {
      reading.accept(file.resolveSibling(list));
      if (Files.isRegularFile(file.resolveSibling(list))
          && !list.endsWith(".gz")
          && !list.endsWith(".trie")) {
        words.addAll(WordFiles.read(file.resolveSibling(list)));
      }
    }
    List.copyOf(words).forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    return words;
  }
}
