package org.bloomspell.suggest;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.WordRules;

/**
 * The likely typing errors of a language that has no learned costs: its dictionary's hints, and its
 * keyboard.
 */
final class HintedEdits {
  private static final int RELATED_LETTER = 300;
  private static final int ANOTHER_VOWEL = 800;

  /** Besides its table's cost, a rule that touches one letter fits too many words to be trusted. */
  private static final int SHORT_CONFUSION = 100;

  private static final String VOWELS = "aeiouy аеиоуыэюя";
  private static final Pattern MAPPED = Pattern.compile("\\(([^)]+)\\)|.");

  private final List<EditRules.Rule> rules = new ArrayList<>();

  private final Keyboard keyboard;

  private HintedEdits(String language) {
    keyboard = Keyboard.of(language);
    rules.addAll(keyboard.rules());
  }

  static EditRules of(Locale language, List<String> hints) {
    HintedEdits edits = new HintedEdits(language.getLanguage());
    for (String hint : hints) {
      String[] fields = Entry.fold(WordRules.normalize(hint)).split(" ", -1);
      switch (fields[0]) {
        case "rep" -> edits.addConfusion(fields[1], fields[2]);
        case "map" -> edits.addGroup(mapped(fields[1]), RELATED_LETTER);
        case "key" ->
            Arrays.stream(fields[1].split("\\|", -1))
                .forEach(row -> edits.rules.addAll(new Keyboard(List.of(row)).rules()));
        default -> {}
      }
    }
    return edits.compile(!hints.contains("NOSPLITSUGS"));
  }

  private EditRules compile(boolean splits) {
    String letters = alphabet();
    for (String vowels : VOWELS.split(" ", -1)) {
      addGroup(vowels.chars().mapToObj(c -> String.valueOf((char) c)).toList(), ANOTHER_VOWEL);
    }
    return new EditRules(
        letters, EditRules.compile(letters, rules), false, EditCosts.UNAIDED, keyboard, splits);
  }

  private void addGroup(List<String> spellings, int cost) {
    spellings.forEach(typed -> spellings.forEach(meant -> add(typed, meant, cost)));
  }

  private void addConfusion(String typed, String meant) {
    int cost = Costs.SOUND + (typed.length() == 1 && meant.length() == 1 ? SHORT_CONFUSION : 0);
    add(typed, (typed.startsWith("^") ? "^" : "") + meant + (typed.endsWith("$") ? "$" : ""), cost);
  }

  private void add(String typed, String meant, int cost) {
    if (!typed.equals(meant)
        && typed.length() <= EditRules.LONGEST_TYPED
        && !(typed + meant).contains("_")) {
      rules.add(new EditRules.Rule(typed, meant, cost));
    }
  }

  /** The trie has room for so many letters; those that most rules use get it. */
  private String alphabet() {
    Map<Integer, Integer> uses = new TreeMap<>();
    rules.forEach(
        rule -> (rule.typed() + rule.meant()).chars().forEach(c -> uses.merge(c, 1, Integer::sum)));
    uses.put((int) '^', Integer.MAX_VALUE);
    uses.put((int) '$', Integer.MAX_VALUE);
    StringBuilder letters = new StringBuilder();
    uses.entrySet().stream()
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .limit(EditRules.MAX_SYMBOLS)
        .forEach(use -> letters.appendCodePoint(use.getKey()));
    return letters.toString();
  }

  /** Splits a MAP line into its letters, and its groups of letters in brackets. */
  private static List<String> mapped(String line) {
    List<String> members = new ArrayList<>();
    for (Matcher found = MAPPED.matcher(line); found.find(); ) {
      members.add(requireNonNullElse(found.group(1), found.group()));
    }
    return members;
  }
}
