package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import org.bloomspell.io.Leftovers;
import org.bloomspell.io.TemporaryFile;

/**
 * A file that appears whole or not at all: written beside its target, synced, then renamed over it.
 * A symbolic link is followed, and an old file's permissions and owner are kept.
 */
public final class AtomicFile implements AutoCloseable {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final TemporaryFile draft;
  private final Path temporary;
  private final FileChannel channel;

  private AtomicFile(Path target) throws IOException {
    this.target = target;
    String name =
        ".bloomspell-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    this.draft = new TemporaryFile(() -> Files.createFile(target.resolveSibling(name)));
    this.temporary = draft.path();
    try {
      this.channel =
          FileChannel.open(temporary, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      draft.close();
      throw e;
    }
  }

  public static AtomicFile create(Path path) throws IOException {
    AtomicFile file = new AtomicFile(writableTarget(path));
    try {
      file.copyAttributes();
    } catch (IOException e) {
      file.close();
      throw e;
    }
    return file;
  }

  /** Replaces a file's content in one step. */
  public static void write(Path path, byte[] content) throws IOException {
    try (AtomicFile file = create(path)) {
      file.stream().write(content);
      file.commit();
    }
  }

  /** Follows links to a file, which need not exist. */
  public static Path followed(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Returns the file that a write would replace, and refuses one that it should not. */
  public static Path writableTarget(Path path) throws IOException {
    Path target = followed(path);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(
          path.toString(), null, "a folder or a device, not a file; name a file to write");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    if (!Files.isDirectory(target.resolveSibling(""))) {
      throw new FileSystemException(
          path.toString(), null, "its folder does not exist; create it first");
    }
    return target;
  }

  private void copyAttributes() throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException expected) {
      // Only a privileged user may give a file away.
    }
    view.setPermissions(old.permissions());
  }

  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Makes sure that the bytes are on the disk, where a full one may only now say so. */
  public void sync() throws IOException {
    channel.force(true);
  }

  /** Returns whether committing would change the target. */
  public boolean differsFromTarget() throws IOException {
    return !Files.exists(target) || Files.mismatch(temporary, target) >= 0;
  }

  public void commit() throws IOException {
    sync();
    channel.close();
    Leftovers.uninterrupted(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
    try (FileChannel folder = FileChannel.open(target.resolveSibling(""))) {
      folder.force(true);
    } catch (IOException expected) {
      // Not every system can sync a folder; the rename is atomic all the same.
    }
  }

  /**
   * Commits a text that a person keeps. Where a rename would lose its hard links, owner, ACL or
   * extended attributes, it is written in place, once the whole new content is safely beside it.
   */
  public void commitKeepingMetadata() throws IOException {
    if (!Files.exists(target)) {
      commit();
      return;
    }
    FileMetadata.copySetId(target, temporary);
    if (FileMetadata.isSame(target, temporary)) {
      commit();
      return;
    }
    sync();
    int setIdMode = FileMetadata.setIdMode(target);
    byte[] old = Files.readAllBytes(target);
    Leftovers.uninterrupted(
        () -> {
          try {
            overwrite(Files.readAllBytes(temporary));
          } catch (IOException e) {
            overwrite(old);
            throw e;
          } finally {
            if (setIdMode != 0) {
              FileMetadata.setMode(target, setIdMode);
            }
          }
          return target;
        });
  }

  private void overwrite(byte[] content) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(target.toFile(), "rw")) {
      file.write(content);
      file.setLength(content.length);
      file.getFD().sync();
    }
  }

  /** Discards the new content unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    draft.close();
  }
}
