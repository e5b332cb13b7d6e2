package org.bloomspell.spell.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bloomspell.context.ContextModel;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.FilterLoader;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.CompanionFiles;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.spell.store.PendingWords;
import org.bloomspell.suggest.WordGraph;
import org.jspecify.annotations.Nullable;

/** Finds how the files of a dictionary differ from those that a draft would write. */
public final class DictionaryComparison implements PendingWords<List<String>> {
  private final DictionaryDraft draft;
  private final Path path;
  private final List<String> differences = new ArrayList<>();
  private @Nullable Filter saved;
  private long lacking;
  private String firstLacking = "";

  /** Opens the files. The words are then given to this, which passes them on to the draft. */
  public DictionaryComparison(DictionaryDraft draft, Path path) throws IOException {
    this.draft = draft;
    this.path = path;
    try {
      saved = FilterLoader.read(path);
    } catch (NoSuchFileException e) {
      differences.add("it does not exist");
    } catch (FilterFormatException e) {
      differences.add(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public DictionaryDraft draft() {
    return draft;
  }

  @Override
  public void accept(String word, double count) {
    look(word);
    draft.accept(word, count);
  }

  @Override
  public void acceptUnsuggested(String word) {
    look(word);
    draft.acceptUnsuggested(word);
  }

  @Override
  public void acceptPart(String key) {
    draft.acceptPart(key);
  }

  @Override
  public boolean ignoreCase() {
    return draft.ignoreCase();
  }

  @Override
  public boolean learnsContext() {
    return draft.learnsContext();
  }

  @Override
  public void acceptRules(List<String> lines) {
    draft.acceptRules(lines);
  }

  @Override
  public long stemsFrom() {
    return draft.stemsFrom();
  }

  @Override
  public void acceptStems(StemPacker stems) throws IOException {
    draft.acceptStems(stems);
  }

  private void look(String word) {
    if (saved != null && !learnsContext() && !saved.mightContain(word) && lacking++ == 0) {
      firstLacking = word;
    }
  }

  /**
   * Returns each difference in a few words, with what the files have before what they should have.
   */
  @Override
  public List<String> finish() {
    Filter old = saved;
    if (old != null) {
      differences.clear();
      compareFilters(old, draft.filter());
      compareCompanions(old);
    }
    return List.copyOf(differences);
  }

  private void compareFilters(Filter old, Filter wanted) {
    // Sizes follow from the words, so they are named only if nothing else explains the difference.
    List<String> shapes =
        StoredFilter.of(old).shape().differencesFrom(StoredFilter.of(wanted).shape());
    List<String> settings = new ArrayList<>(shapes);
    settings.removeIf(difference -> difference.matches("(bits|hashes) .*"));
    if (old.targetEpsilon() != wanted.targetEpsilon()) {
      settings.add("rate (" + old.targetEpsilon() + " and " + wanted.targetEpsilon() + ")");
    }
    if (!settings.isEmpty()) {
      differences.add("it differs from the options in " + String.join(", ", settings));
    }
    if (lacking > 0) {
      // A password must not reach a log.
      differences.add(
          String.format(Locale.ROOT, "it lacks %,d of the entries", lacking)
              + (draft.rules().isVerbatim() ? "" : ", such as " + firstLacking));
    }
    if (differences.isEmpty() && !old.equals(wanted)) {
      differences.add(
          old.keyCount() == wanted.keyCount() && !shapes.isEmpty()
              ? "it differs from the options in " + String.join(", ", shapes)
              : String.format(
                  Locale.ROOT,
                  "it holds other words: %,d, where the list gives %,d",
                  old.keyCount(),
                  wanted.keyCount()));
    }
  }

  private void compareCompanions(Filter old) {
    WordGraph graph = FilterDictionary.of(draft.filter()).graph();
    try {
      if (graph != null
          && !graph.hasSameWords(CompanionFiles.readGraph(DictionaryFiles.graphPath(path), old))) {
        differences.add(DictionaryFiles.graphPath(path) + " has other words or frequencies");
      }
      ContextModel context = FilterDictionary.of(draft.filter()).context();
      Path contextPath = DictionaryFiles.contextPath(path);
      ContextModel savedContext = CompanionFiles.readContext(contextPath, old);
      if (context != null && savedContext == null) {
        differences.add(contextPath + " is missing");
      } else if (savedContext != null
          && (context == null
              || Envelope.payloadChecksum(context.bits())
                  != Envelope.payloadChecksum(savedContext.bits()))) {
        differences.add(contextPath + " was learned from other text");
      }
      Path parts = DictionaryFiles.partsPath(path);
      if (!Parts.read(parts, old, false).equals(draft.parts())) {
        differences.add(
            parts + (Files.exists(parts) ? " has other compounds or rules" : " is missing"));
      }
    } catch (IOException unusable) {
      differences.add(String.valueOf(unusable.getMessage()));
    }
  }
}
