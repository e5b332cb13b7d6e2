package org.bloomspell.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.text.WordRules;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;

/** A list's words and a near-miss typo for each, both shuffled. */
final class Workload {
  final String[] words;
  final String[] typos;

  Workload(Path list) throws IOException {
    this(read(list));
  }

  private static Set<String> read(Path list) throws IOException {
    Set<String> distinct = new LinkedHashSet<>();
    try (InputStream in = Files.newInputStream(list)) {
      WordList.read(
          ListSource.of(list, in),
          ListOptions.defaults(),
          ListTarget.ofWords((word, count) -> distinct.add(word), WordRules.of(false, Locale.ROOT)),
          share -> {});
    }
    return distinct;
  }

  Workload(Set<String> distinct) {
    Random random = new Random(1);
    List<String> misses = new ArrayList<>();
    for (String word : distinct) {
      StringBuilder typo = new StringBuilder(word);
      typo.setCharAt(random.nextInt(word.length()), letter(random));
      while (distinct.contains(typo.toString())) {
        typo.insert(random.nextInt(typo.length() + 1), letter(random));
      }
      misses.add(typo.toString());
    }
    List<String> hits = new ArrayList<>(distinct);
    Collections.shuffle(hits, random);
    Collections.shuffle(misses, random);
    words = copies(hits);
    typos = copies(misses);
  }

  /**
   * Lays the strings out in the order asked, as a parser would. Left scattered, they cost every
   * contender the same two cache misses, until a collection happens to sort them.
   */
  private static String[] copies(List<String> keys) {
    return keys.stream().map(key -> new String(key.toCharArray())).toArray(String[]::new);
  }

  private static char letter(Random random) {
    return (char) ('a' + random.nextInt(26));
  }
}
