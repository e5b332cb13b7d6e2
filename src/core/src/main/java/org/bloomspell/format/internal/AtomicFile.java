package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.io.Leftovers;
import org.bloomspell.io.TemporaryFile;

/**
 * The one way in which a file is replaced. The new content is written to a draft beside it, and
 * synced. The draft is then renamed over the file, unless that would lose its owner, hard links,
 * ACL or extended attributes: then it is copied in, and stays on the disk until that is done.
 */
public final class AtomicFile implements AutoCloseable {
  private static final int MAX_LINKS = 40;

  private static final long STARTING_MILLIS = 2000;
  private static final String DRAFT_PREFIX = ".bloomspell-";
  private static final String DRAFT_SUFFIX = ".tmp";

  private final Path target;
  private final TemporaryFile draft;
  private final FileChannel channel;
  private boolean inPlace;

  private AtomicFile(Path target) throws IOException {
    this.target = target;
    String name =
        DRAFT_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT_SUFFIX;
    this.draft = new TemporaryFile(() -> Files.createFile(target.resolveSibling(name)));
    try {
      this.channel =
          FileChannel.open(draft.path(), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      draft.close();
      throw e;
    }
  }

  public static AtomicFile create(Path path) throws IOException {
    return create(path, List.of());
  }

  /** Starts a file that nobody may read who cannot read all of its sources. */
  public static AtomicFile create(Path path, List<Path> sources) throws IOException {
    Path target = writableTarget(path);
    if (Files.exists(staged(target))) {
      throw new BadInputException(
          "a write to it was cut off, and its new content is in "
              + staged(target).getFileName()
              + "; copy that over it if need be, and then delete that");
    }
    AtomicFile file = new AtomicFile(target);
    try {
      if (Files.exists(target)) {
        FileMetadata.restrict(target, sources);
        file.inPlace = !FileMetadata.copy(target, file.draft.path());
      } else {
        FileMetadata.restrict(file.draft.path(), sources);
      }
      tryLock(file.channel);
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

  /** Returns the name that a whole draft has while its target is being replaced. */
  private static Path staged(Path target) {
    return target.resolveSibling("." + target.getFileName() + ".new");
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
    if (!Files.exists(target) || Files.size(target) != Files.size(draft.path())) {
      return true;
    }
    return !Arrays.equals(Files.readAllBytes(draft.path()), Files.readAllBytes(target));
  }

  public void commit() throws IOException {
    commit(List.of(this));
  }

  /**
   * Commits files that belong together. Once the last has been staged, {@link #recover} can finish
   * the job.
   */
  public static void commit(List<AtomicFile> files) throws IOException {
    for (AtomicFile file : files) {
      file.sync();
      file.channel.close();
    }
    Leftovers.uninterrupted(
        () -> {
          AtomicFile first = files.get(0);
          if (files.size() == 1 && !first.inPlace) {
            install(first.draft.path(), first.target, false);
            return files;
          }
          for (AtomicFile file : files) {
            Files.move(file.draft.path(), staged(file.target), StandardCopyOption.ATOMIC_MOVE);
          }
          for (AtomicFile file : files) {
            install(staged(file.target), file.target, file.inPlace);
          }
          return files;
        });
  }

  private static void install(Path content, Path target, boolean inPlace) throws IOException {
    if (inPlace) {
      int setIdMode = FileMetadata.setIdMode(target);
      try (InputStream in = Files.newInputStream(content);
          FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
        out.truncate(in.transferTo(Channels.newOutputStream(out))).force(true);
      } finally {
        if (setIdMode != 0) {
          FileMetadata.setMode(target, setIdMode);
        }
      }
      Files.delete(content);
    } else {
      Files.move(content, target, StandardCopyOption.ATOMIC_MOVE);
    }
    try (FileChannel folder = FileChannel.open(target.resolveSibling(""))) {
      folder.force(true);
    } catch (IOException expected) {
      // Not every system can sync a folder; the rename is atomic all the same.
    }
  }

  /**
   * Finishes or forgets a commit that was killed. The caller holds the {@link UpdateLock}.
   *
   * @param paths the files that are committed together, in order
   * @param superseded whether they have been replaced since, given when the commit was staged
   */
  public static void recover(List<Path> paths, Predicate<FileTime> superseded) throws IOException {
    Path last = staged(followed(paths.get(paths.size() - 1)));
    boolean finish = Files.exists(last) && !superseded.test(Files.getLastModifiedTime(last));
    for (Path path : paths) {
      Path target = followed(path);
      if (finish && Files.exists(staged(target))) {
        install(
            staged(target),
            target,
            Files.exists(target) && !FileMetadata.copy(target, staged(target)));
      }
      Files.deleteIfExists(staged(target));
    }
  }

  /**
   * Deletes the drafts in a folder whose writers have died. A live writer has a lock on its own.
   */
  static void deleteOrphans(Path folder) {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(folder, DRAFT_PREFIX + "*" + DRAFT_SUFFIX)) {
      for (Path each : drafts) {
        try (FileChannel other =
            FileChannel.open(each, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
          // A new and empty one may be about to get its lock.
          boolean starting =
              other.size() == 0
                  && System.currentTimeMillis() - Files.getLastModifiedTime(each).toMillis()
                      < STARTING_MILLIS;
          if (!starting && tryLock(other)) {
            Files.delete(each);
          }
        } catch (IOException expected) {
          // It is another user's, or has just been committed.
        }
      }
    } catch (IOException expected) {
      // A folder can be writable and still not be listed.
    }
  }

  /** Tries to lock a draft. Not every file system can. */
  private static boolean tryLock(FileChannel draft) {
    try {
      return draft.tryLock() != null;
    } catch (IOException | OverlappingFileLockException refused) {
      return false;
    }
  }

  /** Discards the new content unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    draft.close();
  }
}
