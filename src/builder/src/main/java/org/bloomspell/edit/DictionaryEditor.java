package org.bloomspell.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.advice.Wording;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.failure.Message;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.edit.DictionaryEdit;
import org.bloomspell.spell.edit.Outputs;
import org.bloomspell.spell.edit.Removal;
import org.bloomspell.spell.edit.Union;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.StoredDictionary;

/**
 * Does what the {@code merge} and {@code remove} commands do. It takes turns with other writers of
 * a file, and changes nothing if it throws.
 *
 * @param force whether to go on even if words, the word graph or the false-positive rate could be
 *     lost
 * @param wording how the advice in errors and notices is worded
 * @param notices takes a sentence for people about anything else that a write has changed
 */
public record DictionaryEditor(boolean force, Wording wording, Consumer<String> notices) {
  /** Returns one that forces nothing, and drops the notices. */
  public static DictionaryEditor defaults() {
    return new DictionaryEditor(false, Message.LIBRARY_WORDING, notice -> {});
  }

  /**
   * Removes words from a saved counting filter, and returns what is left.
   *
   * @param listed the words that it was built from, which are not needed if it has a word graph
   * @throws IOException also if a word may be a false positive, whose removal would lose others
   */
  public Dictionary remove(Path saved, Collection<String> words, Collection<String> listed)
      throws IOException {
    return replace(
        saved,
        () -> {
          DictionaryEdit edit = DictionaryEdit.open(saved);
          Removal.remove(edit, words, listed, force);
          return edit.dictionary();
        });
  }

  /**
   * Saves the union of some dictionaries, and returns it. The output may be one of them.
   *
   * @throws IOException also if the union would miss its rate, and cannot be built anew from word
   *     graphs
   */
  public Dictionary merge(List<Path> inputs, Path output) throws IOException {
    return merge(inputs, output, input -> Failure.about(input, () -> DictionaryReader.load(input)));
  }

  /** Does the same, with your own way to open each input that is not the output. */
  public Dictionary merge(List<Path> inputs, Path output, Function<Path, Dictionary> open)
      throws IOException {
    return replace(output, () -> union(inputs, output, open));
  }

  private StoredDictionary union(List<Path> inputs, Path output, Function<Path, Dictionary> open)
      throws IOException {
    Outputs.byFilter(output, force);
    List<StoredDictionary> all = new ArrayList<>();
    boolean hadGraph = false;
    for (Path input : inputs) {
      boolean own = Outputs.isSame(input, output);
      all.add(own ? DictionaryReader.loadToChange(output) : StoredDictionary.of(open.apply(input)));
      hadGraph |= own && all.get(all.size() - 1).hasWordGraph();
    }
    StoredDictionary union = Union.of(all, force);
    if (!union.hasWordGraph() && all.stream().anyMatch(Dictionary::hasWordGraph)) {
      Message advice =
          Message.of("; build each with ", Message.offer("one", Setting.SUGGESTIONS.on()));
      if (hadGraph && !force) {
        throw new BadArgumentException(
            "it would lose its word graph, as another input has none",
            advice,
            Message.offer("", ", or use ", Setting.FORCE.on()));
      }
      notices.accept(
          "Not every input has a word graph, so the union has none" + advice.worded(wording) + ".");
    }
    return union;
  }

  private Dictionary replace(Path path, Failure.FileWork<StoredDictionary> making)
      throws IOException {
    Failure.FileWork<Dictionary> update =
        () -> {
          StoredDictionary made = making.run();
          DictionaryWriter.write(made, path).forEach(notices);
          return made;
        };
    return LibraryCall.about(path, wording, () -> UpdateLock.holding(path, update));
  }
}
