package org.bloomspell.wordlist.hunspell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.Ribbon;
import org.bloomspell.filter.internal.RibbonBuilder;
import org.bloomspell.format.internal.Header;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.lexicon.FormRoles;
import org.bloomspell.lexicon.Mark;
import org.bloomspell.lexicon.Roles;
import org.bloomspell.lexicon.Stem;
import org.bloomspell.spell.stems.AffixStripper;
import org.bloomspell.spell.stems.AffixTable;
import org.bloomspell.spell.stems.StemTable;
import org.bloomspell.spell.stems.Stems;
import org.bloomspell.spell.stems.TextPool;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/** Packs a Hunspell dictionary without expanding it. */
public final class StemsBuilder {
  /** Corrections try only this many of the commonest letters. */
  private static final int MOST_LETTERS = 90;

  /** About this many words are looked up after the build, to refuse rules that are too slow. */
  private static final int SAMPLE = 300;

  private final StemList list;
  private final boolean decomposed;
  private final List<Affix> prefixes;
  private final List<Affix> suffixes;
  private final Map<String, List<String>> entries = new LinkedHashMap<>();
  private final List<String> rules = new ArrayList<>();

  public StemsBuilder(StemList list, WordRules wordRules) {
    this.list = list;
    decomposed =
        list.suffixes().stream()
            .anyMatch(suffix -> suffix.add().chars().anyMatch(c -> c >= 0x1100 && c < 0x1200));
    prefixes = sorted(list.prefixes(), false);
    suffixes = sorted(list.suffixes(), true);
    list.stems().forEach(stem -> addEntry(spelling(stem.word()), stem.flags()));
    for (Stem stem : list.stems()) {
      String word = spelling(stem.word());
      List<String> forms = wordRules.otherForms(wordRules.upper(word));
      if (!decomposed
          && !forms.isEmpty()
          && !forms.contains(word)
          && !wordRules.lower(word).equals(word)) {
        addEntry(forms.get(forms.size() - 1), stem.flags() + Stems.ONLY_IN_CAPITALS);
      }
    }
    for (String line : list.rules()) {
      String[] fields = line.split(" ", -1);
      // Korean lists the letters of every syllable, which the spelling gives anyway.
      if (!(decomposed && fields[0].equals("ICONV") && spelling(fields[1]).equals(fields[2]))) {
        rules.add(line);
      }
    }
    if (decomposed) {
      rules.add(Stems.DECOMPOSED);
    }
    if (entries.keySet().stream().anyMatch(word -> word.indexOf(' ') >= 0)) {
      rules.add(Stems.PHRASES);
    }
    rules.add(Stems.LETTERS + letters());
  }

  private String spelling(String text) {
    String key = WordRules.normalize(text);
    return decomposed ? Normalizer.normalize(key, Normalizer.Form.NFD) : key;
  }

  /** The order of flags has no meaning, and sorting them lets more stems share one set. */
  private static String sorted(String flags) {
    char[] all = flags.toCharArray();
    Arrays.sort(all);
    return new String(all);
  }

  private void addEntry(String word, String flags) {
    List<String> known = entries.computeIfAbsent(word, key -> new ArrayList<>(1));
    if (!known.contains(sorted(flags))) {
      known.add(sorted(flags));
    }
  }

  private List<Affix> sorted(List<Affix> affixes, boolean suffix) {
    return affixes.stream()
        .map(
            affix ->
                new Affix(
                    affix.flag(),
                    affix.cross(),
                    spelling(affix.strip()),
                    spelling(affix.add()),
                    sorted(affix.flags()),
                    affix.condition().stream()
                        .map(letters -> letters.replace('’', '\'').replace('ʼ', '\''))
                        .toList(),
                    affix.elided()))
        .distinct()
        .sorted(AffixTable.order(suffix))
        .toList();
  }

  private String letters() {
    int[] uses = new int[Character.MAX_VALUE + 1];
    Stream.concat(
            entries.keySet().stream(),
            Stream.concat(prefixes.stream(), suffixes.stream()).map(Affix::add))
        .flatMapToInt(String::chars)
        .filter(c -> Character.isLetter(c) || Letters.isMark(c) || c == '\'' || c == '\u200C')
        .forEach(c -> uses[Character.toLowerCase((char) c)]++);
    String all = TextPool.commonestFirst(uses);
    return all.substring(0, Math.min(MOST_LETTERS, all.length()));
  }

  /** Returns the stems that may be suggested as they stand. */
  public List<String> bareWords() {
    List<String> words = new ArrayList<>();
    FormRoles roles = new FormRoles(rules);
    List<Mark> hiding =
        List.of(
            Mark.NEEDAFFIX,
            Mark.ONLYINCOMPOUND,
            Mark.FORBIDDENWORD,
            Mark.NOSUGGEST,
            Mark.SUBSTANDARD);
    entries.forEach(
        (word, all) -> {
          if (all.get(0).indexOf(Stems.ONLY_IN_CAPITALS) < 0
              && hiding.stream().noneMatch(mark -> roles.has(all.get(0), mark))) {
            words.add(WordRules.normalize(word));
          }
        });
    return words;
  }

  /** Returns the directives that go with the stems. */
  public List<String> rules() {
    return List.copyOf(rules);
  }

  /** Takes the most that the chance may be of a false positive in all of one word's lookups. */
  public Stems build(double epsilon) throws BadInputException {
    Set<String> texts = new HashSet<>();
    entries.values().forEach(texts::addAll);
    Stream.concat(prefixes.stream(), suffixes.stream())
        .forEach(affix -> texts.addAll(textsOf(affix)));
    BitWriter out = new BitWriter();
    TextPool pool = TextPool.write(texts, out);
    for (List<Affix> affixes : List.of(prefixes, suffixes)) {
      out.writeNumber(affixes.size());
      for (Affix affix : affixes) {
        out.write(affix.flag(), Character.SIZE);
        out.write(affix.cross() ? 1 : 0, 1);
        textsOf(affix).forEach(text -> pool.writeText(text, out));
      }
    }
    writeTable(entries, epsilon / AffixStripper.MAX_LOOKUPS, pool, out);
    Stems stems =
        new Stems(
            rules,
            new Header(Header.STEMS, 0, 0, 0, out.size(), list.stems().size(), 0, epsilon, 0, ""),
            out.bits());
    refuseEndlessWork(stems);
    return stems;
  }

  private static List<String> textsOf(Affix affix) {
    return List.of(affix.strip(), affix.add(), affix.flags(), String.join(" ", affix.condition()));
  }

  private void refuseEndlessWork(Stems stems) throws BadInputException {
    for (int i = 0; i < SAMPLE && !entries.isEmpty(); i++) {
      String word = list.stems().get((int) ((long) i * list.stems().size() / SAMPLE)).word();
      String ending = suffixes.isEmpty() ? "" : suffixes.get(i * suffixes.size() / SAMPLE).add();
      String start = prefixes.isEmpty() ? "" : prefixes.get(i * prefixes.size() / SAMPLE).add();
      Roles roles = stems.roles();
      roles.isWhole(start + word + ending, false);
      if (roles.isExhausted()) {
        throw new BadInputException(
            "its rules allow too many ways to read one word, such as "
                + start
                + word
                + ending
                + "; look for repeated or empty affixes in its .aff file");
      }
    }
  }

  /** Writes each stem's entries, so that one lookup of another word has at most some chance. */
  private static void writeTable(
      Map<String, List<String>> entries, double epsilon, TextPool texts, BitWriter out) {
    SortedMap<Long, List<String>> byHash = new TreeMap<>();
    entries.forEach((stem, flags) -> byHash.put(StemTable.HASHER.hash(stem), flags));
    Map<List<String>, Integer> classes = new LinkedHashMap<>();
    int[] values = new int[byHash.size()];
    int stem = 0;
    for (List<String> flags : byHash.values()) {
      classes.putIfAbsent(flags, classes.size());
      values[stem++] = classes.getOrDefault(flags, 0);
    }
    out.writeNumber(classes.size());
    for (List<String> each : classes.keySet()) {
      out.writeNumber(each.size() - 1);
      each.forEach(flags -> texts.writeText(flags, out));
    }
    int width = 1;
    while (width < 2 * Ribbon.MAX_WIDTH && classes.size() > Math.scalb(epsilon, width)) {
      width++;
    }
    long[] hashes = byHash.keySet().stream().mapToLong(Long::longValue).toArray();
    long[] checked = width > Ribbon.MAX_WIDTH ? hashes : new long[0];
    RibbonBuilder first = new RibbonBuilder(Math.min(width, Ribbon.MAX_WIDTH), 0, hashes, values);
    RibbonBuilder second =
        new RibbonBuilder(
            Math.max(1, width - Ribbon.MAX_WIDTH), 1, checked, new int[checked.length]);
    out.writeNumber(width - 1);
    first.writeSizes(out);
    second.writeSizes(out);
    first.write(out);
    second.write(out);
  }
}
