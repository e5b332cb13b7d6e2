package org.bloomspell.check.engine;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Settings;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.OtherCheckers;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.settings.WordSettings;
import org.bloomspell.spell.catalog.BundledDictionaries;
import org.bloomspell.spell.catalog.Catalog;
import org.bloomspell.spell.lookup.DictionarySet;
import org.jspecify.annotations.Nullable;

/**
 * Gives each file its folder's settings, its syntax and the words that hold for it. Only the latest
 * folders are remembered, so memory does not grow with them. Thread-safe.
 */
public final class Projects {
  private static final int FOLDERS = 512;
  private static final int SPELLERS = 6;
  private static final int LISTS = 32;

  private final CheckOptions options;
  private final Consumer<Path> reading;
  private final Notices notices;
  private final Catalog catalog;
  private final WordSettings ownWords;
  private final Map<Path, Folder> folders = latest(FOLDERS);
  private final Map<Path, List<WordSettings>> lists = latest(LISTS);
  private final Map<List<Object>, FolderSpeller> spellers = latest(SPELLERS);
  private final Map<List<Object>, DictionarySet> dictionaries = new LinkedHashMap<>();
  private final Uncovered uncovered = new Uncovered();

  /** Where the words come from, so that a copy for other options loads none of its own. */
  private final Projects reader;

  /**
   * Loads the chosen dictionaries.
   *
   * @param reading takes each word list and dictionary file just before it is read
   */
  public Projects(CheckOptions options, Consumer<Path> reading) {
    this(options, reading, null);
    if (!options.dictionaries().isEmpty()) {
      dictionaries(Settings.NONE);
    }
  }

  private Projects(CheckOptions options, Consumer<Path> reading, @Nullable Projects reader) {
    this.options = options;
    this.reading = reading;
    this.reader = reader == null ? this : reader;
    this.notices = new Notices(options.notices());
    this.ownWords = WordSettings.of(options.words());
    this.catalog = new Catalog(options.user(), notices::add, options.progress());
  }

  /** Returns the same projects with no options that choose among their files. */
  public Projects whole() {
    return new Projects(options.forWholeProject(), reading, this);
  }

  /** Returns a map that forgets everything except the entries last used. */
  public static <K, V> Map<K, V> latest(int most) {
    return new LinkedHashMap<>(16, 0.75f, true) {
      private static final long serialVersionUID = 1;

      @Override
      protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > most;
      }
    };
  }

  public CheckOptions options() {
    return options;
  }

  public Notices notices() {
    return notices;
  }

  /** Returns what holds in the folder at an absolute path. */
  public synchronized Folder folder(Path path) {
    Folder folder = folders.get(path);
    if (folder == null) {
      Path parent = path.getParent();
      folder = Folder.of(path, parent == null ? null : folder(parent));
      folders.put(path, folder);
    }
    return folder;
  }

  public Folder folderOf(Source file) {
    return folder(requireNonNullElse(file.absolute().getParent(), file.absolute()));
  }

  /** Describes a file, given how its text begins. */
  public Document document(Source source, String start) {
    Folder folder = folderOf(source);
    Syntax syntax =
        options.syntax() != null ? options.syntax() : folder.settings().syntaxOf(source.absolute());
    if (syntax == null) {
      syntax = source.isStandardInput() ? Syntax.PLAIN : Syntax.of(source.typeName(), start);
    }
    List<WordSettings> words = reader.wordSettings(folder, source.absolute());
    return new Document(source, folder, syntax, words, reader.speller(folder, words));
  }

  /** Returns the words that hold in a folder, for text that is in no file. */
  public FolderSpeller speller(Folder folder) {
    return speller(folder, wordSettings(folder, null));
  }

  private synchronized List<WordSettings> wordSettings(Folder folder, @Nullable Path file) {
    if (folder.broken() != null) {
      throw folder.broken();
    }
    List<WordSettings> applying = new ArrayList<>(List.of(ownWords));
    if (options.userWords() != null) {
      applying.addAll(read(options.userWords()));
    }
    for (Path list : folder.wordLists()) {
      for (WordSettings each : read(list)) {
        if (each.appliesTo(file)) {
          applying.add(each);
        }
      }
    }
    return applying;
  }

  private synchronized FolderSpeller speller(Folder folder, List<WordSettings> wordSettings) {
    DictionarySet chosen = dictionaries(folder.settings());
    List<Object> key = new ArrayList<>(List.of(chosen));
    for (WordSettings each : wordSettings) {
      if (!each.words().isEmpty()) {
        key.add(each);
      }
    }
    FolderSpeller speller = spellers.get(key);
    if (speller == null) {
      List<String> words = new ArrayList<>();
      for (WordSettings each : wordSettings) {
        words.addAll(each.words());
      }
      speller = new FolderSpeller(chosen.withWords(words), uncovered);
      spellers.put(key, speller);
    }
    return speller;
  }

  private DictionarySet dictionaries(Settings settings) {
    boolean asked = !options.dictionaries().isEmpty() || settings.dictionaries().isEmpty();
    List<Object> key = asked ? List.of() : List.of(settings.folder(), settings.dictionaries());
    DictionarySet chosen = dictionaries.get(key);
    if (chosen == null) {
      try {
        chosen =
            asked
                ? open(options.dictionaries(), Path.of(""))
                : open(DictionaryChoice.named(settings.dictionaries()), settings.folder());
      } catch (Failure e) {
        throw asked ? e : new Failure(settings.folder().resolve(Settings.FILE), e);
      }
      dictionaries.put(key, chosen);
    }
    return chosen;
  }

  private DictionarySet open(List<DictionaryChoice> choices, Path base) {
    DictionarySet all = null;
    for (DictionaryChoice choice : choices) {
      DictionarySet next = choice.loaded();
      if (next == null) {
        if (!BundledDictionaries.NAMES.contains(choice.name())) {
          reading.accept(base.resolve(choice.name()));
        }
        next = DictionarySet.of(catalog.open(choice.name(), base));
      } else {
        next.warnings().forEach(notices::add);
      }
      all = all == null ? next : all.with(next);
    }
    return all == null
        ? DictionarySet.of(BundledDictionaries.load(BundledDictionaries.DEFAULT))
        : all;
  }

  private List<WordSettings> read(Path list) {
    List<WordSettings> known = lists.get(list);
    if (known == null) {
      reading.accept(list);
      if (list.equals(options.userWords()) || list.endsWith(WordFiles.PROJECT_FILE)) {
        try {
          known = List.of(WordSettings.of(Files.exists(list) ? WordFiles.read(list) : List.of()));
        } catch (IOException e) {
          throw new Failure(list, e);
        }
      } else {
        known =
            OtherCheckers.read(
                list,
                new OtherCheckers.Listener() {
                  @Override
                  public void reading(Path file) {
                    reading.accept(file);
                  }

                  @Override
                  public void notice(String message) {
                    notices.add(message);
                  }
                });
      }
      lists.put(list, known);
    }
    return known;
  }

  /** Reads settings and word lists again for the next file. */
  public synchronized void reload() {
    folders.clear();
    lists.clear();
    spellers.clear();
  }

  /** Adds the notices that sum up the checks since the last call. */
  void noteProblems(boolean suggested) {
    uncovered.drainTo(notices);
    if (suggested) {
      loadedDictionaries().forEach(each -> each.suggestionWarnings().forEach(notices::add));
    }
  }

  private synchronized List<DictionarySet> loadedDictionaries() {
    return List.copyOf(dictionaries.values());
  }
}
