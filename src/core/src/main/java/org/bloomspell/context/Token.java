package org.bloomspell.context;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordScanner;
import org.jspecify.annotations.Nullable;

/**
 * A word of a line, or a mark for what else stands there. Learning and correcting cut text alike.
 *
 * @param mark the model's name for a pause, a comma, a number or other text; null for a word
 * @param opens whether it may have a capital only because it starts a sentence or a quotation
 */
public record Token(int start, int end, @Nullable String mark, boolean opens) {
  public static final String COMMA = ",";
  public static final String NUMBER = "<number>";

  /** Addresses, codes, and scripts that put no spaces between words. */
  public static final String OTHER = "<other>";

  /** A line shorter than this was not wrapped, so its end counts as a pause. */
  private static final int WRAPPED_LINE = 50;

  /** Cuts a range, which is the whole text or lies between spaces. */
  public static List<Token> split(char[] text, int from, int to) {
    List<Token> tokens = new ArrayList<>();
    int[] done = {from};
    new WordScanner(text, false)
        .scan(
            from,
            to,
            (start, end) -> {
              boolean quoted = addGap(text, done[0], start, tokens);
              addWord(text, start, end, quoted, tokens);
              done[0] = end;
            });
    addGap(text, done[0], to, tokens);
    return tokens;
  }

  private static void addWord(char[] text, int start, int end, boolean quoted, List<Token> tokens) {
    for (int at = start; at < end; at++) {
      if (Character.isDigit(text[at]) || Letters.isUnspaced(text[at])) {
        tokens.add(new Token(start, end, Character.isDigit(text[start]) ? NUMBER : OTHER, false));
        return;
      }
    }
    int from = start;
    for (int at = start; at <= end; at++) {
      if (at == end || Letters.isHyphen(text[at])) {
        boolean opens =
            tokens.isEmpty()
                || (quoted && from == start)
                || ContextModel.PAUSE.equals(tokens.get(tokens.size() - 1).mark());
        tokens.add(new Token(from, at, null, opens));
        from = at + 1;
      }
    }
  }

  /** Adds the marks between two words, and returns whether a quotation opens there. */
  private static boolean addGap(char[] text, int from, int to, List<Token> tokens) {
    String last = null;
    for (int at = from; at < to; at++) {
      char c = text[at];
      boolean inside = at + 1 < to && Character.isLetterOrDigit(text[at + 1]);
      String mark =
          Character.isLetterOrDigit(c)
              ? OTHER
              : c == '\n' && endsShortLine(text, at)
                  ? ContextModel.PAUSE
                  : inside
                      ? null
                      : c == ',' ? COMMA : ".!?;:…".indexOf(c) >= 0 ? ContextModel.PAUSE : null;
      if (mark != null && !mark.equals(last)) {
        tokens.add(new Token(at, at + 1, mark, false));
        last = mark;
      }
    }
    return to > from && "\"'“„‘«»([¿¡".indexOf(text[to - 1]) >= 0;
  }

  private static boolean endsShortLine(char[] text, int end) {
    for (int at = end - 1; at >= end - WRAPPED_LINE; at--) {
      if (at < 0 || text[at] == '\n') {
        return true;
      }
    }
    return false;
  }
}
