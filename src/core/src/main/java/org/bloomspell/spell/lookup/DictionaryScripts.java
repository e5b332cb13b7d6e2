package org.bloomspell.spell.lookup;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/** Detects which scripts a dictionary is written in, which its filter cannot say. */
final class DictionaryScripts {
  /** Fewer letters than this are strays, as the π of an English list is. */
  private static final int MIN_LETTERS = 15;

  private DictionaryScripts() {}

  /** Goes by the language's own name for itself, else by its letters, else takes every script. */
  static Set<Character.UnicodeScript> of(Locale language, Supplier<@Nullable BitSet> alphabet) {
    if (language.getLanguage().equals("en")) {
      return Set.of(Character.UnicodeScript.LATIN);
    }
    String name = language.getDisplayLanguage(language);
    if (!name.isEmpty()
        && (name.charAt(0) >= 0x80 || !name.equals(language.getDisplayLanguage(Locale.ENGLISH)))
        && !Letters.isUnspaced(name.codePointAt(0))) {
      return Set.of(Character.UnicodeScript.of(name.codePointAt(0)));
    }
    BitSet used = alphabet.get();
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
