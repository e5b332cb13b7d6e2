package org.bloomspell.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How a word becomes a key, and which keys answer for it. docs/file-format.md specifies both. */
public final class WordRules {
  private static final String[] LIGATURES = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};

  /** Composing takes quadratic time in a run of marks, and no list holds a longer word. */
  private static final int LONGEST_COMPOSED = 4096;

  private final boolean verbatim;
  private final boolean ignoreCase;
  private final Locale casing;

  private WordRules(boolean verbatim, boolean ignoreCase, Locale language) {
    this.ignoreCase = ignoreCase;
    this.verbatim = verbatim;
    boolean turkic = language.getLanguage().equals("tr") || language.getLanguage().equals("az");
    this.casing = turkic ? Locale.forLanguageTag("tr") : Locale.ROOT;
  }

  public static WordRules of(boolean verbatim, Locale language) {
    return new WordRules(verbatim, false, language);
  }

  /** Returns the same rules, under which every case of a word has one key. */
  public WordRules ignoringCase() {
    return new WordRules(verbatim, true, casing);
  }

  public boolean ignoresCase() {
    return ignoreCase;
  }

  public boolean isVerbatim() {
    return verbatim;
  }

  public String key(String word) {
    String key = verbatim ? word : normalize(word);
    if (!ignoreCase || isPlainLowerCase(key)) {
      return key;
    }
    // Upper-casing makes ß equal to ss, and lower-casing makes ẞ equal to ß, so both are needed.
    String folded =
        key.toLowerCase(casing).toUpperCase(casing).toLowerCase(casing).replace('ς', 'σ');
    return verbatim ? folded : normalize(folded);
  }

  /**
   * Returns a word as suggestions spell it. That is its key, unless the key has lost letters such
   * as ß.
   */
  public String spelling(String word) {
    if (!ignoreCase) {
      return key(word);
    }
    return verbatim ? lowerFrom(word, 0) : lower(normalize(word));
  }

  /**
   * Returns a word for a word graph, which keeps its capitals if lowering each gives its spelling
   * back.
   */
  public String asListed(String word) {
    String spelled = spelling(word);
    if (!ignoreCase) {
      return spelled;
    }
    String listed = verbatim ? word : normalize(word);
    boolean same = listed.length() == spelled.length();
    for (int i = 0; same && i < listed.length(); i++) {
      same = Character.toLowerCase(listed.charAt(i)) == spelled.charAt(i);
    }
    return same ? listed : spelled;
  }

  /** Returns a word in the one spelling that keys use. */
  public static String normalize(String word) {
    if (isSettled(word)) {
      return word;
    }
    StringBuilder plain = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (Letters.isApostrophe(c)) {
        plain.append('\'');
      } else if (Letters.isHyphen(c)) {
        plain.append('-');
      } else if (c >= 'ﬀ' && c <= 'ﬆ') {
        plain.append(LIGATURES[c - 'ﬀ']);
      } else if (c == 'Ĳ' || c == 'ĳ') {
        plain.append(c == 'Ĳ' ? "IJ" : "ij");
      } else if (!Letters.isInvisible(c)) {
        plain.append(c);
      }
    }
    return compose(plain.toString());
  }

  /** Returns whether a set of keys answers for a word. Takes at most three lookups. */
  public boolean isKnown(String word, Predicate<String> keys) {
    String key = key(word);
    if (keys.test(key)) {
      return true;
    }
    if (isPlainLowerCase(key)) {
      return false;
    }
    for (String form : otherForms(key)) {
      if (keys.test(form)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the keys, besides a key itself, that a writer may have capitalised to get it. */
  public List<String> otherForms(String key) {
    if (verbatim || ignoreCase || key.length() > LONGEST_COMPOSED || isPlainLowerCase(key)) {
      return List.of();
    }
    String lower = lower(key);
    if (lower.equals(key)) {
      return List.of();
    }
    int first = Character.charCount(key.codePointAt(0));
    String title = compose(key.substring(0, first) + lowerFrom(key, first));
    if (title.equals(key)) {
      return List.of(lower);
    }
    if (!upper(key).equals(key)) {
      return List.of();
    }
    return title.equals(lower) ? List.of(lower) : List.of(lower, title);
  }

  /** Emits a key, and its {@linkplain #storedCapitals form in capitals} if it needs one. */
  public void forEachStoredKey(String key, Consumer<String> store) {
    store.accept(key);
    String capitals = storedCapitals(key);
    if (capitals != null) {
      store.accept(capitals);
    }
  }

  /** Returns a key's all-capitals form where a lookup could not trace that back, or else null. */
  public @Nullable String storedCapitals(String key) {
    if (verbatim || ignoreCase || isPlainLowerCase(key)) {
      return null;
    }
    String upper = normalize(upper(key)); // The capital of ŉ holds an apostrophe.
    return upper.equals(key) || otherForms(upper).contains(key) ? null : upper;
  }

  public String upper(String key) {
    return compose(key.toUpperCase(casing));
  }

  public String lower(String key) {
    return compose(lowerFrom(key, 0));
  }

  /** Returns a word with its first letter a capital, and the rest as it is. */
  public String capitalize(String word) {
    int first = Character.charCount(word.codePointAt(0));
    return upper(word.substring(0, first)) + word.substring(first);
  }

  /** Languages disagree on where a word's final sigma is, so the rule here is explicit. */
  private String lowerFrom(String key, int from) {
    String tail = key.substring(from);
    if (key.length() > 1 && tail.endsWith("Σ")) {
      tail = tail.substring(0, tail.length() - 1) + 'ς';
    }
    return tail.replace('Σ', 'σ').toLowerCase(casing);
  }

  private static String compose(String text) {
    return text.length() > LONGEST_COMPOSED || isSettled(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns whether a text has only Latin and Cyrillic letters that keys leave as they are. */
  private static boolean isSettled(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80 && (c == 0xAD || c == 'Ĳ' || c == 'ĳ' || (c >= 0x250 && !isCyrillic(c)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCyrillic(char c) {
    return c >= 0x400 && c < 0x460;
  }

  /** Returns whether a key has no capitals, and would come back as it is from having them. */
  private static boolean isPlainLowerCase(String key) {
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      boolean plain =
          c < 0x80
              ? (c >= 'a' && c <= 'z') || c == '-' || c == '\''
              : (c < 0x17F || isCyrillic(c))
                  && c >= 0xE0
                  && c != 'ı'
                  && c != 'ŉ'
                  && Character.isLowerCase(c);
      if (!plain) {
        return false;
      }
    }
    return true;
  }

  /** Returns some text as it is written, normalised and then in lower case. */
  public String normalizeToLower(String written) {
    return lower(normalize(written));
  }
}
