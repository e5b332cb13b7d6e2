package org.bloomspell.check.typos;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.settings.WordSettings;
import org.bloomspell.text.Passage;

/**
 * Drops the findings that a word list has exactly as they are reported, or whose whole identifier
 * it has. A dictionary would not accept those, since it sees one word at a time.
 */
final class ListedFindings {
  private static final int LONGEST_NAME = 200;

  private ListedFindings() {}

  static List<Misspelling> dropFrom(List<Misspelling> all, Document document, Passage passage) {
    List<Misspelling> found = all;
    for (WordSettings settings : document.wordSettings()) {
      if (!found.isEmpty() && !settings.unusualEntries().isEmpty()) {
        found =
            found.stream()
                .filter(each -> !isListed(each, passage, settings.unusualEntries()))
                .toList();
      }
    }
    return found;
  }

  private static boolean isListed(Misspelling found, Passage passage, Set<String> entries) {
    char[] text = passage.characters();
    int start = (int) (found.offset() - passage.offset());
    int end = start + found.length();
    while (start > 0 && end - start < LONGEST_NAME && isInName(text[start - 1])) {
      start--;
    }
    while (end < text.length && end - start < LONGEST_NAME && isInName(text[end])) {
      end++;
    }
    return entries.contains(passage.text(start, end))
        || entries.contains(found.word())
        || entries.contains(found.word().toLowerCase(Locale.ROOT));
  }

  private static boolean isInName(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
