package org.bloomspell.check.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.internal.Bundled;
import org.bloomspell.spell.internal.DictionarySet;
import org.jspecify.annotations.Nullable;

/** Gives each file the dictionaries that apply to it: the chosen ones, and its project's words. */
public final class FolderRules {
  private final DictionarySet chosen;
  private final Path userList;
  private final Map<Path, List<Path>> listsByFolder = new HashMap<>();
  private final Map<List<Path>, Proofreader> forProse = new HashMap<>();
  private final Map<List<Path>, Proofreader> forCode = new HashMap<>();
  private @Nullable DictionarySet software;

  public FolderRules(DictionarySet chosen, Path userList) {
    this.chosen = chosen;
    this.userList = userList;
  }

  public Proofreader forFile(String name, Syntax syntax) {
    boolean code = syntax == Syntax.CODE;
    return (code ? forCode : forProse)
        .computeIfAbsent(
            projectLists(name),
            lists -> {
              List<Path> all = new ArrayList<>(lists);
              all.add(userList);
              return new Proofreader(
                  (code ? chosen.with(software()) : chosen).withWords(WordFiles.read(all)));
            });
  }

  private DictionarySet software() {
    if (software == null) {
      software = DictionarySet.of(Bundled.load(Bundled.SOFTWARE));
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
  public Path listFor(String name) {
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
  public void reload() {
    listsByFolder.clear();
    forProse.clear();
    forCode.clear();
  }

  public List<String> suggestionWarnings() {
    return chosen.suggestionWarnings();
  }
}
