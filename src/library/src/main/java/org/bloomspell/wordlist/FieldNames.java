package org.bloomspell.wordlist;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
  private static final Pattern COUNTS =
      Pattern.compile(
          "n|.*((?<!dis|ac)count(?![ry])|freq|fréq|frec|occurr|anzahl|häufig|частот|permillion|probab).*|hits|total|uses|weight|score");
  private static final Pattern OTHER_NUMBERS =
      Pattern.compile(
          "|id|no|nr|row|index|rank|rang|length|year|age|code|sku|.*(price|preis|prix|precio|cost|amount|discount|account).*");
  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

  private FieldNames() {}

  /** Returns the index of the name that means "word", or −1. */
  static int word(List<String> names) {
    int index = find(names, WORDS::contains);
    return index >= 0 ? index : find(names, LESSER_WORDS::contains);
  }

  /** Returns the index of the name that means "count", or −1. */
  static int count(List<String> names) {
    return find(names, name -> COUNTS.matcher(name).matches());
  }

  static boolean isCount(String name) {
    return COUNTS.matcher(plain(name)).matches();
  }

  static boolean isOtherNumber(String name) {
    return OTHER_NUMBERS.matcher(plain(name)).matches();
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
