package org.bloomspell.format.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.bloomspell.failure.Failure;
import org.bloomspell.io.Leftovers;

/**
 * Makes processes take turns to read, change and replace a file. The lock is on a second file,
 * since a rename would leave a lock on the file itself guarding the old content.
 */
public final class UpdateLock {

  /** The files that the thread inside {@link #holding} has locked. */
  private static final Set<Path> HELD = new HashSet<>();

  private UpdateLock() {}

  /** Waits for its turn, and runs the update. File locks are per process, hence synchronized. */
  public static synchronized <T> T holding(Path file, Failure.FileWork<T> update)
      throws IOException {
    Path target = AtomicFile.writableTarget(file);
    if (HELD.contains(target)) {
      return update.run();
    }
    Path lockFile = target.resolveSibling("." + target.getFileName() + ".lock");
    for (int tries = 1; ; tries++) {
      try (FileChannel channel =
          BusyFiles.retrying(
              lockFile,
              () ->
                  FileChannel.open(
                      lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE))) {
        channel.lock();
        if (channel.size() == 0) {
          // Writing a byte tells processes that wait on this deleted file to lock a new one.
          Closeable unlock =
              () -> {
                Files.deleteIfExists(lockFile);
                channel.write(ByteBuffer.allocate(1));
              };
          Leftovers.keep(() -> unlock);
          try {
            HELD.add(target);
            AtomicFile.deleteOrphans(target);
            return update.run();
          } finally {
            HELD.remove(target);
            Leftovers.release(unlock);
          }
        }
      }
      // On Windows a deleted lock file stays for a moment, and only one that lasts is a stray.
      if (lockFile.toFile().length() == 0) {
        tries = 0;
      } else if (tries == BusyFiles.MOST_TRIES) {
        throw new IOException(
            "its lock file " + lockFile.getFileName() + " is not empty; delete that file");
      } else {
        BusyFiles.pause();
      }
    }
  }
}
