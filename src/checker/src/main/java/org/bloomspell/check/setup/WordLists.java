package org.bloomspell.check.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Recent;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.OtherCheckers;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.settings.WordSettings;
import org.jspecify.annotations.Nullable;

/** Reads the word lists and the other checkers' settings that apply to a file. Thread-safe. */
final class WordLists {
  private static final int REMEMBERED = 32;

  private final CheckOptions options;
  private final Consumer<Path> reading;
  private final Notices notices;
  private final WordSettings ownWords;
  private final Map<Path, List<WordSettings>> lists = Recent.map(REMEMBERED);

  WordLists(CheckOptions options, Consumer<Path> reading, Notices notices) {
    this.options = options;
    this.reading = reading;
    this.notices = notices;
    this.ownWords = WordSettings.of(options.words());
  }

  synchronized void forget() {
    lists.clear();
  }

  synchronized List<WordSettings> applyingIn(Folder folder, @Nullable Path file) {
    if (folder.broken() != null) {
      throw folder.broken();
    }
    List<WordSettings> applying = new ArrayList<>(List.of(ownWords));
    if (options.userWords() != null) {
      applying.addAll(lists.computeIfAbsent(options.userWords(), this::read));
    }
    for (Path list : folder.wordLists()) {
      for (WordSettings each : lists.computeIfAbsent(list, this::read)) {
        if (each.appliesTo(file)) {
          applying.add(each);
        }
      }
    }
    return applying;
  }

  private List<WordSettings> read(Path list) {
    watch(list);
    return list.equals(options.userWords()) || list.endsWith(WordFiles.PROJECT_FILE)
        ? List.of(WordSettings.of(Failure.about(list, () -> WordFiles.readIfPresent(list))))
        : OtherCheckers.read(list, new OtherCheckers.Listener(this::watch, notices::add));
  }

  private boolean watch(Path file) {
    reading.accept(file);
    return true;
  }
}
