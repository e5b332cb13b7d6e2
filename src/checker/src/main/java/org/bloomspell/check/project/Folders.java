package org.bloomspell.check.project;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Map;

/**
 * Reads what holds in each folder. It remembers only the latest, so memory does not grow.
 * Thread-safe.
 */
public final class Folders {
  private static final int REMEMBERED = 512;

  private final Map<Path, Folder> folders = Recent.map(REMEMBERED);

  /** Takes an absolute path. */
  public synchronized Folder at(Path path) {
    Folder folder = folders.get(path);
    if (folder == null) {
      Path parent = path.getParent();
      folder = Folder.of(path, parent == null ? null : at(parent));
      folders.put(path, folder);
    }
    return folder;
  }

  public Folder of(Source file) {
    return at(requireNonNullElse(file.absolute().getParent(), file.absolute()));
  }

  public synchronized void forget() {
    folders.clear();
  }
}
