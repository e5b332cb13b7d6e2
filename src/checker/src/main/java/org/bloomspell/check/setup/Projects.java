package org.bloomspell.check.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.check.document.Coverage;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.document.Uncovered;
import org.bloomspell.check.files.FileWalker;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Folders;
import org.bloomspell.check.project.Recent;
import org.bloomspell.check.project.Settings;
import org.bloomspell.check.project.Source;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.WordSettings;
import org.bloomspell.spell.lookup.DictionarySet;

/**
 * Gives each file its folder's settings, its syntax and the words that hold for it. Thread-safe.
 */
public final class Projects {
  private static final int SPELLERS = 6;

  private final CheckOptions options;
  private final Notices notices;
  private final Folders folders = new Folders();
  private final WordLists wordLists;
  private final DictionaryLoader dictionaries;
  private final Map<List<Object>, FolderSpeller> spellers;
  private final Uncovered uncovered;

  /**
   * Loads the chosen dictionaries.
   *
   * @param reading takes each word list and dictionary file just before it is read
   */
  public Projects(CheckOptions options, Consumer<Path> reading) {
    this.options = options;
    notices = new Notices(options);
    wordLists = new WordLists(options, reading, notices);
    dictionaries = new DictionaryLoader(options, reading, notices);
    spellers = Recent.map(SPELLERS);
    uncovered = new Uncovered();
    if (!options.dictionaries().isEmpty()) {
      dictionaries.chosenBy(Settings.NONE);
    }
  }

  private Projects(CheckOptions options, Projects loaded) {
    this.options = options;
    notices = loaded.notices;
    wordLists = loaded.wordLists;
    dictionaries = loaded.dictionaries;
    spellers = loaded.spellers;
    uncovered = loaded.uncovered;
  }

  /** Returns a view for counting all of a project's words, which shares what has been loaded. */
  public Projects whole() {
    return new Projects(options.forWholeProject(), this);
  }

  public CheckOptions options() {
    return options;
  }

  public Notices notices() {
    return notices;
  }

  public Folders folders() {
    return folders;
  }

  public void walk(List<Source> named, FileWalker.Visitor visitor) {
    FileWalker.walk(named, folders, options.selection(), visitor);
  }

  /** Describes a file, given how its text begins. */
  public Document document(Source source, String start) {
    Folder folder = folders.of(source);
    Syntax syntax =
        options.syntax() != null ? options.syntax() : folder.settings().syntaxOf(source.absolute());
    if (syntax == null) {
      syntax = source.isStandardInput() ? Syntax.PLAIN : Syntax.of(source.typeName(), head(start));
    }
    List<WordSettings> words = wordLists.applyingIn(folder, source.absolute());
    return new Document(source, folder, syntax, words, speller(folder, words), new Coverage());
  }

  private static String head(String text) {
    return text.substring(0, Math.min(text.length(), DecodedText.HEAD_BYTES));
  }

  /** Returns whether a run over files would leave a document out. */
  public boolean skips(Document document, String text) {
    List<Source> admitted = new ArrayList<>();
    walk(List.of(document.source()), admitted::add);
    return admitted.isEmpty()
        || (options.selection().maySkip(document.source())
            && document.reasonToSkip(head(text), text.length()) != null);
  }

  /** Returns the words that hold in a folder, for text that is in no file. */
  public FolderSpeller speller(Folder folder) {
    return speller(folder, wordLists.applyingIn(folder, null));
  }

  private FolderSpeller speller(Folder folder, List<WordSettings> wordSettings) {
    DictionarySet chosen = dictionaries.chosenBy(folder.settings());
    List<Object> key = new ArrayList<>(List.of(chosen));
    for (WordSettings each : wordSettings) {
      if (!each.words().isEmpty()) {
        key.add(each);
      }
    }
    return spellers.computeIfAbsent(
        key,
        absent -> {
          List<String> words = new ArrayList<>();
          wordSettings.forEach(each -> words.addAll(each.words()));
          return new FolderSpeller(chosen.withWords(words), uncovered);
        });
  }

  /** Reads settings and word lists again for the next file. */
  public void reload() {
    folders.forget();
    wordLists.forget();
    spellers.clear();
  }

  /** Adds the notices that sum up the checks since the last call. */
  public void noteProblems(boolean suggested) {
    uncovered.drainTo(notices::add);
    if (suggested) {
      dictionaries.loaded().forEach(each -> each.suggestionWarnings().forEach(notices::add));
    }
  }
}
