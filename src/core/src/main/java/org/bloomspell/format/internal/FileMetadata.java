package org.bloomspell.format.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bloomspell.failure.BadInputException;

/** What a file has besides its content, and would lose if another were renamed over it. */
final class FileMetadata {
  private static final int SET_ID_BITS = 06000;
  private static final String MODE = "unix:mode";
  private static final String OWNER = "unix:uid,gid";
  private static final String GID = "unix:gid";
  private static final int GROUP = 070;
  private static final int OTHERS = 07;
  private static final int READ = 4;
  private static final int SEARCH = 1;
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rw-------");

  private FileMetadata() {}

  private static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /**
   * Gives a draft the owner and mode of a file, and returns whether it then lacks nothing. If it
   * does, only its owner may read it.
   */
  static boolean copy(Path file, Path draft) throws IOException {
    if (!isUnix(file)) {
      return false;
    }
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    view.setPermissions(OWNER_ONLY);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException expected) {
      // Only a privileged user may give a file away.
    }
    boolean sameOwner =
        Files.readAttributes(file, OWNER).equals(Files.readAttributes(draft, OWNER));
    boolean whole =
        sameOwner
            && Files.getAttribute(file, "unix:nlink").equals(1)
            && !hasExtendedAttributes(file)
            && !mayHaveAccessList(List.of(file, draft));
    int setId = setIdMode(file);
    if (setId != 0 && sameOwner) {
      setMode(draft, setId);
    }
    if (setIdMode(draft) != setId) {
      throw new BadInputException(
          "writing would clear its set-id bit, which only its owner can set again, so it stays as"
              + " it is");
    }
    if (setId == 0 || !whole) {
      view.setPermissions(whole ? old.permissions() : OWNER_ONLY);
    }
    return whole;
  }

  /**
   * Takes away the access that a file's group, or everyone else, does not have to all of its
   * sources.
   */
  static void restrict(Path file, List<Path> sources) throws IOException {
    if (sources.isEmpty() || !isUnix(file)) {
      return;
    }
    int mode = mode(file);
    int allowed = GROUP | OTHERS;
    Path real = file.toRealPath();
    Object group = Files.getAttribute(file, GID);
    for (Path source : sources) {
      if (!Files.isRegularFile(source) || !isUnix(source)) {
        continue;
      }
      allowed &= readers(source, READ, group);
      // A folder that is also above the file keeps the same people from both.
      for (Path folder = source.toRealPath().getParent();
          folder != null && !real.startsWith(folder);
          folder = folder.getParent()) {
        allowed &= readers(folder, SEARCH, group);
      }
    }
    int kept = mode & (allowed | ~(GROUP | OTHERS));
    if (kept != mode) {
      setMode(file, kept);
    }
  }

  /**
   * Returns which of a file's group and the others may do something to a source, as bits of a mode.
   */
  private static int readers(Path source, int action, Object group) throws IOException {
    int mode = mode(source);
    if ((mode & action) != 0) {
      return GROUP | OTHERS;
    }
    // Under an ACL, the group's bits are a mask, and do not say what the group may do.
    return (mode & (action << 3)) != 0
            && Files.getAttribute(source, GID).equals(group)
            && !mayHaveAccessList(List.of(source))
        ? GROUP
        : 0;
  }

  private static int mode(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, MODE);
  }

  private static boolean hasExtendedAttributes(Path file) {
    UserDefinedFileAttributeView view =
        Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    try {
      return view != null && !view.list().isEmpty();
    } catch (IOException unsupported) {
      return false;
    }
  }

  /**
   * Java cannot read a POSIX ACL, but ls marks one after the mode. A dot there is only SELinux's
   * label.
   */
  private static boolean mayHaveAccessList(List<Path> files) {
    List<String> command = new ArrayList<>(List.of("/bin/ls", "-ldnL"));
    files.forEach(file -> command.add(file.toAbsolutePath().toString()));
    try {
      Process ls = new ProcessBuilder(command).redirectErrorStream(true).start();
      ls.getOutputStream().close();
      String listing = new String(ls.getInputStream().readAllBytes(), ISO_8859_1);
      return !listing.matches("(?:[-d][-rwxsStT]{9}[. ].*\n)+");
    } catch (IOException unknown) {
      return true;
    }
  }

  /** Returns the whole mode of a file that has a set-id bit, which any write clears, or else 0. */
  static int setIdMode(Path file) throws IOException {
    int mode = isUnix(file) ? mode(file) : 0;
    return (mode & SET_ID_BITS) == 0 ? 0 : mode;
  }

  static void setMode(Path file, int mode) throws IOException {
    Files.setAttribute(file, MODE, mode);
  }
}
