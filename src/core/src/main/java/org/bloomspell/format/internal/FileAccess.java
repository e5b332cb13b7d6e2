package org.bloomspell.format.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.failure.BadInputException;

/**
 * Who may use a file that is being written.
 *
 * @param mode the Unix mode that it is to have, or 0 on a system that has none
 * @param group the number of its group
 * @param sharedWithGroup whether it replaces a file that was closed to everyone outside that group
 */
record FileAccess(int mode, int group, boolean sharedWithGroup) {
  private static final String MODE = "unix:mode";
  private static final String UID = "unix:uid";
  private static final String GID = "unix:gid";
  private static final int SET_ID_BITS = 06000;
  private static final int GROUP = 070;
  private static final int OTHERS = 07;
  private static final int READ = 4;
  private static final int SEARCH = 1;
  private static final FileAccess UNKNOWN = new FileAccess(0, 0, false);

  static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  private static int number(Path file, String attribute) throws IOException {
    return (Integer) Files.getAttribute(file, attribute);
  }

  static FileAccess ofNew(Path draft) throws IOException {
    return isUnix(draft) ? new FileAccess(number(draft, MODE), number(draft, GID), false) : UNKNOWN;
  }

  /**
   * Returns the access of a file that has been copied to a draft. Only a privileged user can give a
   * file away, so the copy of another user's file is the writer's, and needs its group set here.
   */
  static FileAccess inherited(Path old, Path draft) throws IOException {
    if (!isUnix(old)) {
      return UNKNOWN;
    }
    int mode = number(old, MODE);
    int group = number(old, GID);
    try {
      Files.setAttribute(draft, GID, group);
    } catch (FileSystemException notAMember) {
      if ((mode & GROUP) != (mode & OTHERS) << 3) {
        throw new BadInputException(
            "it stays as it is, since a new file could not be given its group; join that group, or"
                + " give the file one of yours",
            notAMember);
      }
    }
    if ((mode & SET_ID_BITS) != 0
        && (number(draft, UID) != number(old, UID) || number(draft, GID) != group)) {
      throw new BadInputException(
          "writing would clear its set-id bit, which only its owner can set again, so it stays as"
              + " it is");
    }
    return new FileAccess(mode, number(draft, GID), (mode & OTHERS) == 0);
  }

  /** Returns this access without what would let someone read the file who cannot read a source. */
  FileAccess limitedBy(Path source, Path file) throws IOException {
    if (mode == 0
        || !Files.isRegularFile(source)
        || !isUnix(source)
        || (Files.exists(file) && Files.isSameFile(source, file))) {
      return this;
    }
    int allowed = allowedBy(source, READ);
    Path home = file.resolveSibling("").toRealPath();
    // A folder above both files restricts both equally, so it is not compared.
    for (Path folder = source.toRealPath().getParent();
        folder != null && !home.startsWith(folder);
        folder = folder.getParent()) {
      allowed &= allowedBy(folder, SEARCH);
    }
    return new FileAccess(mode & (allowed | ~(GROUP | OTHERS)), group, sharedWithGroup);
  }

  /**
   * Returns which of the group and the others may do something to a source, as bits of a mode.
   * Under an ACL, which Java cannot see, a source's group bits may stand for other people. So they
   * can only confirm a choice that was made for the old file.
   */
  private int allowedBy(Path source, int action) throws IOException {
    int sourceMode = number(source, MODE);
    boolean groupMay = (sourceMode & (action << 3)) != 0;
    if (groupMay && (sourceMode & action) != 0) {
      return GROUP | OTHERS;
    }
    return groupMay && sharedWithGroup && number(source, GID) == group ? GROUP : 0;
  }

  /**
   * On Windows, takes off a draft's ACL each reader that a source's lacks, and returns whether
   * there was one. The draft's owner keeps it.
   */
  static boolean limitAcl(Path source, Path draft) throws IOException {
    AclFileAttributeView own = Files.getFileAttributeView(draft, AclFileAttributeView.class);
    AclFileAttributeView other =
        own != null && Files.isRegularFile(source)
            ? Files.getFileAttributeView(source, AclFileAttributeView.class)
            : null;
    if (own == null || other == null) {
      return false;
    }
    Set<UserPrincipal> readers = new HashSet<>(Set.of(own.getOwner()));
    other.getAcl().stream()
        .filter(FileAccess::letsRead)
        .forEach(entry -> readers.add(entry.principal()));
    List<AclEntry> kept = new ArrayList<>(own.getAcl());
    if (!kept.removeIf(entry -> letsRead(entry) && !readers.contains(entry.principal()))) {
      return false;
    }
    kept.add(
        AclEntry.newBuilder()
            .setType(AclEntryType.ALLOW)
            .setPrincipal(own.getOwner())
            .setPermissions(AclEntryPermission.values())
            .build());
    own.setAcl(kept);
    return true;
  }

  private static boolean letsRead(AclEntry entry) {
    return entry.type() == AclEntryType.ALLOW
        && entry.permissions().contains(AclEntryPermission.READ_DATA);
  }

  /** Sets the mode. This comes last, since writing to a file clears its set-id bits. */
  void applyTo(Path file) throws IOException {
    if (mode != 0 && number(file, MODE) != mode) {
      Files.setAttribute(file, MODE, mode);
    }
  }

  static boolean hasSeveralLinks(Path file) throws IOException {
    return isUnix(file) && Files.exists(file) && number(file, "unix:nlink") > 1;
  }
}
