package org.bloomspell.check.document;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.project.Folder;
import org.bloomspell.text.Passage;
import org.jspecify.annotations.Nullable;

/** Reports every unknown word, except where another inspector has a finding of its own. */
public record UnknownWordInspector(boolean suggests, boolean places, @Nullable Inspector preferred)
    implements Inspector {
  @Override
  public List<Misspelling> inspect(Document document, Passage passage) {
    // An editor asks for suggestions later, but shows the joins at once.
    List<Misspelling> unknown =
        document
            .speller()
            .unknownWords(
                document,
                passage,
                document.prose(passage),
                suggests,
                suggests || preferred != null);
    return preferred == null
        ? unknown
        : FindingMaker.merge(preferred.inspect(document, passage), unknown);
  }

  @Override
  public Inspector prepare(Folder folder, BooleanSupplier cancelled) {
    return preferred == null
        ? this
        : new UnknownWordInspector(suggests, places, preferred.prepare(folder, cancelled));
  }

  @Override
  public long wholeUpTo() {
    return preferred == null ? 0 : preferred.wholeUpTo();
  }

  @Override
  public boolean needsPlaces() {
    return places || suggests || preferred != null;
  }
}
