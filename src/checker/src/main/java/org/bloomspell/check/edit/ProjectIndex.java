package org.bloomspell.check.edit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bloomspell.check.files.FileWalker;
import org.bloomspell.check.files.Selection;
import org.bloomspell.check.files.SkipRules;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.Slashes;
import org.bloomspell.settings.WordFiles;
import org.jspecify.annotations.Nullable;

/**
 * Which words and digests each text file of a project may hold. It covers every file that Git does
 * not ignore, also those that are never checked, and keeps only short hashes.
 */
final class ProjectIndex {
  private static final Selection EVEN_EXCLUDED =
      new Selection(List.of("!*"), List.of(), false, false);

  /** A file changed more recently than this could change again and keep the same time stamp. */
  private static final long SETTLED_MILLIS = 2000;

  /**
   * One file's sorted keys.
   *
   * @param stamp its size and time, or empty if it must be read again
   * @param identity what its hard links share
   * @param listed the place of each file name that it lists beside a checksum
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Entry(
      String stamp,
      @Nullable Object identity,
      int[] words,
      int[] digests,
      Map<String, Integer> listed) {}

  private static final int DROPPED_BITS = 8;

  /** Says at once that no file has a word, as is so for most variants of a misspelling. */
  private final BitSet anywhere = new BitSet();

  private final Path root;
  private final Map<Path, Entry> entries = new LinkedHashMap<>();

  /** Reads the files under a folder, up to a number, except those that an earlier index has. */
  ProjectIndex(Path root, int mostFiles, Projects projects, @Nullable ProjectIndex earlier) {
    this.root = root;
    List<Path> files = list(mostFiles, projects);
    Thread asking = Thread.currentThread();
    List<Entry> read =
        files.parallelStream()
            .map(
                file -> {
                  if (asking.isInterrupted()) {
                    throw new Cancelled();
                  }
                  return read(file, earlier == null ? null : earlier.entries.get(file));
                })
            .toList();
    for (int i = 0; i < files.size(); i++) {
      entries.put(files.get(i), read.get(i));
      for (int word : read.get(i).words()) {
        anywhere.set(word >>> DROPPED_BITS);
      }
    }
  }

  private List<Path> list(int mostFiles, Projects projects) {
    List<Path> files = new ArrayList<>();
    FileWalker.walk(
        List.of(Source.of(root)),
        projects.folders(),
        EVEN_EXCLUDED,
        new FileWalker.Visitor() {
          @Override
          public void file(Source file) {
            // A checker's settings name misspellings in order to correct them.
            if (!SkipRules.holdsCheckerSettings(file.fileName())) {
              files.add(file.absolute());
            }
          }

          @Override
          public void failed(Failure unreadable) {}

          @Override
          public boolean wantsMore() {
            return files.size() < mostFiles;
          }
        });
    return files;
  }

  private Entry read(Path file, @Nullable Entry earlier) {
    String stamp = "";
    Object identity = null;
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      identity = attributes.fileKey();
      if (attributes.lastModifiedTime().toMillis() < System.currentTimeMillis() - SETTLED_MILLIS) {
        stamp = attributes.size() + " " + attributes.lastModifiedTime() + identity;
      }
    } catch (IOException expected) {
      // It has gone, and so has no text either.
    }
    if (earlier != null && !stamp.isEmpty() && stamp.equals(earlier.stamp())) {
      return earlier;
    }
    String text = WordFiles.textOrEmpty(file);
    Map<String, Integer> listed = new HashMap<>();
    IntStream digests = Digests.index(text, listed::putIfAbsent);
    listed.keySet().removeIf(name -> name.chars().allMatch(HexFormat::isHexDigit));
    IntStream words =
        IntStream.concat(new WordUses(text).keys(), new WordUses(nameOf(file)).keys());
    return new Entry(
        stamp, identity, words.sorted().toArray(), digests.sorted().toArray(), Map.copyOf(listed));
  }

  /** Returns whether it has a file, or any other in or under that file's folder. */
  boolean reaches(Path file) {
    Path folder = file.resolveSibling("");
    return entries.containsKey(file)
        || entries.keySet().stream().anyMatch(each -> each.startsWith(folder));
  }

  /** Returns a file's path in the project. */
  String nameOf(Path file) {
    return Slashes.relative(root, file);
  }

  /** Returns the files that may have a word in their text or their path. */
  List<Path> withWord(String word) {
    int key = WordUses.key(word);
    return anywhere.get(key >>> DROPPED_BITS)
        ? filesWhere(entry -> Arrays.binarySearch(entry.words(), key) >= 0)
        : List.of();
  }

  /** Returns the files that may have any of some digests. */
  List<Path> withDigest(List<String> digests) {
    int[] keys = digests.stream().flatMapToInt(Digests::keys).toArray();
    return filesWhere(
        entry ->
            entry.digests().length > 0
                && IntStream.of(keys)
                    .anyMatch(key -> Arrays.binarySearch(entry.digests(), key) >= 0));
  }

  /** Returns how many of the project's files are hard links to one. */
  int linksTo(Path file) {
    Entry own = entries.get(file);
    return own == null
        ? 1
        : filesWhere(entry -> Objects.equals(entry.identity(), own.identity())).size();
  }

  /** Returns the place of a line that lists a file beside a checksum, or null. */
  @Nullable String listingOf(Path file) {
    for (Path list : filesWhere(entry -> !entry.listed().isEmpty())) {
      Map<String, Integer> listed = requireNonNull(entries.get(list)).listed();
      String near = Slashes.relative(list.resolveSibling(""), file);
      for (String name : List.of(near, "./" + near, nameOf(file), "./" + nameOf(file))) {
        Integer index = listed.get(name);
        String text = index == null || list.equals(file) ? "" : WordFiles.textOrEmpty(list);
        if (index != null && index < text.length()) {
          return nameOf(list) + ":" + WordUses.lineOf(text, index);
        }
      }
    }
    return null;
  }

  private List<Path> filesWhere(Predicate<Entry> test) {
    List<Path> files = new ArrayList<>();
    entries.forEach(
        (file, entry) -> {
          if (test.test(entry)) {
            files.add(file);
          }
        });
    return files;
  }
}
