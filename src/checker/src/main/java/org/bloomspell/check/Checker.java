package org.bloomspell.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.advice.Wording;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.run.Engine;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.check.typos.Inspection;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.WordRules;

/**
 * Finds what the {@code check} and {@code typos} commands find. Make one and keep it: it holds its
 * dictionaries, and is thread-safe.
 *
 * <p>{@link Speller#check(CharSequence)} takes plain text and reports every word that its
 * dictionaries lack. A checker also knows which file a text is in. It skips markup, splits the
 * identifiers of source code, follows the project's settings and word lists, accepts fragments of
 * known words and words in scripts that it has no dictionary for, and ranks corrections by context.
 */
public final class Checker {
  /** The confidence from which a typo is reported by default. */
  public static final double DEFAULT_CONFIDENCE = CheckOptions.Report.DEFAULT_CONFIDENCE;

  private final Engine engine;
  private final Wording wording;

  Checker(CheckOptions options) throws IOException {
    this.wording = options.wording();
    this.engine = new Engine(options, Inspection::new);
    LibraryCall.run(wording, engine::projects);
  }

  /** Starts to set up a checker. */
  public static CheckerBuilder builder() {
    return new CheckerBuilder();
  }

  /**
   * Checks a text as if it were in a file, which need not exist. The name picks the syntax and the
   * project.
   *
   * @throws IOException if a dictionary, the settings or the text cannot be read, and {@link
   *     InterruptedIOException} if the thread is interrupted
   */
  public List<Misspelling> check(String text, Path file) throws IOException {
    Source source = Source.of(file);
    return LibraryCall.run(
        wording, () -> List.copyOf(engine.check(engine.document(source, text), text)));
  }

  /**
   * Checks a file, or the files of a folder that people wrote and Git does not ignore. To keep the
   * other files' findings when one fails, use {@link #check(List, CheckListener)}.
   *
   * @throws IOException if a dictionary, the settings or any file cannot be read
   */
  public List<Misspelling> check(Path fileOrFolder) throws IOException {
    List<Misspelling> found = new ArrayList<>();
    CheckSummary summary = check(List.of(fileOrFolder), found::add);
    if (!summary.failures().isEmpty()) {
      throw new IOException(summary.failures().get(0));
    }
    if (summary.wasCancelled()) {
      throw new InterruptedIOException("the check was interrupted");
    }
    return List.copyOf(found);
  }

  /**
   * Checks files and folders on all cores and in bounded memory, with their settings as they are
   * now. A file that fails is reported to the listener, and the rest are still checked.
   *
   * @throws IOException if a chosen dictionary cannot be read
   */
  public CheckSummary check(List<Path> paths, CheckListener listener) throws IOException {
    return check(paths, InputStream.nullInputStream(), listener);
  }

  /**
   * Does the same, and reads the path {@code -} from a stream, which it then closes.
   *
   * @throws IOException if a chosen dictionary cannot be read
   */
  public CheckSummary check(List<Path> paths, InputStream standardInput, CheckListener listener)
      throws IOException {
    List<Source> sources = paths.stream().map(Source::of).toList();
    return LibraryCall.run(wording, () -> engine.run(sources, standardInput, listener));
  }

  /**
   * Returns a speller with the dictionaries and the word lists that hold in a folder.
   *
   * @throws IOException if a dictionary or the settings cannot be read
   */
  public Speller speller(Path folder) throws IOException {
    DictionarySet found =
        LibraryCall.run(
            wording,
            () -> {
              Projects projects = engine.projects();
              return projects
                  .speller(projects.folders().at(folder.toAbsolutePath().normalize()))
                  .dictionaries();
            });
    Speller all = Speller.of(found.first().stored());
    for (Dictionary each : found.dictionaries().subList(1, found.dictionaries().size())) {
      all = all.and(Speller.of(each));
    }
    return all.withWords(found.ownWords());
  }

  /**
   * Opens a file to correct it.
   *
   * @throws IOException if it cannot be read, or could not be written back exactly as it is
   */
  public EditableDocument open(Path file) throws IOException {
    return LibraryCall.about(file, wording, () -> EditableDocument.open(engine, Source.of(file)));
  }

  /**
   * Opens a text that an editor holds.
   *
   * @param language the editor's name for its language, such as {@code python}, or an empty string.
   *     It decides the syntax if the file's name does not.
   * @throws IOException if a dictionary or the settings cannot be read
   */
  public EditableDocument open(String text, Path file, String language) throws IOException {
    Source source = Source.of(file).inLanguage(language);
    return LibraryCall.run(wording, () -> new EditableDocument(engine, source, text, null));
  }

  /**
   * Adds a word to the nearest {@code .bloomspell-words} above a file, and returns that list. If
   * there is none it makes one at the root of the file's project, or else in a fallback folder that
   * holds the file. The word is known after the next {@link #refresh}.
   *
   * @throws IOException if the list cannot be written
   */
  public Path addProjectWord(String word, Path file, Path fallbackFolder) throws IOException {
    Folder folder = LibraryCall.run(wording, () -> engine.projects().folders().of(Source.of(file)));
    return append(word, folder.listForNewWords(fallbackFolder));
  }

  /**
   * Adds a word to the user's own list, and returns that list.
   *
   * @throws IOException if the list cannot be written
   * @throws IllegalStateException if this checker does not read the user's list
   */
  public Path addUserWord(String word) throws IOException {
    Path list = engine.options().userWords();
    if (list == null) {
      throw new IllegalStateException("this checker was built without the user's environment");
    }
    return append(word, list);
  }

  private Path append(String word, Path list) throws IOException {
    return LibraryCall.about(
        list, wording, () -> WordFiles.append(list, List.of(WordRules.normalize(word))));
  }

  /**
   * Takes up the settings, word lists and dictionary files that have changed since texts were
   * checked with them, and returns whether any had. It is cheap enough to call every second.
   */
  public boolean refresh() {
    return engine.refresh();
  }
}
