package org.bloomspell.spell.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.spell.Addition;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.spell.store.PendingWords;

/**
 * Collects words that will be added to a saved dictionary. A draft with its rules takes their
 * parts.
 */
public final class AddedWords implements PendingWords<Addition> {
  private final DictionaryDraft draft;
  private final Map<String, Double> counts = new LinkedHashMap<>();

  private final Path saved;
  private final boolean force;

  public AddedWords(Path saved, boolean force) throws IOException {
    this.saved = saved;
    this.force = force;
    draft =
        new DictionaryDraft(
            new DictionaryOptions(DictionaryEdit.optionsOf(saved), false, force, 0));
  }

  @Override
  public DictionaryDraft draft() {
    return draft;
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

  @Override
  public Addition finish() throws IOException {
    return DictionaryFiles.updating(saved, this::save);
  }

  private Addition save() throws IOException {
    DictionaryEdit edit = DictionaryEdit.open(saved);

    Map<String, Double> spelled = new LinkedHashMap<>();
    counts.forEach((word, count) -> spelled.merge(draft.plainSpelling(word), count, Double::sum));
    long fresh = edit.add(spelled, force);
    edit.addParts(draft.parts());
    edit.save(saved, draft.sources());
    return new Addition(edit.dictionary().filter(), spelled.size(), fresh);
  }
}
