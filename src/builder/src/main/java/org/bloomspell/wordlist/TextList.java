package org.bloomspell.wordlist;

import static org.bloomspell.wordlist.CountSide.lastSpace;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.text.Letters;
import org.bloomspell.wordlist.CountSide.Entry;

/** Reads a word a line, with whatever headers, comments and counts the list has. */
final class TextList {
  private static final Pattern ASPELL_HEADER = Pattern.compile("personal_ws-\\S+ .*");
  private static final Pattern OFFICE_HEADER =
      Pattern.compile("OOoUserDict1|lang: \\S+|type: positive|title: .*|---");
  private static final Pattern CHROME_CHECKSUM = Pattern.compile("checksum_v1 = \\p{XDigit}{32}");

  /**
   * A sorted catalogue starts with the titles that start with a number, so counts are judged on
   * this much text.
   */
  private static final int LOOK_AHEAD = 1 << 21;

  /** A phrase may hold a number sign, as "wood screws #10" does. */
  private static final Pattern PHRASE_COMMENT = Pattern.compile("\\s(#|//)\\s(?!\\d)");

  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s(#|//)");
  private static final Pattern OTHER_LINE_ENDS = Pattern.compile("[\u0085\u2028\u2029\f]");

  private final Entries entries;
  private final boolean personal;
  private final CountSide side;
  private final boolean ranked;
  private int headerLines;
  private long counted;
  private long uncounted;

  private TextList(Sample sample, List<String> ahead, boolean personal, Entries entries)
      throws BadInputException {
    this.entries = entries;
    this.personal = personal;
    List<String> lines = withoutComments(sample.lines());
    headerLines = toolHeader(lines);
    lines = lines.subList(headerLines, lines.size());
    side =
        CountSide.of(
            ahead.isEmpty() ? lines : withoutComments(ahead).stream().skip(headerLines).toList());
    List<Entry> parsed = lines.stream().map(line -> side.split(line)).toList();
    ranked =
        side == CountSide.BEFORE
            && Counts.areRanks(parsed.stream().map(Entry::count).filter(Double::isFinite).toList());
    int titles = titles(parsed, sample);
    headerLines += titles;
    List<Entry> body = parsed.subList(titles, parsed.size());
    List<String> phrases =
        body.stream().map(Entry::word).filter(word -> lastSpace(word) > 0).toList();
    if (side != CountSide.NONE && !ranked) {
      entries.describe(
          " (counts " + (side == CountSide.AFTER ? "after" : "before") + " the words)");
    }
    if (!entries.takesPhrases()
        && phrases.size() > body.size() / 2
        && (side == CountSide.NONE || ranked || SpacedLines.haveColumns(phrases))) {
      throw new UnclearListException(
          "most lines hold several words, such as " + Entries.quote(phrases.get(0)),
          SpacedLines.waysToSplit(side == CountSide.NONE ? phrases : lines),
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

  private List<String> withoutComments(List<String> lines) {
    return lines.stream()
        .map(Letters::trim)
        .filter(
            line ->
                !line.isEmpty()
                    && !Sample.isComment(line, entries.takesPhrases())
                    && !CHROME_CHECKSUM.matcher(line).matches())
        .map(this::withoutComment)
        .toList();
  }

  static void read(Reader reader, Sample sample, boolean personal, Entries entries)
      throws IOException {
    Lines lines = new Lines(reader);
    List<String> ahead = new ArrayList<>();
    String line = lines.next();
    boolean looksAhead = entries.takesPhrases() && CountSide.of(sample.lines()) != CountSide.NONE;
    for (long size = 0; looksAhead && line != null && size < LOOK_AHEAD; line = lines.next()) {
      ahead.add(line);
      size += line.length() + 1;
    }
    TextList list = new TextList(sample, ahead, personal, entries);
    for (int i = 0; i < ahead.size(); i++) {
      list.takeLine(ahead.get(i), i + 1);
    }
    for (; line != null; line = lines.next()) {
      list.takeLine(line, lines.number());
    }
    list.checkCounts();
  }

  private void takeLine(String line, long number) throws BadInputException {
    if (isBare(line) && headerLines == 0) {
      entries.add(line, 0, number);
      return;
    }
    for (String part : OTHER_LINE_ENDS.split(line, -1)) {
      take(Letters.trim(part), number);
    }
  }

  /** Refuses a list whose later phrases show that the first ones' numbers were no counts. */
  private void checkCounts() throws BadInputException {
    if (side != CountSide.NONE && !CountSide.areNearlyAll(counted, counted + uncounted)) {
      throw new BadInputException(
          Message.of(
              "its first lines have counts, and many later ones have none; give every line a count",
              Message.offer(
                  "",
                  ", or use ",
                  Setting.FORMAT.to(ListFormat.LINES),
                  " to take each line whole")));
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
    if (Sample.isComment(line, entries.takesPhrases())) {
      entries.skipComments(1);
    } else if (line.isEmpty() || CHROME_CHECKSUM.matcher(line).matches()) {
      entries.skip();
    } else if (headerLines > 0) {
      headerLines--;
      entries.skip();
    } else if ((personal && line.startsWith("*")) || isRule(line)) {
      entries.skip();
    } else {
      Entry entry = side.split(withoutComment(line));
      counted += entry.isCounted() ? 1 : 0;
      uncounted += !entry.isCounted() && lastSpace(entry.word()) > 0 ? 1 : 0;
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

  private String withoutComment(String line) {
    Matcher comment = (entries.takesPhrases() ? PHRASE_COMMENT : TRAILING_COMMENT).matcher(line);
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
    if (side != CountSide.NONE) {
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
    CountSide side = CountSide.of(sample.lines());
    return side != CountSide.NONE
        && sample.mostly(
            line -> line.indexOf('\t') < 0 && side.split(line).word().matches("[^,;|]*"));
  }
}
