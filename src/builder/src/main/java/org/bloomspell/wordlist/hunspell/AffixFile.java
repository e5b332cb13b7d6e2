package org.bloomspell.wordlist.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.lexicon.Affix;
import org.bloomspell.lexicon.Mark;
import org.bloomspell.lexicon.Part;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** The directives of a .aff file: those that make forms, and those that are kept for lookups. */
final class AffixFile {
  /** Directives that are kept as they are, and how many fields each has. */
  private static final Map<String, Integer> KEPT =
      Map.ofEntries(
          Map.entry("ICONV", 2),
          Map.entry("IGNORE", 1),
          Map.entry("BREAK", 1),
          Map.entry("REP", 2),
          Map.entry("MAP", 1),
          Map.entry("KEY", 1),
          Map.entry("PHONE", 2),
          Map.entry("NOSPLITSUGS", 0),
          Map.entry("CHECKSHARPS", 0),
          Map.entry("COMPOUNDMIN", 1),
          Map.entry("COMPOUNDWORDMAX", 1),
          Map.entry("CHECKCOMPOUNDDUP", 0),
          Map.entry("CHECKCOMPOUNDREP", 0),
          Map.entry("CHECKCOMPOUNDCASE", 0),
          Map.entry("CHECKCOMPOUNDTRIPLE", 0),
          Map.entry("SIMPLIFIEDTRIPLE", 0));

  /** Directives whose first line only counts the others. */
  private static final Set<String> TABLES =
      Set.of("ICONV", "BREAK", "REP", "MAP", "PHONE", "COMPOUNDRULE", "CHECKCOMPOUNDPATTERN");

  /** Those that describe the file, or tune Hunspell's own analysis, output and search. */
  private static final Set<String> IDLE =
      Set.of(
          "SET",
          "FLAG",
          "LANG",
          "NAME",
          "HOME",
          "VERSION",
          "WORDCHARS",
          "TRY",
          "AM",
          "OCONV",
          "WARN",
          "MAXDIFF",
          "ONLYMAXDIFF",
          "MAXNGRAMSUGS",
          "MAXCPDSUGS",
          "SUGSWITHDOTS",
          "LEMMA_PRESENT",
          "GENERATE",
          "SYLLABLENUM",
          "LANGCODE",
          "ONLYROOT",
          "HU_KOTOHANGZO",
          "LEFTHYPHENMIN");

  private static final Pattern BLANKS = Pattern.compile("[ \t]+");
  private static final Pattern DIRECTIVE = Pattern.compile("[A-Z][A-Z_]+");
  private static final Pattern RULE_STEP =
      Pattern.compile("\\(([^()]+)\\)|[\\xC2-\\xF4][\\x80-\\xBF]+|(?s:.)");

  final Notation notation;
  final Map<Character, List<Affix>> prefixes = new HashMap<>();
  final Map<Character, List<Affix>> suffixes = new HashMap<>();

  /** The lines for {@code NAME.parts}, in which flags are decimal numbers. */
  final List<String> kept = new ArrayList<>();

  /** The same for the directives that only affixes need. */
  final List<String> affixRules = new ArrayList<>();

  /** A limit on compounds that needs their stems, which an expanded dictionary has lost. */
  @Nullable String syllables;

  final Set<String> dropped = new TreeSet<>();

  private final Set<String> seen = new HashSet<>();

  private String ignored = "";
  private boolean cross;

  AffixFile(byte[] bytes) throws BadInputException {
    String text = new String(bytes, ISO_8859_1).replaceFirst("^\u00EF\u00BB\u00BF", "");
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(
          "its .aff file is binary or UTF-16; save it in the encoding that its SET line names");
    }
    notation = new Notation(text);
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      try {
        read(BLANKS.split(line.trim(), -1));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            "line " + number + " of its .aff file: " + e.getMessage() + "; fix it there", e);
      }
    }
    if (Stream.of("COMPOUNDFLAG", "COMPOUNDBEGIN", "COMPOUNDFIRST").anyMatch(seen::contains)) {
      kept.add("COMPOUNDS");
    }
    if (!seen.contains("BREAK")) {
      kept.addAll(Part.DEFAULT_RULES);
    }
  }

  /** Returns the lines of both kinds. */
  List<String> allRules() {
    return Stream.concat(kept.stream(), affixRules.stream()).toList();
  }

  /** Decodes a stem or an affix. */
  String word(String field) {
    String word = notation.text(field);
    for (int i = 0; i < ignored.length(); i++) {
      word = word.replace(ignored.substring(i, i + 1), "");
    }
    return word;
  }

  private void read(String[] fields) {
    String name = fields[0];
    if (!DIRECTIVE.matcher(name).matches() || (seen.add(name) && TABLES.contains(name))) {
      return;
    }
    switch (name) {
      case "PFX", "SFX" -> readAffix(fields, name.equals("PFX") ? prefixes : suffixes);
      case "AF" -> notation.addAlias(field(fields, 1));
      case "COMPOUNDSYLLABLE" ->
          syllables = "COMPOUNDSYLLABLE " + number(fields) + " " + notation.text(field(fields, 2));
      case "COMPOUNDRULE" -> readRule(field(fields, 1));
      case "CHECKCOMPOUNDPATTERN" -> readPattern(fields);
      case "FULLSTRIP", "COMPLEXPREFIXES", "COMPOUNDMORESUFFIXES" -> affixRules.add(name);
      default -> readSetting(name, fields);
    }
  }

  private void readSetting(String name, String[] fields) {
    Mark mark = Mark.named(name);
    Integer count = KEPT.get(name);
    if (mark != null) {
      affixRules.add("MARK " + mark + " " + (int) notation.flag(field(fields, 1)));
    } else if (count != null && fields.length > count) {
      if (name.startsWith("COMPOUND")) {
        number(fields);
      }
      kept.add(notation.text(String.join(" ", Arrays.copyOf(fields, count + 1))));
      ignored = name.equals("IGNORE") ? notation.text(fields[1]) : ignored;
    } else if (count == null && !IDLE.contains(name)) {
      dropped.add(name);
    }
  }

  private static String number(String[] fields) {
    if (!field(fields, 1).matches("\\d{1,6}")) {
      throw new IllegalArgumentException(fields[0] + " takes a number");
    }
    return fields[1];
  }

  private static String field(String[] fields, int index) {
    if (index >= fields.length) {
      throw new IllegalArgumentException(fields[0] + " lacks a field");
    }
    return fields[index];
  }

  private void readAffix(String[] fields, Map<Character, List<Affix>> side) {
    char flag = notation.flag(field(fields, 1));
    String added = field(fields, 3);
    if ((fields[2].equals("Y") || fields[2].equals("N"))
        && added.matches("\\d+")
        && (fields.length == 4 || fields[4].startsWith("#") || !side.containsKey(flag))) {
      cross = fields[2].equals("Y");
      side.putIfAbsent(flag, new ArrayList<>());
      return;
    }
    String[] add = added.split("/", 2);
    side.computeIfAbsent(flag, none -> new ArrayList<>())
        .add(
            new Affix(
                flag,
                cross,
                fields[2].equals("0") ? "" : notation.text(fields[2]),
                add[0].equals("0") ? "" : word(add[0]),
                add.length > 1 ? notation.flagsOrAlias(add[1]) : "",
                Affix.condition(fields.length > 4 ? notation.text(fields[4]) : "."),
                new BitSet()));
  }

  private void readRule(String rule) {
    StringBuilder line = new StringBuilder("COMPOUNDRULE");
    for (Matcher step = RULE_STEP.matcher(rule); step.find(); ) {
      if ("*?".contains(step.group())) {
        line.append(step.group());
      } else if (step.group(1) != null || rule.indexOf('(') < 0) {
        char flag = notation.flag(step.group(1) == null ? step.group() : step.group(1));

        line.append(' ').append((int) flag);
      }
    }
    kept.add(line.toString());
  }

  private void readPattern(String[] fields) {
    if (field(fields, 1).startsWith("0") || (fields.length > 3 && !fields[3].startsWith("#"))) {
      dropped.add("CHECKCOMPOUNDPATTERN with a replacement or a 0");
      return;
    }
    StringBuilder line = new StringBuilder(fields[0]);
    for (String side : List.of(fields[1], field(fields, 2))) {
      String[] halves = side.split("/", 2);
      line.append(' ').append(WordRules.normalize(notation.text(halves[0]))).append('/');
      if (halves.length > 1) {

        line.append((int) notation.flag(halves[1]));
      }
    }
    kept.add(line.toString());
  }
}
