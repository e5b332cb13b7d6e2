package org.bloomspell.cli.check;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * The uses of each word that a review has yet to reach, and the corrections chosen for them all.
 */
final class WordGroups {
  private static final int MOST_SHOWN = 10;

  private final Map<String, Deque<Misspelling>> waiting = new HashMap<>();
  private final Map<String, String> everywhere = new HashMap<>();
  private final Set<String> shown = new HashSet<>();

  private static String key(Misspelling found) {
    return found.word().toLowerCase(Locale.ROOT);
  }

  void add(Misspelling found) {
    waiting.computeIfAbsent(key(found), word -> new ArrayDeque<>()).add(found);
  }

  /** Takes the findings in the order in which they were added. */
  void reach(Misspelling found) {
    waiting.getOrDefault(key(found), new ArrayDeque<>()).poll();
  }

  /** Lists the later uses of a word, the first time that it is asked about. */
  void showOthers(Misspelling found, Output out) {
    Deque<Misspelling> others = waiting.getOrDefault(key(found), new ArrayDeque<>());
    if (others.isEmpty() || !shown.add(key(found))) {
      return;
    }
    out.line("    " + NumberFormats.counted(others.size(), "more use") + ":");
    // Those that need care come first, so that none is hidden by the limit.
    others.stream()
        .sorted(Comparator.comparing(other -> other.whyNotFixed().isEmpty()))
        .limit(MOST_SHOWN)
        .forEach(
            other -> {
              Misspelling.Excerpt line = other.excerpt();
              String text =
                  (line.before() + line.written() + line.after()).strip().replace('\t', ' ');
              out.line(Output.visible("      " + other.file() + ":" + other.line() + ": " + text));
              other
                  .whyNotFixed()
                  .filter(why -> !found.whyNotFixed().equals(Optional.of(why)))
                  .ifPresent(why -> out.line("        Take care: " + Output.visible(why) + "."));
            });
    if (others.size() > MOST_SHOWN) {
      out.line("      and " + NumberFormats.whole(others.size() - MOST_SHOWN) + " more");
    }
    out.line("    Add ! to change them all, as in 1! or t!");
  }

  void correctEverywhere(Misspelling found, String word) {
    everywhere.put(
        key(found),
        Character.isUpperCase(found.word().charAt(0)) && found.suggestions().contains(word)
            ? word.toLowerCase(Locale.ROOT)
            : word);
  }

  /** Returns the correction chosen for all uses of a word, with this one's capitals, or null. */
  @Nullable String correctionOf(Misspelling found) {
    String word = everywhere.get(key(found));
    if (word == null) {
      return null;
    }
    String cased = Capitals.like(found.word(), word, WordRules.of(false, Locale.ROOT));
    return found.suggestions().stream().filter(word::equalsIgnoreCase).findFirst().orElse(cased);
  }
}
