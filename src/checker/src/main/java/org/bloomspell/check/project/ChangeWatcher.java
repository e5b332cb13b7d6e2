package org.bloomspell.check.project;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Notices when settings or word lists change. It polls, since some editors watch no files, and few
 * watch those outside their folders. Thread-safe.
 */
public final class ChangeWatcher {
  /** A file changed more recently than this could change again and keep the same time stamp. */
  private static final long SETTLING_MILLISECONDS = 20;

  private static final int MAX_WATCHED = 2000;

  private record Stamp(long modified, long size, boolean settled) {
    static Stamp of(Path path) {
      File file = path.toFile();
      long modified = file.lastModified();
      return new Stamp(
          modified,
          modified == 0 ? 0 : file.length(),
          Math.abs(System.currentTimeMillis() - modified) > SETTLING_MILLISECONDS);
    }

    boolean mayDifferFrom(Stamp now) {
      return !settled || modified != now.modified || size != now.size;
    }
  }

  private record Listing(Stamp stamp, Set<String> names) {}

  private final Map<Path, Stamp> files = new HashMap<>();
  private final Map<Path, Listing> folders = new HashMap<>();

  /** Takes a file just before it is read. */
  public synchronized void watchFile(Path file) {
    if (files.size() <= MAX_WATCHED && !files.containsKey(file)) {
      files.put(file, Stamp.of(file));
    }
  }

  /** Watches the settings of every folder above a document. */
  public synchronized void watchAbove(Path document) {
    for (Path at = document.getParent();
        at != null && !folders.containsKey(at) && folders.size() <= MAX_WATCHED;
        at = at.getParent()) {
      Listing listing = new Listing(Stamp.of(at), Folder.namesIn(at));
      folders.put(at, listing);
      for (String name : listing.names()) {
        if (!name.equals(".git")) {
          watchFile(at.resolve(name));
        }
      }
    }
  }

  /** Returns what came, went or changed. */
  public synchronized List<Path> changes() {
    List<Path> changed = new ArrayList<>();
    if (files.size() > MAX_WATCHED || folders.size() > MAX_WATCHED) {
      changed.add(Path.of(Settings.FILE));
      files.clear();
    }
    for (Map.Entry<Path, Stamp> file : files.entrySet()) {
      Stamp now = Stamp.of(file.getKey());
      if (file.setValue(now).mayDifferFrom(now)) {
        changed.add(file.getKey());
      }
    }
    for (Map.Entry<Path, Listing> folder : folders.entrySet()) {
      Stamp now = Stamp.of(folder.getKey());
      if (folder.getValue().stamp().mayDifferFrom(now)) {
        Set<String> before =
            folder.setValue(new Listing(now, Folder.namesIn(folder.getKey()))).names();
        folder.getValue().names().stream()
            .filter(name -> !before.contains(name))
            .forEach(name -> changed.add(folder.getKey().resolve(name)));
      }
    }
    if (!changed.isEmpty()) {
      folders.clear();
    }
    return changed;
  }
}
