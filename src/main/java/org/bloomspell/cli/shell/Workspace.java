package org.bloomspell.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.catalog.BundledDictionaries;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryEdit;
import org.bloomspell.spell.store.DictionaryFiles;
import org.jspecify.annotations.Nullable;

/** The shell's dictionary, with the changes to it that are not yet saved. */
public final class Workspace {
  private record Change(String word, boolean added) {}

  private final Streams streams;
  private final List<DictionarySet> others = new ArrayList<>();
  private final List<Change> unsaved = new ArrayList<>();
  private String name;
  private FilterDictionary dictionary;

  /** The copy that takes the changes, made at the first one. */
  private @Nullable DictionaryEdit edit;

  private @Nullable DictionarySet dictionarySet;

  /** Opens dictionaries. The first is the one that commands describe and change. */
  public Workspace(List<String> names, Streams streams) {
    this.streams = streams;
    this.name = names.get(0);
    this.dictionary = Dictionaries.open(name, streams);
    names.stream()
        .skip(1)
        .forEach(other -> others.add(DictionarySet.of(Dictionaries.open(other, streams))));
  }

  String name() {
    return name;
  }

  FilterDictionary dictionary() {
    return dictionary;
  }

  int unsavedChanges() {
    return unsaved.size();
  }

  DictionarySet dictionarySet() {
    if (dictionarySet == null) {
      List<String> added =
          unsaved.stream()
              .filter(change -> change.added() && dictionary.isKnown(change.word()))
              .map(Change::word)
              .toList();
      dictionarySet =
          others.stream()
              .reduce(DictionarySet.of(dictionary), DictionarySet::with)
              .withWords(added);
    }
    return dictionarySet;
  }

  void use(String newName, FilterDictionary loaded) {
    name = newName;
    dictionary = loaded;
    edit = null;
    dictionarySet = null;
    unsaved.clear();
  }

  /** Adds or removes a word, and returns false if it was known, or absent, already. */
  boolean change(String word, boolean add) {
    if (edit == null) {
      if (dictionary.filter().kind() == FilterKind.COMPACT) {
        dictionary = Dictionaries.catalog(streams).asBuilt(name, dictionary);
      }
      edit =
          new DictionaryEdit(
              StoredFilter.of(dictionary.filter()).copy(), dictionary.graph(), dictionary.parts());
      dictionary = dictionary.withFilter(edit.filter());
    }
    boolean changed = add ? edit.add(word) : edit.remove(word);
    if (changed || (add && dictionary.filter().kind() == FilterKind.COUNTING)) {
      unsaved.add(new Change(word, add));
      dictionarySet = null;
    }
    return changed;
  }

  boolean isLoadedFrom(Path path) throws IOException {
    return !BundledDictionaries.NAMES.contains(name)
        && Files.exists(path)
        && Files.exists(Path.of(name))
        && Files.isSameFile(Path.of(name), path);
  }

  void save(Path path) throws IOException {
    DictionaryFiles.updating(
        path,
        () -> {
          if (isLoadedFrom(path)) {
            // Start from the file as it is now, in case another program has added to it.
            DictionaryEdit current = DictionaryEdit.open(path);
            for (Change change : unsaved) {
              if (change.added()) {
                current.add(change.word());
              } else {
                current.remove(change.word());
              }
            }
            current.save(path);
            current.warning().ifPresent(streams::tell);
          } else {
            (edit != null
                    ? edit
                    : new DictionaryEdit(
                        dictionary.filter(), dictionary.graph(), dictionary.parts()))
                .save(path);
          }
          return path;
        });
    use(path.toString(), Dictionaries.open(path.toString(), streams));
  }
}
