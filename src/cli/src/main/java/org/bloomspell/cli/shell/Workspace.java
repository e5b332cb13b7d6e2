package org.bloomspell.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bloomspell.check.project.Folders;
import org.bloomspell.check.project.Settings;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListAsDictionary;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.edit.DictionaryEdit;
import org.bloomspell.spell.edit.Outputs;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.StoredDictionary;

/** The shell's dictionary, with the changes to it that are not yet saved. */
public final class Workspace {
  /** A dictionary, its name, and whether that is the name of a word list. */
  record Opened(String name, StoredDictionary dictionary, boolean fromList) {}

  private final Streams streams;
  private final List<Dictionary> others;
  private final List<String> ownWords;
  private final List<Consumer<DictionaryEdit>> unsaved = new ArrayList<>();
  private final Set<String> added = new HashSet<>();
  private Opened opened;
  private StoredDictionary dictionary;
  private Speller speller;
  private int changedWords;

  /**
   * Opens dictionaries, or else those that check would use here. The first is the one that commands
   * describe and change, and may be a word list.
   */
  public Workspace(List<String> names, ListAsDictionary asList, Streams streams) {
    this.streams = streams;
    if (names.isEmpty()) {
      Settings settings = new Folders().at(Path.of("").toAbsolutePath()).settings();
      String name =
          settings.dictionaries().isEmpty()
              ? BundledSources.DEFAULT
              : settings.dictionaries().get(0);
      Path file = settings.folder().resolve(name);
      asList.refuseFor(name);
      Speller here = Dictionaries.speller(names, streams);
      this.others = here.dictionaries().stream().skip(1).toList();
      this.ownWords = here.ownWords();
      this.opened =
          new Opened(
              Files.isRegularFile(file) && !BundledSources.NAMES.contains(name)
                  ? file.toString()
                  : name,
              StoredDictionary.of(here.dictionaries().get(0)),
              false);
    } else {
      this.opened = open(names.get(0), asList, streams);
      this.others =
          names.stream()
              .skip(1)
              .<Dictionary>map(other -> Dictionaries.open(other, streams))
              .toList();
      this.ownWords = List.of();
    }
    ask(opened.dictionary());
  }

  static Opened open(String name, ListAsDictionary asList, Streams streams) {
    if (Failure.about(name, () -> Dictionaries.isList(name))) {
      return new Opened(name, asList.build(name, streams), true);
    }
    asList.refuseFor(name);
    return new Opened(name, Dictionaries.open(name, streams), false);
  }

  String name() {
    return opened.name();
  }

  /** Returns where it is saved by default: for words.json, that is words.bloom. */
  String nameToSave() {
    return opened.fromList()
        ? name().replaceFirst("(?<=[^/\\\\])(\\.\\w+)(\\.(gz|bz2|xz))?$", "") + ".bloom"
        : name();
  }

  StoredDictionary dictionary() {
    return dictionary;
  }

  int unsavedChanges() {
    return changedWords;
  }

  /** Returns the words that were added since it was loaded, and so are safe to remove. */
  Set<String> addedWords() {
    return added;
  }

  /** Returns all the dictionaries as they are now. */
  Speller speller() {
    return speller;
  }

  private void ask(StoredDictionary first) {
    dictionary = first;
    speller =
        others.stream()
            .map(Speller::of)
            .reduce(Speller.of(first), Speller::and)
            .withWords(ownWords);
  }

  void use(Opened loaded) {
    opened = loaded;
    ask(loaded.dictionary());
    unsaved.clear();
    added.clear();
    changedWords = 0;
  }

  /** Changes a number of words, or throws and leaves the dictionary as it was. */
  void change(Consumer<DictionaryEdit> change, int words) {
    DictionaryEdit edit =
        DictionaryEdit.of(
            dictionary.filter().kind() == FilterKind.COMPACT
                ? Dictionaries.catalog(streams).asBuilt(name(), dictionary)
                : dictionary);
    change.accept(edit);
    ask(edit.dictionary());
    unsaved.add(change);
    changedWords += words;
  }

  boolean isLoadedFrom(Path path) throws IOException {
    return !opened.fromList()
        && !BundledSources.NAMES.contains(name())
        && Outputs.isSame(Path.of(name()), path);
  }

  /** Saves it, and returns what else that has changed. */
  List<String> save(Path path) throws IOException {
    List<String> notices =
        UpdateLock.holding(path, () -> DictionaryWriter.write(toSave(path), path));
    use(new Opened(path.toString(), Dictionaries.open(path.toString(), streams), false));
    return notices;
  }

  private StoredDictionary toSave(Path path) throws IOException {
    if (!isLoadedFrom(path)) {
      Outputs.notInput(path, Path.of(name()));
      return dictionary;
    }
    // Start from the file as it is now, in case another program has added to it.
    DictionaryEdit current = DictionaryEdit.open(path);
    unsaved.forEach(change -> change.accept(current));
    return current.dictionary();
  }
}
