package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.Token;
import org.bloomspell.spell.Change;
import org.bloomspell.spell.Correction;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.StoredPhrases;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;

/** Corrects whole lines, and completes their last word. Thread-safe. */
public final class Corrector {
  /** A change is made if it is more likely right than wrong. */
  public static final double DEFAULT_CONFIDENCE = 0.5;

  /**
   * A long line is weighed in pieces of at least so many tokens, each to its next pause or to twice
   * that.
   */
  private static final int PIECE = 100;

  /** A shorter word in capitals, among others that are not, is an abbreviation or a code. */
  private static final int SHORTEST_SHOUTED = 6;

  private final DictionarySet dictionaries;
  private final WordChances chances;
  private final Readings readings;

  public Corrector(DictionarySet dictionaries) {
    this.dictionaries = dictionaries;
    chances = new WordChances(dictionaries);
    readings = new Readings(chances, dictionaries.language());
  }

  public Correction correct(String text, double minConfidence) {
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new IllegalArgumentException("a confidence is from 0 to 1, not " + minConfidence);
    }
    List<Change> changes = new ArrayList<>();
    for (int start = 0, end = 0;
        start < text.length() && !chances.rules.isVerbatim();
        start = ++end) {
      while (end < text.length() && !Letters.isLineEnd(text.charAt(end))) {
        end++;
      }
      new Line(text.substring(start, end), start).correct(minConfidence, changes);
    }
    StringBuilder corrected = new StringBuilder();
    int copied = 0;
    for (Change change : changes) {
      corrected.append(text, copied, change.start()).append(change.to());
      copied = change.end();
    }
    return new Correction(
        text, corrected.append(text, copied, text.length()).toString(), List.copyOf(changes));
  }

  public List<String> complete(String text, int limit) {
    int end = text.length();
    int start = end;
    while (start > 0
        && end - start <= Readings.LONGEST_WORD
        && (Character.isLetter(text.charAt(start - 1))
            || Letters.isMark(text.charAt(start - 1))
            || (start > 1
                && Letters.isApostrophe(text.charAt(start - 1))
                && Character.isLetter(text.charAt(start - 2))))) {
      start--;
    }
    // The words before it may have typos too.
    String before =
        correct(text.substring(Math.max(0, start - PIECE), start), DEFAULT_CONFIDENCE).corrected();
    Word first = null;
    Word second = chances.start;
    for (Token token : Token.split(before.toCharArray())) {
      first = second;
      second =
          ContextModel.PAUSE.equals(token.mark())
              ? chances.start
              : chances.word(
                  token.mark() != null
                      ? token.mark()
                      : chances.rules.lower(
                          WordRules.normalize(before.substring(token.start(), token.end()))));
    }
    return Completions.of(
        chances, dictionaries.language(), first, second, text.substring(start), limit);
  }

  /** One line's tokens. */
  private final class Line {
    private final String text;
    private final char[] characters;
    private final int offset;
    private final List<Token> tokens;
    private final boolean shouted;
    private final boolean cased;
    private final boolean curly;

    Line(String text, int offset) {
      this.text = text;
      this.offset = offset;
      characters = text.toCharArray();
      tokens = Token.split(characters);
      curly = text.indexOf('’') >= 0;
      int capitals = 0;
      int small = 0;
      for (Token token : tokens) {
        if (token.mark() == null && token.end() > token.start()) {
          boolean capital = Character.isUpperCase(characters[token.start()]);
          capitals += capital ? 1 : 0;
          small += capital ? 0 : 1;
        }
      }
      shouted = text.toUpperCase(Locale.ROOT).equals(text);
      cased = capitals > 0 && small > 0;
    }

    private String typed(int token) {
      return WordRules.normalize(
          text.substring(tokens.get(token).start(), tokens.get(token).end()));
    }

    private Readings.Capitals capitals(int token) {
      return !cased
          ? Readings.Capitals.SILENT
          : tokens.get(token).opens() ? Readings.Capitals.OPENING : Readings.Capitals.MEANT;
    }

    void correct(double minConfidence, List<Change> changes) {
      for (int from = 0, to = 0; from < tokens.size(); from = to) {
        while (to < tokens.size()
            && to - from < 2 * PIECE
            && (to - from < PIECE || !ContextModel.PAUSE.equals(tokens.get(to - 1).mark()))) {
          to++;
        }
        List<List<Reading>> all = readingsOf(from, to);
        double[][] weights = LineSearch.weigh(chances, all);
        for (int at = 0; at < all.size(); ) {
          int best = 0;
          for (int choice = 1; choice < weights[at].length; choice++) {
            best = weights[at][choice] > weights[at][best] ? choice : best;
          }
          Reading reading = all.get(at).get(best);
          double confidence = Math.round(1000 * weights[at][best]) / 1000.0;
          boolean made = best > 0 && confidence >= minConfidence;
          if (made) {
            changes.add(change(from + at, reading, confidence));
          }
          at += made ? reading.tokens : 1;
        }
      }
    }

    private List<List<Reading>> readingsOf(int from, int to) {
      List<List<Reading>> all = new ArrayList<>();
      boolean previousOpen = false;
      for (int at = from; at < to; at++) {
        Token token = tokens.get(at);
        String typed = token.mark() == null ? typed(at) : "";
        boolean open = !typed.isEmpty() && !isKept(token, typed);
        List<Reading> own =
            open
                ? readings.of(typed, capitals(at))
                : List.of(new Reading(1, new Word[] {wordOf(token, typed)}, new int[0], 0, 0));
        if (previousOpen
            && open
            && tokens.get(at - 1).end() == token.start() - 1
            && characters[token.start() - 1] == ' ') {
          List<Reading> left = all.get(all.size() - 1);
          List<Reading> joined =
              readings.joined(
                  typed(at - 1),
                  typed,
                  capitals(at - 1),
                  left.get(0),
                  own.get(0),
                  best(left) + best(own));
          if (!joined.isEmpty()) {
            List<Reading> both = new ArrayList<>(left);
            both.addAll(joined);
            all.set(all.size() - 1, both);
          }
        }
        all.add(own);
        previousOpen = open;
      }
      return all;
    }

    private double best(List<Reading> all) {
      return Math.max(all.get(0).alone, all.get(Math.min(1, all.size() - 1)).alone);
    }

    private Word wordOf(Token token, String typed) {
      return ContextModel.PAUSE.equals(token.mark())
          ? chances.end
          : chances.word(
              token.mark() != null
                  ? token.mark()
                  : typed.isEmpty() ? Token.OTHER : chances.rules.lower(typed));
    }

    /**
     * Initials and abbreviations are left alone, and so are a user's own words and a listed
     * phrase's.
     */
    private boolean isKept(Token token, String typed) {
      boolean capitals =
          typed.length() < SHORTEST_SHOUTED
              && Character.isUpperCase(typed.charAt(typed.length() - 1))
              && !shouted
              && chances.rules.upper(typed).equals(typed);
      boolean initial =
          typed.length() == 1 && token.end() < characters.length && characters[token.end()] == '.';
      return initial
          || (capitals && (typed.length() > 1 || !token.opens()))
          || dictionaries.isOwnWord(typed)
          || (!chances.word(chances.rules.lower(typed)).isKnown()
              && StoredPhrases.cover(dictionaries, characters, token.start(), token.end()));
    }

    private Change change(int token, Reading reading, double confidence) {
      int start = tokens.get(token).start();
      int end = tokens.get(token + reading.tokens - 1).end();
      String typed = typed(token) + (reading.tokens > 1 ? typed(token + 1) : "");
      String[] words = new String[reading.words.length];
      for (int i = 0; i < reading.words.length; i++) {
        words[i] =
            Completions.styled(
                reading.words[i].text,
                typed.substring(i == 0 ? 0 : reading.ends[i - 1], reading.ends[i]),
                chances.rules);
      }
      String meant = String.join(" ", words);
      String from = text.substring(start, end);
      return new Change(
          offset + start, offset + end, from, curly ? meant.replace('\'', '’') : meant, confidence);
    }
  }
}
