package org.bloomspell.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.check.EditableDocument;
import org.bloomspell.check.Misspelling;
import org.jspecify.annotations.Nullable;

/** The server's checker and workspace folders, in terms of URIs. For one thread. */
final class EditorChecker {
  /** After a save, the project's words are counted again if the count is older than this. */
  private static final Duration COUNT_LASTS = Duration.ofMinutes(1);

  private final Supplier<CheckerBuilder> builders;
  private final List<Path> folders = new ArrayList<>();

  /** What stops a folder from being checked, since trying again may take seconds. */
  private final Map<Path, IOException> broken = new HashMap<>();

  private @Nullable Checker checker;

  /**
   * It reads the whole project, so it is used only when fixes are asked for, and not at each key.
   */
  private @Nullable Checker judge;

  private long builtAt;

  EditorChecker(Supplier<CheckerBuilder> builders) {
    this.builders = builders;
  }

  private CheckerBuilder builder() {
    return builders
        .get()
        .typosAndUnknownWords()
        .withoutSuggestions()
        .skipping(CheckerBuilder.Skipping.ALL);
  }

  void changeFolders(List<String> added, List<String> removed) {
    removed.forEach(uri -> pathOf(uri).ifPresent(folders::remove));
    added.forEach(uri -> pathOf(uri).ifPresent(folders::add));
  }

  private static Optional<Path> pathOf(String uri) {
    try {
      // Some clients leave spaces and brackets as they are, and name a file's host.
      String path =
          URLDecoder.decode(uri.replace("+", "%2B"), UTF_8)
              .replaceFirst("(?i)^file:(//(localhost)?(?=/|$))?", "");
      return uri.regionMatches(true, 0, "file:", 0, 5) && path.length() > 1
          ? Optional.of(new File(path).toPath().toAbsolutePath().normalize())
          : Optional.empty();
    } catch (IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  /** A document with no file stands in the first workspace folder. */
  private Path fileOf(String uri) {
    Path folder = folders.isEmpty() ? Path.of("").toAbsolutePath() : folders.get(0);
    return pathOf(uri).filter(path -> !Files.isDirectory(path)).orElse(folder.resolve("untitled"));
  }

  private Checker checker() throws IOException {
    if (checker == null) {
      checker = builder().withoutSafeFixes().build();
      builtAt = System.nanoTime();
    }
    return checker;
  }

  EditableDocument open(OpenText text) throws IOException {
    Path file = fileOf(text.uri());
    IOException known = broken.get(file.resolveSibling(""));
    if (known != null) {
      throw known;
    }
    try {
      return checker().open(text.text(), file, text.language());
    } catch (IOException e) {
      broken.put(file.resolveSibling(""), e);
      throw e;
    }
  }

  /** Returns each safe fix of a text, by the offset of its word. */
  Map<Integer, String> safeFixes(OpenText text) throws IOException {
    judge = judge == null ? builder().build() : judge;
    judge.refresh();
    Map<Integer, String> fixes = new HashMap<>();
    for (Misspelling found :
        judge.open(text.text(), fileOf(text.uri()), text.language()).misspellings()) {
      found.safeFix().ifPresent(fix -> fixes.put(found.start(), fix));
    }
    return fixes;
  }

  Path addWord(String word, boolean toProject, String uri) throws IOException {
    if (!toProject) {
      return checker().addUserWord(word);
    }
    Path file = fileOf(uri);
    Path root =
        folders.stream()
            .filter(file::startsWith)
            .max(Comparator.comparingInt(Path::getNameCount))
            .orElse(file.resolveSibling(""));
    return checker().addProjectWord(word, file, root);
  }

  /** Takes up changed settings and words, and returns whether there were any. */
  boolean refresh() {
    boolean changed = checker != null && checker.refresh();
    if (changed) {
      broken.clear();
    }
    return changed;
  }

  /**
   * Tries again what failed, as a dictionary may have been installed. Returns whether to recheck.
   */
  boolean saved() {
    boolean recheck = !broken.isEmpty();
    broken.clear();
    if (checker != null && System.nanoTime() - builtAt > COUNT_LASTS.toNanos()) {
      checker = null;
      judge = null;
      recheck = true;
    }
    return recheck;
  }
}
