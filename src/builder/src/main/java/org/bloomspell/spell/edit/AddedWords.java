package org.bloomspell.spell.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.Addition;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.store.CapitalStyle;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.Resizing;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WordSources;
import org.bloomspell.text.WordRules;

/** Collects words, then locks a saved dictionary and adds them to it. */
public final class AddedWords implements WordSources.PendingAddition {
  private final Map<String, Double> counts = new LinkedHashMap<>();
  private final Path saved;
  private final boolean force;
  private final FilterOptions options;
  private final WordRules rules;
  private final boolean phrases;

  public AddedWords(Path saved, boolean force) throws IOException {
    this.saved = saved;
    this.force = force;
    StoredDictionary old = DictionaryReader.loadToChange(saved);
    options = Resizing.optionsOf(old.filter()).withKind(FilterKind.CLASSIC);
    rules = old.rules();
    phrases = DictionaryEdit.takesPhrases(old);
  }

  @Override
  public FilterOptions options() {
    return options;
  }

  @Override
  public boolean takesPhrases() {
    return phrases;
  }

  @Override
  public void accept(String word, double count) {
    counts.merge(rules.asListed(word), count, Double::sum);
  }

  @Override
  public Addition save(
      List<Parts> parts, CapitalStyle capitals, List<Path> sources, Consumer<String> notices)
      throws IOException {
    Map<String, Double> spelled = new LinkedHashMap<>();
    counts.forEach((word, count) -> spelled.merge(capitals.plain(word, rules), count, Double::sum));
    return UpdateLock.holding(
        saved,
        () -> {
          DictionaryEdit edit = DictionaryEdit.open(saved);
          Map<String, Double> words = DictionaryEdit.wordsOf(spelled, edit.dictionary());
          long fresh = edit.add(words, force);
          StoredDictionary changed = edit.dictionary().withParts(parts).withMoreSources(sources);
          DictionaryWriter.write(changed, saved).forEach(notices);
          return new Addition(changed.filter(), words.size(), fresh);
        });
  }
}
