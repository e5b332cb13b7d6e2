package org.bloomspell.check.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/** Detects which scripts a dictionary is written in, which its filter cannot say. */
public final class DictionaryScripts {
  /** A script needs this many letters to count. A lone π does not make an English list Greek. */
  private static final int MIN_LETTERS = 15;

  private final List<Lazy<Set<Character.UnicodeScript>>> scripts = new ArrayList<>();

  public DictionaryScripts(DictionarySet dictionaries) {
    dictionaries.dictionaries().forEach(each -> scripts.add(new Lazy<>(() -> of(each))));
  }

  /** Returns whether any has words in a script. A few names in a word list do not count. */
  public boolean covers(Character.UnicodeScript script) {
    for (int i = 0; i < scripts.size(); i++) {
      if (scripts.get(i).get().contains(script)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable BitSet letters(StoredDictionary dictionary) {
    WordGraph graph = dictionary.graph();
    BitSet letters = graph == null ? new BitSet() : graph.labels();
    for (Parts each : dictionary.parts()) {
      if (each.stems() != null) {
        each.stems().letters().chars().forEach(letters::set);
      }
    }
    return letters.isEmpty() ? null : letters;
  }

  /**
   * Finds the scripts from the language's own name, or else from its letters, or else allows all.
   */
  private static Set<Character.UnicodeScript> of(StoredDictionary dictionary) {
    Locale language = dictionary.language();
    if (language.getLanguage().equals("en")) {
      return Set.of(Character.UnicodeScript.LATIN);
    }
    String name = language.getDisplayLanguage(language);
    if (!name.isEmpty()
        && (name.charAt(0) >= 0x80 || !name.equals(language.getDisplayLanguage(Locale.ENGLISH)))
        && !Letters.isUnspaced(name.codePointAt(0))) {
      return Set.of(Character.UnicodeScript.of(name.codePointAt(0)));
    }
    BitSet used = letters(dictionary);
    if (used == null) {
      return EnumSet.allOf(Character.UnicodeScript.class);
    }
    Map<Character.UnicodeScript, Long> letters =
        used.stream()
            .filter(Character::isLetter)
            .boxed()
            .collect(Collectors.groupingBy(Character.UnicodeScript::of, Collectors.counting()));
    long most = letters.values().stream().max(Long::compare).orElse(0L);
    letters.values().removeIf(count -> count < Math.min(MIN_LETTERS, most / 2));
    return letters.keySet();
  }
}
