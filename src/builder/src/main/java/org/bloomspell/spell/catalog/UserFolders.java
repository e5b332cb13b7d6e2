package org.bloomspell.spell.catalog;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Where a user's own files are, after the XDG base directories and Windows' habits. */
public record UserFolders(Map<String, String> environment) {
  public Path home() {
    return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
  }

  /** Returns the list of the user's own words. */
  public Path words() {
    return base("XDG_CONFIG_HOME", "APPDATA", ".config").resolve("bloomspell/words");
  }

  public Path state() {
    return base("XDG_STATE_HOME", "APPDATA", ".local/state").resolve("bloomspell");
  }

  /** Returns the folder in which projects' word counts are cached. */
  public Path wordCounts() {
    return cache().resolveSibling("counts");
  }

  Path cache() {
    return base("XDG_CACHE_HOME", "LOCALAPPDATA", ".cache").resolve("bloomspell/dictionaries");
  }

  /** Deletes what is cached of dictionaries that no longer exist. */
  public void dropOrphanedDictionaries() {
    DictionaryCache.dropOrphans(this);
  }

  /** The XDG specification says to ignore a variable that holds a relative path. */
  private Path base(String variable, String onWindows, String underHome) {
    for (String name :
        File.separatorChar == '\\' ? List.of(variable, onWindows) : List.of(variable)) {
      Path chosen = Path.of(environment.getOrDefault(name, ""));
      if (chosen.isAbsolute()) {
        return chosen;
      }
    }
    return home().resolve(underHome);
  }

  /** Returns the folders in which Hunspell's dictionaries are looked for, in order. */
  List<Path> hunspell() {
    List<Path> folders = new ArrayList<>();
    for (String folder : environment.getOrDefault("DICPATH", "").split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        folders.add(Path.of(folder));
      }
    }
    folders.add(base("XDG_DATA_HOME", "APPDATA", ".local/share").resolve("hunspell"));
    folders.add(home().resolve("Library/Spelling"));
    int own = folders.size();
    for (String folder :
        List.of(
            "/usr/local/share/hunspell",
            "/usr/share/hunspell",
            "/usr/share/myspell",
            "/usr/share/myspell/dicts",
            "/opt/homebrew/share/hunspell",
            "/Library/Spelling")) {
      folders.add(Path.of(folder));
    }
    // On Windows those would be on whichever drive is current, where any user may make them.
    folders.subList(own, folders.size()).removeIf(folder -> !folder.isAbsolute());
    return folders;
  }
}
