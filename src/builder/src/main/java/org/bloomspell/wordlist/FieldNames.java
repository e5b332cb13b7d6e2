package org.bloomspell.wordlist;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bloomspell.text.WordRules;

/** What people call the word and the count, in table headers and JSON records. */
final class FieldNames {
  private static final Set<String> WORDS =
      Set.of(
          "word",
          "words",
          "wordform",
          "form",
          "term",
          "terms",
          "token",
          "headword",
          "spelling",
          "ngram",
          "unigram",
          "password",
          "wort",
          "wörter",
          "mot",
          "mots",
          "palabra",
          "parola",
          "palavra",
          "woord",
          "słowo",
          "слово",
          "kelime");
  private static final Set<String> LESSER_WORDS = Set.of("lemma", "entry", "keyword", "vocabulary");
  private static final Pattern PHRASES =
      Pattern.compile(
          "(search|product|item)?(query|queries|title|phrase|sentence)s?|(search|product|item)(term|name|text)s?|search|text");
  private static final Pattern COUNTS =
      Pattern.compile(
          "n|.*((?<!dis|ac)count(?![ry])|freq|fréq|frec|occurr|anzahl|häufig|частот|permillion|probab|logprob).*|hits|searches|total|uses|weight|score|zipf|logp");
  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

  private FieldNames() {}

  /** Returns the index of the name that means "word", or −1. */
  static int word(List<String> names) {
    int index = find(names, WORDS::contains);
    return index >= 0 ? index : find(names, LESSER_WORDS::contains);
  }

  /**
   * Returns the index of the name that says what a list holds, or −1. Phrases may be under a name
   * such as "query" too. A log has many such columns, so there the name must be the only one.
   */
  static int entry(List<String> names, boolean phrases) {
    if (!phrases) {
      return word(names);
    }
    List<Integer> named =
        IntStream.range(0, names.size())
            .filter(i -> namesEntries(names.get(i), true))
            .boxed()
            .toList();
    return named.size() == 1 ? named.get(0) : -1;
  }

  static boolean namesEntries(String name, boolean phrases) {
    return word(List.of(name)) == 0 || (phrases && PHRASES.matcher(plain(name)).matches());
  }

  /** Returns the index of the name that means "count", or −1. */
  static int count(List<String> names) {
    return find(names, name -> COUNTS.matcher(name).matches());
  }

  static boolean isCount(String name) {
    return COUNTS.matcher(plain(name)).matches();
  }

  /** Returns the index that the user's choice names or numbers, or −1. */
  static int chosen(List<String> names, String choice) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(choice.strip())) {
        return i;
      }
    }
    int number = choice.matches("\\d{1,9}") ? Integer.parseInt(choice) : 0;
    return number <= names.size() ? number - 1 : -1;
  }

  /** Returns what a user writes to choose a field: its name if that leads to it, or its number. */
  static String choiceOf(List<String> names, int index) {
    String name = names.get(index);
    return !name.isEmpty() && chosen(names, name) == index ? name : String.valueOf(index + 1);
  }

  private static int find(List<String> names, Predicate<String> test) {
    for (int i = 0; i < names.size(); i++) {
      if (test.test(plain(names.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  private static String plain(String name) {
    return NOT_LETTERS.matcher(WordRules.normalize(name)).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
