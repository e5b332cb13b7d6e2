package org.bloomspell.wordlist;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.encoding.Lines;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;
import org.jspecify.annotations.Nullable;

/** Reads a list of which each line is one entry, as it stands: exact keys, or phrases. */
final class WholeLines {
  /**
   * A password's hash, or the end of one, perhaps with its count, as Have I Been Pwned publishes
   * them.
   */
  private static final Pattern COUNTED_HASH = Pattern.compile("(\\p{XDigit}{27,128})(?::\\d+ *)?");

  /** The form of uniq -c. A key may start with a space, so only one is left out. */
  private static final Pattern COUNT_FIRST =
      Pattern.compile("(?s) *(?<count>\\d++)[ \\t,;](?<key>.*)");

  private static final Pattern COUNT_LAST =
      Pattern.compile("(?s)(?<key>.*[^ \\t])(?:[ \\t]++|[,;])(?<count>\\d++) *");

  /** With fewer keys than this, it may be chance that they all end in a number. */
  private static final int ENOUGH_TO_DOUBT = 3;

  private WholeLines() {}

  static void read(Reader reader, Sample sample, ListOptions options, Entries entries)
      throws IOException {
    boolean open = entries.isVerbatim() && options.format() == null;
    boolean hashes =
        open
            && !sample.lines().isEmpty()
            && sample.lines().stream().allMatch(COUNTED_HASH.asMatchPredicate());
    Pattern counted = hashes || !entries.isVerbatim() ? null : countedForm(sample, options, open);
    if (hashes) {
      entries.describe(", hashes in any case, without counts");
    } else if (counted != null) {
      entries.describe(
          " (counts " + (counted.equals(COUNT_FIRST) ? "before" : "after") + " the keys)");
    }
    Lines lines = new Lines(reader);
    for (String line = lines.next(); line != null; line = lines.next()) {
      Matcher parts =
          hashes ? COUNTED_HASH.matcher(line) : counted == null ? null : counted.matcher(line);
      if (parts == null || !parts.matches()) {
        entries.add(counted != null && line.isBlank() ? "" : line, 0, lines.number());
      } else if (hashes) {
        entries.addHash(parts.group(1));
      } else {
        entries.add(parts.group("key"), Counts.parse(parts.group("count")), lines.number());
      }
    }
  }

  /**
   * Returns how exact keys stand beside their counts, or null if they have none. Only the user can
   * say.
   */
  private static @Nullable Pattern countedForm(Sample sample, ListOptions options, boolean open)
      throws UnclearListException {
    if (options.countColumn() != null) {
      return options.countColumn().equals("1") ? COUNT_FIRST : COUNT_LAST;
    }
    List<Advice> choices = new ArrayList<>();
    int lines = sample.lines().size();
    for (Pattern form : List.of(COUNT_FIRST, COUNT_LAST)) {
      if (open
          && lines >= ENOUGH_TO_DOUBT
          && CountSide.areNearlyAll(sample.count(form.asMatchPredicate()), lines)) {
        choices.add(Setting.COUNT_COLUMN.to(form.equals(COUNT_FIRST) ? 1 : 2));
      }
    }
    if (choices.isEmpty()) {
      return null;
    }
    choices.add(Setting.FORMAT.to(ListFormat.LINES));
    throw new UnclearListException(
        "cannot tell whether the number on each line is a count, or part of the key",
        choices,
        "keep only the keys");
  }
}
