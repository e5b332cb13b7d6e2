package org.bloomspell.spell.compound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bloomspell.lexicon.Syllables;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** The directives of a parts file, parsed. One that this release does not know is skipped. */
final class PartRules {
  /** Text that is replaced. A side that begins or ends with its anchor fits only that edge. */
  record Change(String from, String to, boolean atStart, boolean atEnd) {
    static Change of(String from, String to, String start, String end) {
      boolean atStart = from.length() > 1 && from.startsWith(start);
      boolean atEnd = from.length() > (atStart ? 2 : 1) && from.endsWith(end);
      return new Change(
          WordRules.normalize(from.substring(atStart ? 1 : 0, from.length() - (atEnd ? 1 : 0)))
              .replace('_', ' '),
          to.replace('_', ' '),
          atStart,
          atEnd);
    }

    boolean fits(String text, int at) {
      return text.startsWith(from, at)
          && (!atStart || at == 0)
          && (!atEnd || at + from.length() == text.length());
    }
  }

  /** Two parts that may not meet: how the left one ends, how the right one begins, and flags. */
  record Clash(String end, String leftFlag, String begin, String rightFlag) {}

  /** The longest first. */
  final List<Change> conversions = new ArrayList<>();

  final List<Change> breaks = new ArrayList<>();
  final List<Change> confusions = new ArrayList<>();
  final List<Clash> clashes = new ArrayList<>();

  /** Each a row of flags, which may end in * or ?. */
  final List<List<String>> sequences = new ArrayList<>();

  /**
   * For each elided word, as it is listed and in capitals, the classes of forms that may follow it.
   */
  final Map<String, Set<String>> elisions = new HashMap<>();

  final int shortestPart;
  final int mostParts;
  @Nullable Syllables syllables;

  private final Map<String, String> settings = new HashMap<>();

  PartRules(List<String> lines) {
    for (String line : lines) {
      List<String> fields = List.of(line.split(" ", -1));
      String first = fields.size() > 1 ? fields.get(1) : "";
      String second = fields.size() > 2 ? fields.get(2) : "";
      switch (fields.get(0)) {
        case "ICONV" -> {
          // Keys never hold what the word rules change, such as a ligature.
          if (WordRules.normalize(first).equals(first)) {
            conversions.add(Change.of(first, second, "_", "_"));
          }
        }
        case "IGNORE" -> {
          settings.put("IGNORE", first);
          first
              .chars()
              .forEach(
                  c -> conversions.add(new Change(String.valueOf((char) c), "", false, false)));
        }
        case "BREAK" -> breaks.add(Change.of(first, "", "^", "$"));
        case "REP" -> confusions.add(Change.of(first, WordRules.normalize(second), "^", "$"));
        case "CHECKCOMPOUNDPATTERN" ->
            clashes.add(
                new Clash(half(first, 0), half(first, 1), half(second, 0), half(second, 1)));
        case "COMPOUNDRULE" -> sequences.add(fields.subList(1, Math.min(fields.size(), Long.SIZE)));
        case "COMPOUNDSYLLABLE" -> syllables = Syllables.of(fields.toArray(new String[0]));
        case "ELISION" -> fields.stream().skip(2).forEach(word -> addElision(word, first));
        default -> settings.put(fields.get(0), first);
      }
    }
    // IGNORE also applies to what ICONV makes.
    for (String ignored : settings.getOrDefault("IGNORE", "").split("", -1)) {
      conversions.replaceAll(
          change ->
              new Change(
                  change.from(),
                  change.to().replace(ignored, ""),
                  change.atStart(),
                  change.atEnd()));
    }
    for (List<Change> changes : List.of(conversions, breaks, confusions)) {
      changes.removeIf(change -> change.from().isEmpty());
    }
    conversions.sort((a, b) -> b.from().length() - a.from().length());
    shortestPart = Math.max(1, number("COMPOUNDMIN", 3));
    mostParts = number("COMPOUNDWORDMAX", Integer.MAX_VALUE);
  }

  private void addElision(String word, String name) {
    for (String spelling : List.of(word, word.toUpperCase(Locale.ROOT))) {
      elisions.computeIfAbsent(spelling, key -> new LinkedHashSet<>()).add(name);
    }
  }

  private static String half(String side, int index) {
    return (side + "/").split("/", -1)[index];
  }

  boolean declares(String directive) {
    return settings.containsKey(directive);
  }

  private int number(String directive, int otherwise) {
    String value = settings.get(directive);
    return value == null ? otherwise : Integer.parseInt(value);
  }
}
