package org.bloomspell.check.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.text.BadInputException;
import org.bloomspell.text.DecodedText;
import org.bloomspell.text.EditableText;
import org.jspecify.annotations.Nullable;

/** Replacements in one file, saved in one step unless the file has changed meanwhile. */
public final class FileEdit {
  private static final int MAX_BYTES = 64 << 20;

  private final Path path;
  private final byte[] original;
  private final EditableText source;
  private final StringBuilder edited = new StringBuilder();
  private int copied;
  private int replacements;

  private FileEdit(Path path, byte[] original, EditableText source) {
    this.path = path;
    this.original = original;
    this.source = source;
  }

  /** Returns null for a binary file. */
  public static @Nullable FileEdit open(Path path, @Nullable Charset encoding) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      if (DecodedText.open(in, encoding).isBinary()) {
        return null;
      }
    }
    if (Files.size(path) > MAX_BYTES) {
      throw new BadInputException(
          "past the limit of "
              + (MAX_BYTES >> 20)
              + " MiB for editing; check it without --interactive");
    }
    byte[] bytes = Files.readAllBytes(path);
    return new FileEdit(path, bytes, EditableText.decode(bytes, encoding));
  }

  public String text() {
    return source.text();
  }

  public int replacements() {
    return replacements;
  }

  /** Replaces text that lies after every earlier replacement, or returns why it cannot. */
  public Optional<String> replace(int start, int end, String word) {
    if (text().substring(start, end).chars().anyMatch(c -> c == '<' || c == '*' || c == '_')) {
      return Optional.of("Markup runs through this word; mend it in an editor.");
    }
    if (!source.canHold(word)) {
      return Optional.of("The file's encoding cannot hold that word.");
    }
    edited.append(text(), copied, start).append(word);
    copied = end;
    replacements++;
    return Optional.empty();
  }

  public void save() throws IOException {
    if (replacements == 0) {
      return;
    }
    try (AtomicFile file = AtomicFile.create(path)) {
      file.stream().write(source.encode(edited + text().substring(copied)));
      file.sync();
      if (!Arrays.equals(Files.readAllBytes(path), original)) {
        throw new IOException(
            "it changed while it was being checked, so your corrections were not saved; check it"
                + " again");
      }
      file.commit();
    }
  }
}
