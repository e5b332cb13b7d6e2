package org.bloomspell.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.advice.Wording;
import org.bloomspell.check.files.Baseline;
import org.bloomspell.check.files.Selection;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.DictionaryChoice;
import org.bloomspell.check.typos.Preloader;
import org.bloomspell.failure.Message;
import org.bloomspell.markup.Syntax;
import org.bloomspell.settings.IgnoreRules;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.catalog.UserFolders;
import org.bloomspell.spell.lookup.DictionarySet;
import org.jspecify.annotations.Nullable;

/**
 * Sets up a {@link Checker}. By default it reports every unknown word, with each project's own
 * dictionaries or else {@code en_US}, and reads neither the environment nor the user's word list.
 * Not thread-safe.
 */
public final class CheckerBuilder {
  /** Says which files are tested for being generated, vendored or data, and skipped if they are. */
  public enum Skipping {
    /** None: only binary files are skipped. */
    NONE,
    /** Those that are found in a folder. This is the default. */
    FOUND,
    /** Also those that are named, as when a hook or an editor chooses them. */
    ALL
  }

  private final List<DictionaryChoice> dictionaries = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private final List<String> excludes = new ArrayList<>();
  private final List<IgnoreRules> anchoredExcludes = new ArrayList<>();
  private Wording wording = Message.LIBRARY_WORDING;
  private @Nullable Syntax syntax;
  private @Nullable Charset encoding;
  private Skipping skipping = Skipping.FOUND;
  private @Nullable Map<String, String> environment;
  private @Nullable Consumer<String> notices;
  private ObjDoubleConsumer<String> progress = (name, share) -> {};
  private boolean unknownWords = true;
  private boolean suggestions = true;
  private boolean safeFixes = true;
  private boolean typos;
  private boolean realWords;
  private @Nullable String since;
  private boolean staged;
  private boolean places = true;
  private @Nullable Double minConfidence;

  CheckerBuilder() {}

  /**
   * Adds dictionaries, each named as for {@link Speller#named}. They take the place of those in a
   * project's settings. The first one added sets the language.
   */
  public CheckerBuilder dictionaries(String... names) {
    for (String name : names) {
      dictionaries.add(new DictionaryChoice(requireNonNull(name), null));
    }
    return this;
  }

  /** Adds the dictionaries of a speller that is loaded already. */
  public CheckerBuilder dictionaries(Speller speller) {
    dictionaries.add(
        new DictionaryChoice("", DictionarySet.of(speller.dictionaries(), speller.ownWords())));
    return this;
  }

  /** Adds words that are accepted and suggested everywhere. */
  public CheckerBuilder words(Collection<String> accepted) {
    words.addAll(accepted);
    return this;
  }

  /**
   * Reports only likely typos and repeated words, as the {@code typos} command does. The least
   * confidence is that of each project's settings, or else the default.
   */
  public CheckerBuilder typosOnly() {
    minConfidence = null;
    typos = true;
    unknownWords = false;
    return this;
  }

  /**
   * Reports only the typos that reach a confidence.
   *
   * @throws IllegalArgumentException if that is not from 0 to 1
   */
  public CheckerBuilder typosOnly(double confidence) {
    if (!(confidence >= 0 && confidence <= 1)) {
      throw new IllegalArgumentException("a confidence is from 0 to 1, not " + confidence);
    }
    typosOnly();
    minConfidence = confidence;
    return this;
  }

  /** Reports likely typos as such, and every other unknown word too, as an editor shows them. */
  public CheckerBuilder typosAndUnknownWords() {
    typos = true;
    unknownWords = true;
    return this;
  }

  /**
   * Also reports a known word that its sentence shows to be wrong, as in "more then enough". It
   * needs English, or a dictionary that has a context model.
   */
  public CheckerBuilder realWords() {
    realWords = true;
    return this;
  }

  /**
   * Leaves out the suggestions for unknown words, which take most of a check's time. {@link
   * EditableDocument#suggestions} finds them later.
   */
  public CheckerBuilder withoutSuggestions() {
    suggestions = false;
    return this;
  }

  /**
   * Saves the time that it takes to count lines, for a caller that only lists unknown words. Their
   * lines and columns are then 0, and their excerpts are the words alone.
   */
  public CheckerBuilder withoutPlaces() {
    places = false;
    return this;
  }

  /** Saves the time that it takes to decide which fixes are safe. No finding then has one. */
  public CheckerBuilder withoutSafeFixes() {
    safeFixes = false;
    return this;
  }

  /**
   * In a run over files, reports only on the lines and files that are new since {@code HEAD}
   * branched off a Git commit, such as {@code origin/main}. The run fails if a file is in no
   * repository that has the commit.
   */
  public CheckerBuilder since(String commit) {
    since = requireNonNull(commit);
    return this;
  }

  /**
   * In a run over files, checks the text that Git has staged, on the lines that a commit would
   * change.
   */
  public CheckerBuilder staged() {
    staged = true;
    return this;
  }

  /** Leaves out the paths that match some patterns, written as in {@code .gitignore}. */
  public CheckerBuilder exclude(Collection<String> patterns) {
    excludes.addAll(patterns);
    return this;
  }

  /** Does the same with patterns that start at a folder, whatever the working folder is. */
  public CheckerBuilder exclude(Path folder, Collection<String> patterns) {
    anchoredExcludes.add(
        IgnoreRules.of(folder.toAbsolutePath().normalize(), List.copyOf(patterns), null));
    return this;
  }

  /** Sets how advice in errors and notices is worded, to match your program's own options. */
  public CheckerBuilder wording(Wording ours) {
    wording = requireNonNull(ours);
    return this;
  }

  /**
   * Reads every document in one syntax, such as {@code markdown}, whatever its name.
   *
   * @throws IllegalArgumentException if no syntax has that name
   */
  public CheckerBuilder syntax(String name) {
    syntax = Syntax.named(name);
    return this;
  }

  /** Reads files in one encoding, unless they start with a byte-order mark. */
  public CheckerBuilder encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /** Says among which files the generated, vendored and data files are skipped. */
  public CheckerBuilder skipping(Skipping which) {
    skipping = which;
    return this;
  }

  /**
   * Reads the user's own word list, and finds that list, installed dictionaries and the cache
   * through some environment variables. A fix in a file that is in no project is then also judged
   * by the files near it. Pass {@link System#getenv()} to do as the commands do.
   */
  public CheckerBuilder userEnvironment(Map<String, String> variables) {
    environment = Map.copyOf(variables);
    return this;
  }

  /**
   * Sends notices that belong to no one file, such as a dictionary's warnings, to a consumer that
   * any thread may call. Without one, they go to the listener of the next run over files.
   */
  public CheckerBuilder notices(Consumer<String> consumer) {
    notices = consumer;
    return this;
  }

  /** Reports the name of an installed language and the share that is built, on its first use. */
  public CheckerBuilder progress(ObjDoubleConsumer<String> consumer) {
    progress = consumer;
    return this;
  }

  /**
   * Loads the chosen dictionaries, and returns the checker.
   *
   * @throws IOException if one of them cannot be found or read
   */
  public Checker build() throws IOException {
    if (dictionaries.isEmpty() && (typos || suggestions)) {
      Preloader.start(typos);
    }
    return new Checker(options());
  }

  private CheckOptions options() {
    UserFolders user = new UserFolders(environment == null ? Map.of() : environment);
    return new CheckOptions(
        List.copyOf(dictionaries),
        List.copyOf(words),
        environment == null ? null : user.words(),
        new Selection(
            List.copyOf(excludes),
            List.copyOf(anchoredExcludes),
            skipping != Skipping.NONE,
            skipping == Skipping.ALL),
        syntax,
        encoding,
        new CheckOptions.Report(
            unknownWords,
            suggestions,
            places || since != null || staged,
            typos,
            realWords,
            safeFixes,
            minConfidence,
            since == null && !staged ? null : new Baseline(since, staged)),
        user,
        wording,
        notices,
        progress);
  }
}
