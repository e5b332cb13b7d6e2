package org.bloomspell.check;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bloomspell.advice.Wording;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.edit.EditGuard;
import org.bloomspell.check.edit.Patch;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.run.Engine;
import org.bloomspell.check.setup.OpenedDocument;
import org.bloomspell.encoding.EditableText;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.markup.code.CodeRegions;
import org.bloomspell.spell.store.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * One version of a document, and the corrections made to it so far. Only the words change: the
 * encoding, line ends, permissions and links stay. Make corrections in the order of the findings.
 * Not thread-safe.
 */
public final class EditableDocument {
  private static final int MAX_BYTES = 64 << 20;

  private final Engine engine;
  private final Wording wording;
  private final Document document;
  private final String original;

  /** Null for a text that is not from a file. */
  private final @Nullable EditableText file;

  private final EditGuard guard;
  private final StringBuilder edited = new StringBuilder();
  private byte[] onDisk = {};
  private int copied;

  EditableDocument(Engine engine, Source source, String text, @Nullable EditableText file) {
    this.engine = engine;
    this.wording = engine.options().wording();
    this.document = engine.document(source, text);
    this.original = text;
    this.file = file;
    this.guard =
        new EditGuard(
            document,
            text,
            new Lazy<>(() -> CodeRegions.of(text.toCharArray(), source.typeName())));
  }

  static EditableDocument open(Engine engine, Source source) throws IOException {
    if (OpenedDocument.isOffice(source)) {
      throw new BadInputException(
          "an office document, which is never edited; check it, and fix it in its own program");
    }
    if (source.size() > MAX_BYTES || !Files.isRegularFile(source.path())) {
      throw new BadInputException(
          "not a file within the limit of "
              + (MAX_BYTES >> 20)
              + " MiB for editing; only check it");
    }
    byte[] bytes = Files.readAllBytes(source.path());
    Charset usual = engine.projects().folders().of(source).settings().encoding();
    EditableText file = EditableText.decode(bytes, engine.options().encoding(), usual);
    EditableDocument opened = new EditableDocument(engine, source, file.text(), file);
    opened.onDisk = bytes;
    return opened;
  }

  /**
   * Checks the text as it was opened. A file that the checker excludes or skips has no findings.
   *
   * @throws IOException if the text cannot be parsed
   */
  public List<Misspelling> misspellings() throws IOException {
    return LibraryCall.run(
        wording,
        () ->
            engine.projects().skips(document, original)
                ? List.of()
                : List.copyOf(engine.check(document, original)));
  }

  /** Returns a finding's own suggestions, followed by up to five more from a full search. */
  public List<String> suggestions(Misspelling misspelling) {
    Set<String> words = new LinkedHashSet<>(misspelling.suggestions());
    if (misspelling.kind() != Misspelling.Kind.REPEATED_WORD
        && misspelling.kind() != Misspelling.Kind.REAL_WORD
        && misspelling.kind() != Misspelling.Kind.UNCLOSED_REGION) {
      words.addAll(document.speller().suggest(misspelling, original));
    }
    return List.copyOf(words);
  }

  /**
   * Returns why a word may not replace a finding, as a sentence for people, or nothing if it may.
   * It may not if it could break the code or markup around it, or if the text there has changed.
   */
  public Optional<String> refusal(Misspelling misspelling, String word) {
    if (misspelling.kind() == Misspelling.Kind.TYPO_IN_NAME) {
      return Optional.of("It is in the name of a file or a folder; rename that yourself.");
    }
    if (misspelling.start() < copied
        || !original.startsWith(misspelling.written(), misspelling.start())) {
      return Optional.of("The text here has changed.");
    }
    return file == null || file.canHold(word)
        ? guard.refusal(misspelling, word)
        : Optional.of("The file's encoding cannot hold that word.");
  }

  /** Replaces a finding with a word that a person chose, or returns the {@link #refusal}. */
  public Optional<String> replace(Misspelling misspelling, String word) {
    Optional<String> refusal = refusal(misspelling, word);
    if (refusal.isEmpty()) {
      edited.append(original, copied, misspelling.start()).append(word);
      copied = misspelling.end();
    }
    return refusal;
  }

  /**
   * Writes a finding's {@link Misspelling#safeFix safe fix}, and returns whether it did. It does
   * not if there is none, or if this is not the very text that was checked.
   */
  public boolean fix(Misspelling misspelling) {
    return Objects.equals(misspelling.verdict().safeIn(), original.hashCode())
        && replace(misspelling, misspelling.suggestions().get(0)).isEmpty();
  }

  /** Returns the text with the corrections so far. */
  public String text() {
    return edited + original.substring(copied);
  }

  /**
   * Writes the corrections so far to the file, all or nothing. With none, it only makes sure that
   * the file could be written.
   *
   * @throws IOException if that fails, or another program has changed the file
   * @throws IllegalStateException if this was opened from a text, and not from a file
   */
  public void save() throws IOException {
    onDisk = LibraryCall.about(document.source().name(), wording, this::write);
  }

  private byte[] write() throws IOException {
    byte[] bytes = file().encode(text());
    try (AtomicFile target = AtomicFile.create(document.source().path())) {
      if (!Arrays.equals(bytes, onDisk)) {
        target.stream().write(bytes);
        target.sync();
        if (!Arrays.equals(Files.readAllBytes(document.source().path()), onDisk)) {
          throw new IOException(
              "it changed while it was being checked, so the last correction was not saved; check"
                  + " it again");
        }
        target.commitToEveryLink();
      }
    }
    return bytes;
  }

  private EditableText file() {
    if (file == null) {
      throw new IllegalStateException("this document was opened from a text, and not from a file");
    }
    return file;
  }

  /** Returns the root of the file's Git repository, from which Git reads the paths of a patch. */
  public Optional<Path> repository() {
    return Optional.ofNullable(document.folder().top());
  }

  /**
   * Returns the corrections so far as a patch, for {@code git apply} in a folder above the file.
   *
   * @throws IOException if the file is outside that folder, or a patch cannot hold its content
   * @throws IllegalStateException if this was opened from a text, and not from a file
   */
  public byte[] patch(Path root) throws IOException {
    return LibraryCall.about(
        document.source().name(), wording, () -> Patch.of(document, file(), text(), root));
  }
}
