package org.bloomspell.wordlist.hunspell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.text.WordRules;

/** Finds the affixes of a flag that may fit a word, by the word's outermost letter. Thread-safe. */
final class AffixIndex {
  private final Map<Character, List<Affix>> byFlag;
  private final boolean suffix;
  private final Map<Integer, List<Affix>> byFlagAndLetter = new ConcurrentHashMap<>();

  /** The elided words that prefixes stand for, in order. */
  private final List<String> elisions;

  /**
   * Indexes one end's affixes.
   *
   * @param eliding whether to set elided words apart, in place of multiplying them out
   */
  AffixIndex(Map<Character, List<Affix>> byFlag, boolean suffix, boolean eliding) {
    this.byFlag = byFlag;
    this.suffix = suffix;
    this.elisions =
        byFlag.values().stream()
            .flatMap(List::stream)
            .map(AffixIndex::elision)
            .filter(word -> eliding && !word.isEmpty())
            .distinct()
            .sorted()
            .toList();
  }

  /** Returns l' for a prefix that adds it, and at most gives the next letter a capital. */
  private static String elision(Affix prefix) {
    String add = WordRules.normalize(prefix.add());
    int end = add.indexOf('\'') + 1;
    return end > 1 && add.substring(end).equalsIgnoreCase(prefix.strip())
        ? add.substring(0, end)
        : "";
  }

  boolean isSuffix() {
    return suffix;
  }

  List<String> elisions(BitSet numbers) {
    return numbers.stream().mapToObj(elisions::get).toList();
  }

  List<Affix> near(char flag, String word) {
    List<Affix> all = byFlag.get(flag);
    if (all == null || word.isEmpty()) {
      return List.of();
    }
    char letter = word.charAt(suffix ? word.length() - 1 : 0);
    List<Affix> near = byFlagAndLetter.get((flag << Character.SIZE) | letter);
    if (near == null) {
      near = grouped(all.stream().filter(affix -> affix.mayFit(letter, suffix)).toList());
      byFlagAndLetter.put((flag << Character.SIZE) | letter, near);
    }
    return near;
  }

  /** Makes one rule of the elisions that differ in nothing else. */
  private List<Affix> grouped(List<Affix> affixes) {
    List<Affix> rules = new ArrayList<>();
    Map<List<Object>, Affix> groups = new LinkedHashMap<>();
    for (Affix affix : affixes) {
      int number = elisions.isEmpty() ? -1 : elisions.indexOf(elision(affix));
      List<String> condition = affix.condition().size() > 1 ? affix.condition() : List.of();
      if (number < 0) {
        rules.add(affix);
      } else {
        groups
            .computeIfAbsent(
                List.of(affix.cross(), affix.flags(), condition),
                key ->
                    new Affix(
                        affix.flag(),
                        affix.cross(),
                        "",
                        "",
                        affix.flags(),
                        condition,
                        new BitSet()))
            .elided()
            .set(number);
      }
    }
    rules.addAll(groups.values());
    return rules;
  }
}
