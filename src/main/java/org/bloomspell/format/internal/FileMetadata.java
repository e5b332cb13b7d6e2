package org.bloomspell.format.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import org.bloomspell.failure.BadInputException;

/** What a file has besides its content, and would lose if another were renamed over it. */
final class FileMetadata {
  private static final int SET_ID_BITS = 06000;
  private static final String MODE = "unix:mode";
  private static final String OWNERSHIP = "unix:mode,uid,gid";

  private FileMetadata() {}

  private static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** Returns whether a draft, which has been given a file's owner and mode, lacks nothing else. */
  static boolean isSame(Path file, Path draft) throws IOException {
    return isUnix(file)
        && Files.getAttribute(file, "unix:nlink").equals(1)
        && Files.readAttributes(file, OWNERSHIP).equals(Files.readAttributes(draft, OWNERSHIP))
        && !hasExtendedAttributes(file)
        && !mayHaveAccessList(file, draft);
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
   * Java cannot read a POSIX ACL, but ls marks one after the mode. The draft may have inherited one
   * from its folder.
   */
  private static boolean mayHaveAccessList(Path file, Path draft) {
    try {
      Process ls =
          new ProcessBuilder("/bin/ls", "-ldn", file.toString(), draft.toString())
              .redirectErrorStream(true)
              .start();
      ls.getOutputStream().close();
      String listing = new String(ls.getInputStream().readAllBytes(), ISO_8859_1);
      return !listing.matches("(?:-[-rwxsStT]{9} .*\n){2}");
    } catch (IOException unknown) {
      return true;
    }
  }

  /** Returns the whole mode of a file that has a set-id bit, which any write clears, or else 0. */
  static int setIdMode(Path file) throws IOException {
    int mode = isUnix(file) ? (Integer) Files.getAttribute(file, MODE) : 0;
    return (mode & SET_ID_BITS) == 0 ? 0 : mode;
  }

  /**
   * Gives a draft the set-id mode of a file, and refuses if this user could not give it back to the
   * file itself.
   */
  static void copySetId(Path file, Path draft) throws IOException {
    int mode = setIdMode(file);
    if (mode == 0) {
      return;
    }
    if (Files.readAttributes(file, "unix:uid,gid")
        .equals(Files.readAttributes(draft, "unix:uid,gid"))) {
      setMode(draft, mode);
    }
    if (setIdMode(draft) != mode) {
      throw new BadInputException(
          "writing would clear its set-id bit, which only its owner can set again, so it stays as"
              + " it is");
    }
  }

  static void setMode(Path file, int mode) throws IOException {
    Files.setAttribute(file, MODE, mode);
  }
}
