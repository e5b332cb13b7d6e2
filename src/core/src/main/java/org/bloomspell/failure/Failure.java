package org.bloomspell.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.bloomspell.advice.Wording;
import org.jspecify.annotations.Nullable;

/** A job that cannot be done, with the one line that tells the user why. */
public final class Failure extends RuntimeException implements Message.Carrier {
  private static final long serialVersionUID = 1;

  /** Work on a file. */
  public interface FileWork<T> {
    T run() throws IOException;
  }

  private final transient @Nullable Message message;

  public Failure(String message) {
    this(Message.of(message));
  }

  public Failure(Message message) {
    super(message.toString());
    this.message = message;
  }

  public Failure(Object file, Exception cause) {
    this(
        Message.of(
            file,
            ": ",
            cause instanceof Message.Carrier carrier ? carrier.message() : describe(cause)));
    initCause(cause);
  }

  @Override
  public Message message() {
    return message == null ? Message.of(String.valueOf(getMessage())) : message;
  }

  public Failure causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }

  /** Calls the exported API, whose messages already name the file. */
  public static <T> T calling(FileWork<T> work) {
    try {
      return work.run();
    } catch (IOException named) {
      throw new Failure(String.valueOf(named.getMessage())).causedBy(named);
    }
  }

  public IOException asIoException(Wording wording) {
    return new IOException(message().worded(wording), this);
  }

  /** Runs some work, and adds the file's name to the message of any failure. */
  public static <T> T about(Object file, FileWork<T> work) {
    try {
      return work.run();
    } catch (IOException | IllegalArgumentException e) {
      throw new Failure(file, e);
    }
  }

  private static String describe(Exception e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied; check its permissions, and its folder's";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return switch (String.valueOf(reason)) {
      case "Is a directory" -> "a folder, not a file; name a file in it";
      case "No space left on device", "File too large", "Disk quota exceeded" ->
          reason + "; free some space, or write elsewhere";
      default -> reason == null ? e.getClass().getSimpleName() : reason;
    };
  }
}
