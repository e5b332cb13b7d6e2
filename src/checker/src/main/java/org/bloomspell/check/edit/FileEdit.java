package org.bloomspell.check.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.run.Engine;
import org.bloomspell.check.setup.OpenedDocument;
import org.bloomspell.encoding.EditableText;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.markup.code.CodeRegions;
import org.bloomspell.spell.store.Lazy;
import org.jspecify.annotations.Nullable;

/** Replacements in one document. Each save is one step, unless the file has changed. */
public final class FileEdit {
  private static final int MAX_BYTES = 64 << 20;

  private final Document document;
  private final String original;

  /** Null for a text that is not from a file. */
  private final @Nullable EditableText file;

  private final EditGuard guard;
  private final StringBuilder edited = new StringBuilder();
  private byte[] onDisk = {};
  private int copied;

  private FileEdit(Document document, String original, @Nullable EditableText file) {
    this.document = document;
    this.original = original;
    this.file = file;
    this.guard =
        new EditGuard(
            document,
            original,
            new Lazy<>(() -> CodeRegions.of(original.toCharArray(), document.source().typeName())));
  }

  /** Starts on a text that is in memory. */
  public static FileEdit of(Document document, String text) {
    return new FileEdit(document, text, null);
  }

  /** Starts on a file. */
  public static FileEdit open(Source source, Engine engine) throws IOException {
    Path path = source.path();
    if (OpenedDocument.isOffice(source)) {
      throw new BadInputException(
          "an office document, which is never edited; check it, and fix it in its own program");
    }
    if (Files.size(path) > MAX_BYTES || !Files.isRegularFile(path)) {
      throw new BadInputException(
          "not a file within the limit of "
              + (MAX_BYTES >> 20)
              + " MiB for editing; only check it");
    }
    byte[] bytes = Files.readAllBytes(path);
    EditableText file =
        EditableText.decode(
            bytes,
            engine.options().encoding(),
            engine.projects().folders().of(source).settings().encoding());
    FileEdit edit = new FileEdit(engine.document(source, file.text()), file.text(), file);
    edit.onDisk = bytes;
    return edit;
  }

  /** Returns the document that is edited. */
  public Document document() {
    return document;
  }

  /** Returns the text as it was opened. */
  public String original() {
    return original;
  }

  /** Returns the text with the replacements so far. */
  public String edited() {
    return edited + original.substring(copied);
  }

  EditableText file() {
    if (file == null) {
      throw new IllegalStateException("this document was opened from a text, and not from a file");
    }
    return file;
  }

  /** Writes a finding's safe fix if it was judged in this very text, and returns whether it did. */
  public boolean fix(Misspelling found) {
    return Objects.equals(found.verdict().safeIn(), original.hashCode())
        && replace(found, found.suggestions().get(0)).isEmpty();
  }

  /** Returns why a word may not replace a finding, if it may not. */
  public Optional<String> refusal(Misspelling found, String word) {
    if (found.kind() == Misspelling.Kind.TYPO_IN_NAME) {
      return Optional.of("It is in the name of a file or a folder; rename that yourself.");
    }
    if (found.start() < copied || !original.startsWith(found.written(), found.start())) {
      return Optional.of("The text here has changed.");
    }
    return file == null || file.canHold(word)
        ? guard.refusal(found, word)
        : Optional.of("The file's encoding cannot hold that word.");
  }

  /** Replaces a finding that lies after every earlier replacement, or returns why it cannot. */
  public Optional<String> replace(Misspelling found, String word) {
    Optional<String> refusal = refusal(found, word);
    if (refusal.isEmpty()) {
      edited.append(original, copied, found.start()).append(word);
      copied = found.end();
    }
    return refusal;
  }

  /** Returns whether the file was changed. If not, it throws what a real save would. */
  public boolean save() throws IOException {
    byte[] bytes = file().encode(edited());
    try (AtomicFile target = AtomicFile.create(document.source().path())) {
      if (Arrays.equals(bytes, onDisk)) {
        return false;
      }
      target.stream().write(bytes);
      target.sync();
      if (!Arrays.equals(Files.readAllBytes(document.source().path()), onDisk)) {
        throw new IOException(
            "it changed while it was being checked, so the last correction was not saved; check it"
                + " again");
      }
      target.commitToEveryLink();
    }
    onDisk = bytes;
    return true;
  }
}
