package org.bloomspell.spell.correct;

import java.util.List;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.Token;
import org.jspecify.annotations.Nullable;

/** The two words on each side of a place. Each is null if nothing is known of it. */
record Neighbours(
    @Nullable Word twoBefore,
    @Nullable Word before,
    @Nullable Word after,
    @Nullable Word twoAfter) {
  static final Neighbours NONE = new Neighbours(null, null, null, null);

  /** Two neighbours are looked for within this many characters. */
  private static final int FURTHEST = 60;

  /** Returns those of a range of a document, or none if no dictionary has a model. */
  static Neighbours around(char[] text, int start, int end, WordChances chances) {
    int from = edge(text, start, -1);
    int to = edge(text, end - 1, 1) + 1;
    if (!chances.hasModel || from < 0 || to <= 0) {
      return NONE;
    }
    List<Token> tokens = Token.split(text, from, to);
    int own = 0;
    while (own < tokens.size() && tokens.get(own).start() < start) {
      own++;
    }
    if (own == tokens.size() || tokens.get(own).start() > start || tokens.get(own).end() > end) {
      return NONE; // It is a part of a name.
    }
    @Nullable Word[] words = new Word[5];
    boolean anyWord = false;
    for (int at = Math.max(0, own - 2); at < Math.min(tokens.size(), own + 3); at++) {
      Token token = tokens.get(at);
      words[at - own + 2] =
          token.mark() == null && token.end() > token.start()
              ? chances.wordAsWritten(new String(text, token.start(), token.end() - token.start()))
              : chances.mark(token);
      anyWord |= token.mark() == null && Math.abs(at - own) == 1;
    }
    // An item of a list is no clause of one word, such as "Yes".
    return anyWord
        ? new Neighbours(
            isPause(words[1]) ? null : words[0],
            words[1],
            words[3],
            isPause(words[3]) ? null : words[4])
        : NONE;
  }

  /**
   * Returns the last character on one side of the two nearest words, or −1 if a run goes on too
   * far.
   */
  private static int edge(char[] text, int from, int step) {
    int edge = -1;
    int words = 0;
    boolean lettered = false;
    for (int at = from; words <= 2 && Math.abs(at - from) < FURTHEST; at += step) {
      lettered |= Character.isLetterOrDigit(text[at]);
      if (at + step < 0 || at + step == text.length) {
        return at;
      }
      if (text[at + step] <= ' ') {
        edge = at;
        words += lettered ? 1 : 0;
        lettered = false;
      }
    }
    return edge;
  }

  private static boolean isPause(@Nullable Word word) {
    return word != null && (word.text.equals(ContextModel.PAUSE) || word.text.equals(Token.COMMA));
  }

  boolean isEmpty() {
    return before == null && after == null;
  }
}
