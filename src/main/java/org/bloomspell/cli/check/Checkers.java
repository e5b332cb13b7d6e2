package org.bloomspell.cli.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.cli.io.WordFiles;
import org.bloomspell.spell.internal.Bundled;
import org.bloomspell.spell.internal.Lexicon;
import org.bloomspell.text.Syntax;
import org.jspecify.annotations.Nullable;

/** Gives each file the dictionaries that apply to it: the chosen ones, and its project's words. */
public final class Checkers {
  private final Lexicon chosen;
  private final Path userList;
  private final Map<Path, List<Path>> listsByFolder = new HashMap<>();
  private final Map<List<Path>, Checker> forProse = new HashMap<>();
  private final Map<List<Path>, Checker> forCode = new HashMap<>();
  private @Nullable Lexicon software;

  public Checkers(Lexicon chosen, Path userList) {
    this.chosen = chosen;
    this.userList = userList;
  }

  Checker forFile(String name, Syntax syntax) {
    boolean code = syntax == Syntax.CODE;
    return (code ? forCode : forProse)
        .computeIfAbsent(
            projectLists(name),
            lists -> {
              List<Path> all = new ArrayList<>(lists);
              all.add(userList);
              return new Checker(
                  (code ? chosen.with(software()) : chosen).withWords(WordFiles.read(all)));
            });
  }

  private Lexicon software() {
    if (software == null) {
      software = Lexicon.of(Bundled.load(Bundled.SOFTWARE));
    }
    return software;
  }

  private List<Path> projectLists(String name) {
    return listsByFolder.computeIfAbsent(folderOf(name), WordFiles::ofProject);
  }

  private static Path folderOf(String name) {
    return Path.of(name).toAbsolutePath().normalize().resolveSibling("");
  }

  /** Returns where a file's new words go: the nearest list, or a new one at the project's root. */
  Path listFor(String name) {
    if (!projectLists(name).isEmpty()) {
      return projectLists(name).get(0);
    }
    Path root = folderOf(name);
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    Path here = Path.of("").toAbsolutePath();
    return (root != null ? root : folderOf(name).startsWith(here) ? here : folderOf(name))
        .resolve(WordFiles.PROJECT_FILE);
  }

  /** Reads the word lists again for the next file. */
  void reload() {
    listsByFolder.clear();
    forProse.clear();
    forCode.clear();
  }

  List<String> suggestionWarnings() {
    return chosen.suggestionWarnings();
  }
}
