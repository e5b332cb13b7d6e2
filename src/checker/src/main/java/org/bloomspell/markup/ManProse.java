package org.bloomspell.markup;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/** Finds the prose of a man page, written with the man or the mdoc macros. */
final class ManProse {
  /** The macros whose arguments are sentences or headings. Any other's are names or settings. */
  private static final Set<String> PROSE_MACROS =
      Set.of("SH", "SS", "Sh", "Ss", "Nd", "Em", "Sy", "Dq", "Pq", "IP");

  /** The macros that set their arguments in a font, which is most often done to a name. */
  private static final Set<String> FONT_MACROS =
      Set.of("B", "I", "BI", "BR", "IB", "IR", "RB", "RI", "SM", "SB", "It");

  /** Each macro that starts an example or a definition, and the one that ends it. */
  private static final Map<String, String> BLOCKS =
      Map.of("nf", "fi", "EX", "EE", "Bd", "Ed", "de", ".", "de1", ".", "ig", ".", "EQ", "EN");

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:[\"#].*|[fFmMn*][-+]?(?:\\(..|\\[[^\\]]{0,40}]|.)|s[-+]?(?:\\(\\d\\d|\\[\\d{1,3}]|\\d)"
              + "|[hvwlLoXN]'[^']{0,80}'|\\(..|\\[[^\\]]{0,40}]|.|$)");

  /** The escapes that print nothing, and so may stand inside a word. */
  private static final Pattern INVISIBLE = Pattern.compile("\\\\[f&%:/,|^].*");

  private static final Pattern APOSTROPHE =
      Pattern.compile("\\\\(?:'|\\*?\\((?:[aA]q|cq)|\\[(?:aq|cq)])");
  private static final Pattern ACCENTED = Pattern.compile("\\\\[(\\[](['`^:~,])([A-Za-z])]?");
  private static final String ACCENTS = "'`^:~,";
  private static final String COMBINING_ACCENTS = "\u0301\u0300\u0302\u0308\u0303\u0327";

  private static final Pattern UNICODE =
      Pattern.compile("\\\\\\[u(\\p{XDigit}{4}(?:_\\p{XDigit}{4})*)]");
  private static final Pattern NAMED = Pattern.compile("\\\\[(\\[](..)]?");

  /** The letters that have names of their own, each after its name. */
  private static final String LETTERS =
      " ssß aeæ AEÆ oeœ OEŒ oaå oAÅ /oø /OØ /lł /LŁ Sdð -DÐ Tpþ TPÞ .iı vsš vSŠ vzž vZŽ";

  /** Unlike the other displays, these hold running text. */
  private static final Pattern PROSE_DISPLAY = Pattern.compile("-(?:filled|ragged|centered)\\b");

  private final Mask mask;
  private String closer = "";

  /** Whether the lines are a table's options and formats, which end with a full stop. */
  private boolean inTableFormat;

  /** Where the last line ended in an escape that joins it to this one, or −1. */
  private int continuedFrom = -1;

  private ManProse(String text) {
    mask = Mask.showingAll(text);
  }

  static Mask of(String text) {
    ManProse prose = new ManProse(text);
    prose.mask.forEachLine(prose::line);
    return prose.mask;
  }

  private void line(int start, int end) {
    int from = start;
    String macro = "";
    if (mask.at(start) == '.' || mask.at(start) == '\'') {
      int name = mask.skipBlanks(start + 1);
      for (from = name; from < end && mask.at(from) > ' '; ) {
        from++;
      }
      macro = mask.source().substring(name, from);
    }
    int joinFrom = continuedFrom;
    continuedFrom = -1;
    if (inTableFormat && !macro.equalsIgnoreCase("SH")) {
      inTableFormat = !mask.source().substring(start, end).stripTrailing().endsWith(".");
      mask.hide(start, end);
      return;
    }
    inTableFormat = macro.equals("TS") || macro.equals("T&");
    boolean inBlock = !closer.isEmpty();
    // A heading ends any block, so one that is never closed hides no more than its section.
    if (macro.equals(closer) || macro.equalsIgnoreCase("SH")) {
      closer = "";
      inBlock = false;
    }
    if (!inBlock && !(macro.equals("Bd") && mask.matcher(PROSE_DISPLAY, from, end).find())) {
      closer = BLOCKS.getOrDefault(macro, "");
    }
    if (inBlock
        || !(macro.isEmpty() || PROSE_MACROS.contains(macro) || FONT_MACROS.contains(macro))) {
      mask.hide(start, end);
      return;
    }
    mask.hide(start, from);
    mask.markFragile(start, end);
    if (FONT_MACROS.contains(macro)) {
      mask.markCode(start, end);
    }
    for (Matcher escape = mask.matcher(ESCAPE, from, end); escape.find(); ) {
      decode(escape.group(), escape.start(), escape.end());
      continuedFrom = escape.group().equals("\\c") && escape.end() == end ? escape.start() : -1;
    }
    if (joinFrom >= 0) {
      mask.join(joinFrom, macro.isEmpty() ? start : mask.skipBlanks(from));
    }
  }

  private void decode(String escape, int start, int end) {
    mask.hide(start, end);
    Matcher accented = ACCENTED.matcher(escape);
    Matcher unicode = UNICODE.matcher(escape);
    Matcher named = NAMED.matcher(escape);
    int letter = named.matches() ? LETTERS.indexOf(" " + named.group(1)) : -1;
    if (unicode.matches()) {
      StringBuilder text = new StringBuilder();
      for (String code : unicode.group(1).split("_", -1)) {
        text.append((char) Integer.parseInt(code, 16));
      }
      if (Character.isLetter(text.charAt(0)) || Letters.isApostrophe(text.charAt(0))) {
        mask.replace(start, end, WordRules.normalize(text.toString()));
      }
    } else if (letter >= 0) {
      mask.replace(start, end, LETTERS.substring(letter + 3, letter + 4));
    } else if (accented.matches()) {
      char accent = COMBINING_ACCENTS.charAt(ACCENTS.indexOf(accented.group(1)));
      mask.replace(start, end, WordRules.normalize(accented.group(2) + accent));
    } else if (APOSTROPHE.matcher(escape).matches() && Character.isLetter(mask.at(start - 1))) {
      mask.replace(start, end, "'");
    } else if (INVISIBLE.matcher(escape).matches()) {
      mask.join(start, end);
    }
  }
}
