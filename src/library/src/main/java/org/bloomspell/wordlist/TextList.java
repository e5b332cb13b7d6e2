package org.bloomspell.wordlist;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.text.Letters;

/** Reads a word a line, with whatever headers, comments and counts the list has. */
final class TextList {
  private static final Pattern ASPELL_HEADER = Pattern.compile("personal_ws-\\S+ .*");
  private static final Pattern OFFICE_HEADER =
      Pattern.compile("OOoUserDict1|lang: \\S+|type: positive|title: .*|---");
  private static final Pattern CHROME_CHECKSUM = Pattern.compile("checksum_v1 = \\p{XDigit}{32}");

  /**
   * A password's hash, or the end of one, perhaps with its count, as Have I Been Pwned publishes
   * them.
   */
  private static final Pattern COUNTED_HASH = Pattern.compile("(\\p{XDigit}{27,128})(?::\\d+ *)?");

  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s(#|//)");
  private static final Pattern OTHER_LINE_ENDS = Pattern.compile("[\u0085\u2028\u2029\f]");

  /** Where a line's number stands. */
  private enum Side {
    NONE,
    AFTER,
    BEFORE
  }

  /** A line taken apart; the count is NaN if it has none. */
  private record Entry(String word, double count) {}

  private final Entries entries;
  private final boolean personal;
  private final Side side;
  private final boolean ranked;
  private int headerLines;

  private TextList(Sample sample, boolean personal, Entries entries) throws BadInputException {
    this.entries = entries;
    this.personal = personal;
    List<String> lines =
        sample.lines().stream()
            .filter(CHROME_CHECKSUM.asMatchPredicate().negate())
            .map(TextList::withoutComment)
            .toList();
    headerLines = toolHeader(lines);
    lines = lines.subList(headerLines, lines.size());
    side = side(lines);
    List<Entry> parsed = lines.stream().map(line -> split(line, side)).toList();
    ranked =
        side == Side.BEFORE
            && Counts.areRanks(parsed.stream().map(Entry::count).filter(Double::isFinite).toList());
    int titles = titles(parsed, sample);
    headerLines += titles;
    List<Entry> body = parsed.subList(titles, parsed.size());
    List<String> phrases =
        body.stream().map(Entry::word).filter(word -> lastSpace(word) > 0).toList();
    if (side != Side.NONE && !ranked) {
      entries.describe(" (counts " + (side == Side.AFTER ? "after" : "before") + " the words)");
    }
    if (!entries.takesPhrases()
        && phrases.size() > body.size() / 2
        && (side == Side.NONE || ranked || SpacedLines.haveColumns(phrases))) {
      throw new UnclearListException(
          "most lines hold several words, such as " + Entries.quote(phrases.get(0)),
          SpacedLines.waysToSplit(side == Side.NONE ? phrases : lines),
          "put one word on each line",
          Message.offer(
              "",
              ", or build with ",
              Setting.FROM_TEXT.on(),
              " ",
              Setting.MIN_COUNT.to(1),
              " to take every word"));
    }
  }

  static void read(
      Reader reader, Sample sample, ListFormat format, ListOptions options, Entries entries)
      throws IOException {
    TextList list =
        format == ListFormat.LINES || entries.isVerbatim()
            ? null
            : new TextList(sample, format == ListFormat.PERSONAL, entries);
    boolean hashes =
        options.format() == null
            && entries.isVerbatim()
            && !sample.lines().isEmpty()
            && sample.lines().stream().allMatch(COUNTED_HASH.asMatchPredicate());

    if (hashes) {
      entries.describe(", hashes in any case, without counts");
    }
    Lines lines = new Lines(reader);
    for (String line = lines.next(); line != null; line = lines.next()) {
      Matcher counted = hashes ? COUNTED_HASH.matcher(line) : null;
      if (counted != null && counted.matches()) {
        entries.addHash(counted.group(1));
      } else if (list == null || (isBare(line) && list.headerLines == 0)) {
        entries.add(line, 0, lines.number());
      } else {
        for (String part : OTHER_LINE_ENDS.split(line, -1)) {
          list.take(Letters.trim(part), lines.number());
        }
      }
    }
  }

  private static boolean isBare(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!Character.isLetter(line.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private void take(String line, long number) throws BadInputException {
    if (Sample.isComment(line)) {
      entries.skipComments(1);
    } else if (line.isEmpty() || CHROME_CHECKSUM.matcher(line).matches()) {
      entries.skip();
    } else if (headerLines > 0) {
      headerLines--;
      entries.skip();
    } else if ((personal && line.startsWith("*")) || isRule(line)) {
      entries.skip();
    } else {
      Entry entry = split(withoutComment(line), side);
      int slash = personal ? entry.word().indexOf('/') : -1;
      entries.add(
          slash > 0 ? entry.word().substring(0, slash) : entry.word(),
          ranked ? 0 : entry.count(),
          number);
    }
  }

  private static boolean isRule(String line) {
    return line.length() > 2 && line.chars().allMatch(c -> c == '-' || c == '=' || c == ' ');
  }

  private static String withoutComment(String line) {
    Matcher comment = TRAILING_COMMENT.matcher(line);
    return comment.find() ? Letters.trim(line.substring(0, comment.start())) : line;
  }

  /** Counts the lines that Aspell, LibreOffice or Hunspell put before the words. */
  private static int toolHeader(List<String> lines) throws BadInputException {
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.startsWith("personal_repl")
        || (first.equals("OOoUserDict1") && lines.contains("type: negative"))) {
      throw new BadInputException(
          "a list of misspellings to replace, not of words; name the personal word list instead");
    }
    if (first.equals("OOoUserDict1")) {
      return (int) lines.stream().takeWhile(OFFICE_HEADER.asMatchPredicate()).count();
    }
    boolean total = first.matches("\\d+") && lines.size() > 1 && !lines.get(1).matches("\\d+");
    return total || ASPELL_HEADER.matcher(first).matches() ? 1 : 0;
  }

  /** Counts titles and headers: lines at the top that are unlike all those below. */
  private int titles(List<Entry> parsed, Sample sample) {
    if (side != Side.NONE) {
      return (int)
          parsed.stream()
              .takeWhile(
                  entry ->
                      Double.isNaN(entry.count())
                          && (lastSpace(entry.word()) > 0
                              || isRule(entry.word())
                              || isSetOff(entry.word(), sample)))
              .count();
    }
    if (parsed.size() < 2) {
      return 0;
    }
    String first = parsed.get(0).word();
    boolean underlined = isRule(parsed.get(1).word());
    return first.endsWith(":")
            || underlined
            || (lastSpace(first) > 0
                && isSetOff(first, sample)
                && lastSpace(parsed.get(1).word()) < 0
                && !isSetOff(parsed.get(1).word(), sample))
        ? 1
        : 0;
  }

  /** Returns whether a blank line follows a line. */
  private static boolean isSetOff(String line, Sample sample) {
    return sample
        .text()
        .lines()
        .map(Letters::trim)
        .dropWhile(other -> !other.equals(line))
        .skip(1)
        .limit(1)
        .anyMatch(String::isEmpty);
  }

  /** Returns whether lines are a word, a space and a number, whose commas separate nothing. */
  static boolean hasSpacedCounts(Sample sample) {
    Side side = side(sample.lines());
    return side != Side.NONE
        && sample.mostly(
            line -> line.indexOf('\t') < 0 && split(line, side).word().matches("[^,;|]*"));
  }

  private static Side side(List<String> lines) {
    long after =
        lines.stream().filter(line -> !Double.isNaN(split(line, Side.AFTER).count())).count();
    long before =
        lines.stream().filter(line -> !Double.isNaN(split(line, Side.BEFORE).count())).count();
    if (Math.max(after, before) == 0 || 2 * Math.max(after, before) < lines.size()) {
      return Side.NONE;
    }
    return after >= before ? Side.AFTER : Side.BEFORE;
  }

  private static Entry split(String line, Side side) {
    int space = side == Side.AFTER ? lastSpace(line) : side == Side.BEFORE ? firstSpace(line) : -1;
    if (space <= 0) {
      return new Entry(line, Double.NaN);
    }
    String left = Letters.trim(line.substring(0, space));
    String right = Letters.trim(line.substring(space));
    double count = Counts.parse(side == Side.AFTER ? right : withoutEnding(left, ").:"));
    return new Entry(
        Double.isNaN(count) ? line : side == Side.AFTER ? withoutEnding(left, ":") : right, count);
  }

  private static String withoutEnding(String text, String endings) {
    return !text.isEmpty() && endings.indexOf(text.charAt(text.length() - 1)) >= 0
        ? text.substring(0, text.length() - 1)
        : text;
  }

  private static int firstSpace(String line) {
    return IntStream.range(0, line.length())
        .filter(i -> Letters.isSpace(line.charAt(i)))
        .findFirst()
        .orElse(-1);
  }

  static int lastSpace(String line) {
    int at = line.length() - 1;
    while (at >= 0 && !Letters.isSpace(line.charAt(at))) {
      at--;
    }
    return at;
  }
}
