package org.bloomspell.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bloomspell.advice.Wording;
import org.bloomspell.check.edit.FileEdit;
import org.bloomspell.check.edit.Patch;
import org.bloomspell.check.run.Engine;
import org.bloomspell.failure.LibraryCall;

/**
 * One version of a document, and the corrections made to it so far. Only the words change: the
 * encoding, line ends, permissions and links stay. Make corrections in the order of the findings.
 * Not thread-safe.
 */
public final class EditableDocument {
  private final Engine engine;
  private final FileEdit edit;
  private final Wording wording;

  EditableDocument(Engine engine, FileEdit edit) {
    this.wording = engine.options().wording();
    this.engine = engine;
    this.edit = edit;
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
            engine.projects().skips(edit.document(), edit.original())
                ? List.of()
                : List.copyOf(engine.check(edit.document(), edit.original())));
  }

  /** Returns a finding's own suggestions, followed by up to five more from a full search. */
  public List<String> suggestions(Misspelling misspelling) {
    Set<String> words = new LinkedHashSet<>(misspelling.suggestions());
    if (misspelling.kind() != Misspelling.Kind.REPEATED_WORD
        && misspelling.kind() != Misspelling.Kind.REAL_WORD
        && misspelling.kind() != Misspelling.Kind.UNCLOSED_REGION) {
      words.addAll(edit.document().speller().suggest(misspelling, edit.original()));
    }
    return List.copyOf(words);
  }

  /**
   * Returns why a word may not replace a finding, as a sentence for people, or nothing if it may.
   * It may not if it could break the code or markup around it, or if the text there has changed.
   */
  public Optional<String> refusal(Misspelling misspelling, String word) {
    return edit.refusal(misspelling, word);
  }

  /** Replaces a finding with a word that a person chose, or returns the {@link #refusal}. */
  public Optional<String> replace(Misspelling misspelling, String word) {
    return edit.replace(misspelling, word);
  }

  /**
   * Writes a finding's {@link Misspelling#safeFix safe fix}, and returns whether it did. It does
   * not if there is none, or if this is not the very text that was checked.
   */
  public boolean fix(Misspelling misspelling) {
    return edit.fix(misspelling);
  }

  /** Returns the text with the corrections so far. */
  public String text() {
    return edit.edited();
  }

  /**
   * Writes the corrections so far to the file, all or nothing. With none, it only makes sure that
   * the file could be written.
   *
   * @throws IOException if that fails, or another program has changed the file
   * @throws IllegalStateException if this was opened from a text, and not from a file
   */
  public void save() throws IOException {
    LibraryCall.about(edit.document().source().name(), wording, edit::save);
  }

  /** Returns the root of the file's Git repository, from which Git reads the paths of a patch. */
  public Optional<Path> repository() {
    return Optional.ofNullable(edit.document().folder().top());
  }

  /**
   * Returns the corrections so far as a patch, for {@code git apply} in a folder above the file.
   *
   * @throws IOException if the file is outside that folder, or a patch cannot hold its content
   * @throws IllegalStateException if this was opened from a text, and not from a file
   */
  public byte[] patch(Path root) throws IOException {
    return LibraryCall.about(edit.document().source().name(), wording, () -> Patch.of(edit, root));
  }
}
