package org.bloomspell.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one word list, or one section of another checker's settings, says about some files. It is
 * filled in once, and then only read. Compared by identity.
 */
public final class WordSettings {
  final List<String> words = new ArrayList<>();

  /** The accepted words as the settings spell them. */
  final List<String> listed = new ArrayList<>();

  final Set<String> identifiers = new HashSet<>();
  private final Set<String> unusualEntries = new HashSet<>();
  final Map<String, String> corrections = new HashMap<>();
  final List<IgnorePattern> protectedText = new ArrayList<>();
  final List<Pattern> protectedWords = new ArrayList<>();
  final Set<String> protectedLines = new HashSet<>();
  boolean protectsFiles;

  /** Null for every file, and for words that are in no file. */
  private final @Nullable Predicate<Path> scope;

  WordSettings(@Nullable Predicate<Path> scope) {
    this.scope = scope;
  }

  public static WordSettings of(List<String> words) {
    WordSettings settings = new WordSettings(null);
    settings.words.addAll(words);
    for (String word : words) {
      for (int at = 1; at < word.length(); at++) {
        if (!Character.isLowerCase(word.charAt(at)) || word.charAt(0) == '_') {
          settings.unusualEntries.add(word);
          break;
        }
      }
    }
    return settings;
  }

  static WordSettings protecting(Predicate<Path> files) {
    WordSettings settings = new WordSettings(files);
    settings.protectsFiles = true;
    return settings;
  }

  /** Adds words that are accepted in any case, as the other checkers accept theirs. */
  void acceptInAnyCase(Collection<String> accepted) {
    listed.addAll(accepted);
    for (String word : accepted) {
      words.add(word);
      words.add(word.toLowerCase(Locale.ROOT));
    }
  }

  /** Takes an absolute path, or null for no file. */
  public boolean appliesTo(@Nullable Path file) {
    return scope == null || (file != null && scope.test(file));
  }

  public List<String> words() {
    return words;
  }

  /** Returns the entries of a word list that are no plain words: names in code, and phrases. */
  public Set<String> unusualEntries() {
    return unusualEntries;
  }

  /** Returns the identifiers that are accepted whole, though their parts are not. */
  public Set<String> identifiers() {
    return identifiers;
  }

  /** Returns the project's own correction of a word in lower case, or null. */
  public @Nullable String correctionOf(String word) {
    return corrections.get(word);
  }

  /** Returns whether the other checker leaves these files alone. */
  public boolean protectsFiles() {
    return protectsFiles;
  }

  /** Returns the patterns of text that the other checker leaves alone. */
  public List<IgnorePattern> protectedText() {
    return protectedText;
  }

  public boolean protects(String word, String line) {
    return protectedLines.contains(line.strip())
        || protectedWords.stream().anyMatch(pattern -> pattern.matcher(word).find());
  }
}
