package org.bloomspell.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bloomspell.failure.Failure;

/** A file that is deleted when it is closed, or when a command is interrupted. */
public final class TemporaryFile implements AutoCloseable {
  private record Deletion(Path path) implements Closeable {
    @Override
    public void close() throws IOException {
      Files.deleteIfExists(path);
    }
  }

  private final Deletion deletion;

  /** Takes the code that creates the file, and returns its path. */
  public TemporaryFile(Failure.FileWork<Path> creation) throws IOException {
    deletion = Leftovers.keep(() -> new Deletion(creation.run()));
  }

  public Path path() {
    return deletion.path();
  }

  @Override
  public void close() throws IOException {
    Leftovers.release(deletion);
  }
}
