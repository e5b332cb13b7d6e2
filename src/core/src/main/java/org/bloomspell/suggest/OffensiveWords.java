package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.bloomspell.io.Resources;

/** The slurs and obscenities of a language. */
public final class OffensiveWords {
  private static final Map<String, OffensiveWords> BY_LANGUAGE = new ConcurrentHashMap<>();

  private final Set<String> whole = new HashSet<>();
  private final List<String> starts = new ArrayList<>();
  private final List<String> endings = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();

  private OffensiveWords(String language) {
    for (String line : Resources.lines(OffensiveWords.class, "suggest/never-offered.txt")) {
      String[] fields = line.split(" ", -1);
      for (int i = 1;
          i < fields.length && (language.isEmpty() || language.equals(fields[0]));
          i++) {
        boolean before = fields[i].startsWith("*");
        boolean after = fields[i].endsWith("*");
        (before ? (after ? parts : endings) : (after ? starts : whole))
            .add(fields[i].replace("*", ""));
      }
    }
  }

  /** Returns one language's list, or all of them where the language is unknown. */
  public static OffensiveWords forLanguage(Locale locale) {
    return BY_LANGUAGE.computeIfAbsent(locale.getLanguage(), OffensiveWords::new);
  }

  /** Returns whether any word of a suggestion is on the list. */
  public boolean covers(String suggestion) {
    String text = Entry.fold(suggestion);
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || " -'".indexOf(text.charAt(end)) >= 0) {
        if (coversWord(text.substring(start, end))) {
          return true;
        }
        start = end + 1;
      }
    }
    return false;
  }

  private boolean coversWord(String word) {
    if (whole.contains(word)
        || (word.endsWith("s") && whole.contains(word.substring(0, word.length() - 1)))) {
      return true;
    }
    return any(starts, word::startsWith)
        || any(endings, word::endsWith)
        || any(parts, word::contains);
  }

  private static boolean any(List<String> patterns, Predicate<String> test) {
    for (String pattern : patterns) {
      if (test.test(pattern)) {
        return true;
      }
    }
    return false;
  }
}
