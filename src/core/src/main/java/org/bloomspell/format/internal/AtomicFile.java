package org.bloomspell.format.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.io.Leftovers;
import org.bloomspell.io.TemporaryFile;

/**
 * The one way in which a file is replaced: a draft is written, synced, and renamed over it. The
 * draft is in a hidden folder that only its writer can enter, so nobody else can open it before it
 * has its final owner and mode.
 */
public final class AtomicFile implements AutoCloseable {
  private static final int MAX_LINKS = 40;
  private static final String DRAFT = "draft";

  private final Path target;
  private final TemporaryFile folder;
  private final TemporaryFile draft;
  private final FileChannel channel;
  private FileAccess access;

  private AtomicFile(Path target, TemporaryFile folder, TemporaryFile draft) throws IOException {
    this.target = target;
    this.folder = folder;
    this.draft = draft;
    if (Files.exists(target)) {
      // Java has no other way to carry an ACL and extended attributes to a new file.
      Files.copy(target, draft.path(), StandardCopyOption.COPY_ATTRIBUTES);
      access = FileAccess.inherited(target, draft.path());
    } else {
      access = FileAccess.ofNew(Files.createFile(draft.path()));
    }
    channel =
        FileChannel.open(
            draft.path(), StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
  }

  public static AtomicFile create(Path path) throws IOException {
    Path target = writableTarget(path);
    TemporaryFile folder = new TemporaryFile(() -> privateFolderBeside(target));
    TemporaryFile draft = new TemporaryFile(() -> folder.path().resolve(DRAFT));
    try {
      return new AtomicFile(target, folder, draft);
    } catch (IOException e) {
      draft.close();
      folder.close();
      throw e;
    }
  }

  /**
   * A new file inherits its folder's default ACL, which Java cannot take off again. The copy of an
   * old file should gain none, so its folder is made among the temporary files and moved, if they
   * are on the same disk.
   */
  private static Path privateFolderBeside(Path target) throws IOException {
    if (Files.exists(target) && FileAccess.isUnix(target)) {
      try (TemporaryFile made =
          new TemporaryFile(() -> Files.createTempDirectory(draftPrefix(target)))) {
        return Files.move(
            made.path(),
            target.resolveSibling(made.path().getFileName()),
            StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException expected) {
        // The temporary folder is on another disk, or does not exist.
      }
    }
    return Files.createTempDirectory(target.resolveSibling(""), draftPrefix(target));
  }

  /** A hash stands for the file's name, which could make the folder's name too long. */
  private static String draftPrefix(Path target) {
    return ".bloomspell-"
        + Integer.toHexString(String.valueOf(target.getFileName()).hashCode())
        + "-";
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

  /**
   * Keeps the file from everyone who cannot read a source, and returns whether that took any access
   * away.
   */
  public boolean keepAsPrivateAs(Path source) throws IOException {
    FileAccess before = access;
    access = access.limitedBy(source, target);
    return access.mode() != before.mode() || FileAccess.limitAcl(source, draft.path());
  }

  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Makes sure that the bytes are on the disk, where a full one may only now say so. */
  public void sync() throws IOException {
    channel.force(true);
  }

  /** Puts the draft in the file's place. Another hard link to the file keeps the old content. */
  public void commit() throws IOException {
    access.applyTo(draft.path());
    sync();
    channel.close();
    try {
      BusyFiles.retrying(
          target,
          () ->
              Leftovers.uninterrupted(
                  () -> Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE)));
    } catch (FileSystemException refused) {
      throw new BadInputException(
          "it stays as it was, since the system would not rename a new file over it ("
              + requireNonNullElse(refused.getReason(), "access denied")
              + "); close any program that holds it, or write to another name",
          refused);
    }
    try (FileChannel parent = FileChannel.open(target.resolveSibling(""))) {
      parent.force(true);
    } catch (IOException expected) {
      // Not every system can sync a folder; the rename is atomic all the same.
    }
  }

  /**
   * Commits a person's document. If it has several hard links, they must all show the edit, so it
   * is rewritten in place. Until that is done, the whole new text is in the draft.
   */
  public void commitToEveryLink() throws IOException {
    if (!FileAccess.hasSeveralLinks(target)) {
      commit();
      return;
    }
    sync();
    byte[] old = Files.readAllBytes(target);
    byte[] content = Files.readAllBytes(draft.path());
    Leftovers.uninterrupted(
        () -> {
          try {
            return overwrite(content);
          } catch (IOException full) {
            overwrite(old);
            throw full;
          }
        });
  }

  private Path overwrite(byte[] content) throws IOException {
    try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
      Channels.newOutputStream(out).write(content);
      out.truncate(content.length).force(true);
    }
    access.applyTo(target);
    return target;
  }

  /**
   * Deletes the drafts that killed writers of a file have left. The caller holds its {@link
   * UpdateLock}.
   */
  static void deleteOrphans(Path target) {
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(target.resolveSibling(""), draftPrefix(target) + "*")) {
      for (Path each : folders) {
        // Another user's draft cannot be deleted, and does no harm.
        if (Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS)) {
          each.resolve(DRAFT).toFile().delete();
          each.toFile().delete();
        }
      }
    } catch (IOException expected) {
      // A folder can be writable and still not be listed.
    }
  }

  /** Discards the new content unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    draft.close();
    folder.close();
  }
}
