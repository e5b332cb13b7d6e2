package org.bloomspell.check.document;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.project.Folder;
import org.bloomspell.text.Passage;

/** Passes another inspector's findings through a further step. */
public record RevisedInspector(Inspector other, Revision revision) implements Inspector {
  /** Adds to the findings of a passage, drops some, or judges them. Thread-safe. */
  public interface Revision {
    List<Misspelling> revise(Document document, Passage passage, List<Misspelling> found);
  }

  @Override
  public List<Misspelling> inspect(Document document, Passage passage) {
    return revision.revise(document, passage, other.inspect(document, passage));
  }

  @Override
  public Inspector prepare(Folder folder, BooleanSupplier cancelled) {
    return new RevisedInspector(other.prepare(folder, cancelled), revision);
  }

  @Override
  public long foreignParagraphs() {
    return other.foreignParagraphs();
  }

  @Override
  public long wholeUpTo() {
    return other.wholeUpTo();
  }

  @Override
  public boolean needsPlaces() {
    return other.needsPlaces();
  }
}
