package org.bloomspell.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.Token;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.text.WordRules;

/**
 * The words of a text, each with a number and with the counts of the ways in which it is written.
 */
final class SeenWords {
  /** The first numbers are for the marks, and 0 is for no word at all. */
  static final List<String> MARKS =
      List.of("", ContextModel.PAUSE, Token.COMMA, Token.NUMBER, Token.OTHER);

  static final int NONE = 0;
  static final int PAUSE = 1;
  static final int MAX_FORMS = 2_000_000;

  private static final int LONGEST = 64;

  /** A word seen once is taken for a typo if a word with this many uses is one edit away. */
  private static final int COMMON = 30;

  private static final int SHORTEST_TYPO = 6;

  /** One way to write a word. */
  private static final class Form {
    final String written;
    final int word;
    double count;
    double opening;
    boolean listed;

    Form(String written, int word) {
      this.written = written;
      this.word = word;
    }
  }

  private final WordRules rules;
  private final Map<String, Form> forms = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> words = new ArrayList<>(MARKS);

  SeenWords(WordRules rules) {
    this.rules = rules;
  }

  /**
   * Counts a word, and returns its number. Running text's words past the limit count as other text.
   */
  int see(String written, boolean opens, double count, boolean listed) {
    Form form = forms.get(written);
    if (form == null) {
      if (listed) {
        checkRoom(forms.size());
      }
      if (forms.size() == MAX_FORMS || (written.length() > LONGEST && !listed)) {
        return MARKS.indexOf(Token.OTHER);
      }
      String lower = rules.normalizeToLower(written);
      form =
          new Form(
              written,
              numbers.computeIfAbsent(
                  lower.equals(written) ? written : lower, word -> words.size()));
      if (form.word == words.size()) {
        words.add(lower.equals(written) ? written : lower);
      }
      forms.put(written, form);
    }
    form.listed |= listed;
    if (opens && !listed) {
      form.opening += count;
    } else {
      form.count += count;
    }
    return form.word;
  }

  /** Refuses a list that has reached the limit of distinct words. */
  static void checkRoom(int distinct) {
    if (distinct >= MAX_FORMS) {
      throw new BadArgumentException(
          String.format(
              Locale.ROOT,
              "over the limit of %,d distinct words for learning context; give a shorter list",
              MAX_FORMS));
    }
  }

  int size() {
    return words.size();
  }

  String word(int number) {
    return words.get(number);
  }

  /**
   * What the dictionary keeps.
   *
   * @param counts each word's count, in all its forms
   * @param shares the share of the commonest form of each word, which is 0 if it is left out
   * @param unknownShare the share of new text that will be other words, or 0 if the counts do not
   *     tell
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Kept(double[] counts, double[] shares, double unknownShare) {}

  /**
   * Passes on the forms of the words that are kept. A sentence's capital counts for the usual form.
   */
  Kept keep(int minCount, ObjDoubleConsumer<String> sink) {
    double[] counts = new double[size()];
    Form[] usual = new Form[size()];
    BitSet listed = new BitSet();
    for (Form form : forms.values()) {
      counts[form.word] += form.count + form.opening;
      if (form.listed) {
        listed.set(form.word);
      }
      if (usual[form.word] == null || form.count > usual[form.word].count) {
        usual[form.word] = form;
      }
    }
    forms.values().forEach(form -> usual[form.word].count += form.opening);
    Set<String> nearCommon = new HashSet<>();
    for (int word = MARKS.size(); word < size(); word++) {
      if (counts[word] >= COMMON) {
        nearCommon.addAll(withOneLetterLess(word(word)));
      }
    }
    double[] shares = new double[size()];
    double total = 0;
    double rare = 0;
    for (Form form : forms.values()) {
      double count = counts[form.word];
      boolean typo =
          count == 1
              && !listed.get(form.word)
              && form.written.length() >= SHORTEST_TYPO
              && withOneLetterLess(word(form.word)).stream().anyMatch(nearCommon::contains);
      rare += count == 1 || count < minCount ? form.count : 0;
      if (form.count > 0 && isOftenEnough(count, minCount) && !typo) {
        sink.accept(form.written, form.count);
        shares[form.word] = usual[form.word].count;
        total += form.count;
      }
    }
    if (total == 0) {
      throw new BadArgumentException(
          forms.isEmpty()
              ? "there are no words to learn from; give some text"
              : "no words occur " + minCount + " times; ask for a lower count, or give more text");
    }
    double sum = total;
    Arrays.setAll(shares, word -> shares[word] / sum);
    // The Good-Turing estimate: unseen words are as common as the words that were seen once.
    return new Kept(
        counts,
        shares,
        listed.isEmpty() ? Math.min(0.5, (rare + 1) / Arrays.stream(counts).sum()) : 0);
  }

  /** A list may give shares in place of counts, and those are below 1. */
  static boolean isOftenEnough(double count, int minCount) {
    return minCount == 1 || count >= minCount;
  }

  /**
   * Two words are about one edit apart if these lists share a form. A last letter may be an ending.
   */
  private static List<String> withOneLetterLess(String word) {
    List<String> forms = new ArrayList<>(List.of(word));
    for (int at = 0; at < word.length() - 1; at++) {
      forms.add(word.substring(0, at) + word.substring(at + 1));
    }
    return forms;
  }
}
