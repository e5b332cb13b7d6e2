package org.bloomspell.spell.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.spell.Addition;

/**
 * Collects words that will be added to a saved dictionary. A draft with its rules takes their
 * parts.
 */
public final class AddedWords implements WordSink {
  private final DictionaryDraft draft;
  private final Map<String, Double> counts = new LinkedHashMap<>();

  public AddedWords(DictionaryDraft draft) {
    this.draft = draft;
  }

  @Override
  public void accept(String word, double count) {

    counts.merge(draft.rules().asListed(word), count, Double::sum);
  }

  @Override
  public void acceptPart(String key) {
    draft.acceptPart(key);
  }

  @Override
  public void acceptRules(List<String> lines) {
    draft.acceptRules(lines);
  }

  /** Adds them, for a caller that is {@linkplain DictionaryFiles#updating updating} the files. */
  public Addition saveInto(Path saved, boolean force) throws IOException {
    DictionaryEdit edit = DictionaryEdit.open(saved);

    Map<String, Double> spelled = new LinkedHashMap<>();
    counts.forEach((word, count) -> spelled.merge(draft.plainSpelling(word), count, Double::sum));
    long fresh = edit.add(spelled, force);
    edit.addParts(draft.parts());
    edit.save(saved, draft.sources());
    return new Addition(edit.dictionary().filter(), spelled.size(), fresh);
  }
}
