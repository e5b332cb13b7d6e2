package org.bloomspell.suggest;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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

  /** Spellings that sound nearly the same in most languages: with and without voice, and x. */
  private static final String ALIKE = "b:p d:t g:k v:f z:s x:ks б:п д:т г:к в:ф з:с ж:ш";

  private static final int NEAR_SOUND = 700;

  /** A sound that has more spellings than this in a PHONE table, as a vowel has, says little. */
  private static final int MOST_SPELLINGS = 12;

  /** A PHONE rule has letters, and then conditions. Each hyphen gives back one of the letters. */
  private static final Pattern SPOKEN = Pattern.compile("([^-(<^$0-9]+)(\\([^)]*\\))?(-*).*");

  private static final Pattern MAPPED = Pattern.compile("\\(([^)]+)\\)|.");

  private final List<EditRules.Rule> rules = new ArrayList<>();

  private final Keyboard keyboard;
  private final Map<String, Set<String>> spellingsBySound = new TreeMap<>();

  private HintedEdits(String language) {
    keyboard = Keyboard.of(language);
    rules.addAll(keyboard.rules());
    add("", "'", Costs.ACCENT);
    add("", "-", Costs.ACCENT);
    for (String pair : ALIKE.split(" ", -1)) {
      addGroup(List.of(pair.split(":", -1)), NEAR_SOUND);
    }
  }

  static EditRules of(Locale language, List<String> hints) {
    HintedEdits edits = new HintedEdits(language.getLanguage());
    for (String hint : hints) {
      String[] fields = Entry.fold(WordRules.normalize(hint)).split(" ", -1);
      switch (fields[0]) {
        case "rep" -> edits.addConfusion(fields[1], fields[2]);
        case "phone" -> edits.addSpelling(fields[1], fields[2]);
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
    for (Set<String> spellings : spellingsBySound.values()) {
      addGroup(spellings.size() <= MOST_SPELLINGS ? List.copyOf(spellings) : List.of(), NEAR_SOUND);
    }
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
    // If ch is written for k, it is written for g too.
    for (String pair : ALIKE.split(" ", -1)) {
      String[] sides = pair.split(":", -1);
      if (typed.length() == 1 && meant.length() > 1 && sides[1].startsWith(typed)) {
        addGroup(List.of(sides[0], meant + sides[1].substring(1)), NEAR_SOUND);
      }
    }
  }

  private void addSpelling(String pattern, String sound) {
    Matcher rule = SPOKEN.matcher(pattern);
    int length =
        rule.matches()
            ? rule.group(1).length() + (rule.group(2) == null ? 0 : 1) - rule.group(3).length()
            : 0;
    if (length > 0 && length <= rule.group(1).length()) {
      spellingsBySound
          .computeIfAbsent(sound, none -> new TreeSet<>())
          .add(rule.group(1).substring(0, length));
    }
  }

  private void add(String typed, String meant, int cost) {
    if (!typed.equals(meant)
        && typed.length() <= EditRules.LONGEST_TYPED
        && !(typed + meant).contains("_")) {
      rules.add(new EditRules.Rule(typed, meant, cost));
    }
  }

  /** The trie's alphabet is limited, so it takes the letters that most rules use. */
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
