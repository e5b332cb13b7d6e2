package org.bloomspell.cli.shell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.spell.Speller;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordScanner;

/** A word on the shell's line, where it stands, and whether it is known. */
record TypedWord(String text, int start, boolean known) {
  private static final Pattern TOKEN = Pattern.compile("[^\\s\\p{Z}]+");

  /** Prose skips codes such as ps5, but a line of nothing else may be meant as a key. */
  private static final Pattern CODES = Pattern.compile("(?=.*\\p{L})[\\p{L}\\p{N} ]+");

  private static final Pattern PART = Pattern.compile("[^-\u2010\u2011]+");

  /**
   * Returns the line as one key, as {@code query} takes it, if the dictionary has it or it has no
   * space. Otherwise it is prose, of which only the words that {@code check} would look at are
   * returned.
   *
   * @param pasted whether a line without a space is prose too
   */
  static List<TypedWord> of(String line, Speller speller, boolean pasted) {
    boolean verbatim = speller.dictionaries().get(0).isVerbatim();
    String whole = verbatim ? line : line.trim();
    TypedWord all = new TypedWord(whole, line.indexOf(whole), speller.isKnown(whole));
    if (whole.isEmpty()) {
      return List.of();
    }
    if (verbatim || all.known() || (!pasted && TOKEN.matcher(whole).matches())) {
      return List.of(all);
    }
    List<TypedWord> words = ofProse(line, speller);
    return words.isEmpty() && CODES.matcher(whole).matches() ? List.of(all) : words;
  }

  private static List<TypedWord> ofProse(String line, Speller speller) {
    List<TypedWord> words = new ArrayList<>();
    BitSet unknown = new BitSet();
    speller
        .check(line)
        .forEach(
            found ->
                unknown.set((int) found.offset(), (int) found.offset() + found.word().length()));
    WordScanner scanner = new WordScanner(line.toCharArray(), false);
    WordScanner.Sink judge =
        (start, end) -> {
          String word = line.substring(start, end);
          if (speller.isKnown(word)) {
            words.add(new TypedWord(word, start, true));
            return;
          }
          // A word that is not listed whole is shown as the parts that were judged.

          for (Matcher part = PART.matcher(line).region(start, end); part.find(); ) {
            boolean known = !unknown.get(part.start());
            String base = part.group().replaceFirst("['’][sS]$", "");
            String shown =
                known && !speller.isKnown(part.group()) && speller.isKnown(base)
                    ? base
                    : part.group();
            if (!known || speller.isKnown(shown)) {
              words.add(new TypedWord(shown, part.start(), known));
            }
          }
        };
    Matcher token = TOKEN.matcher(line);
    while (token.find()) {
      // The dictionary may have a word with its punctuation, such as C++ or e.g.
      if (Letters.hasLetter(token.group()) && speller.isKnown(token.group())) {
        words.add(new TypedWord(token.group(), token.start(), true));
      } else {
        scanner.scan(token.start(), token.end(), judge);
      }
    }
    return words;
  }
}
