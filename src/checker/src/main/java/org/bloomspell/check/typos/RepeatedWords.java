package org.bloomspell.check.typos;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.text.Letters;

/** Finds the English words that are typed twice. */
final class RepeatedWords {
  /** Words that carry grammar. Twice in a row they are wrong, even across a line end. */
  private static final Set<Long> SMALL =
      hashes(
          "a an the of to in on at by for from with as and or but if when than then that this these"
              + " those it its is are was were be been has have not can will would should must we"
              + " you they which there what into also only");

  private static final Set<Long> MAY_REPEAT = hashes("that there");
  private static final Set<Long> TAKE_TO =
      hashes(
          "connect write send listen talk go refer subscribe bind attach link point reply respond"
              + " switch apply add move");
  private static final int LONGEST_PHRASE = 4;

  /** For each word that can end a phrase, the words that start such a phrase. */
  private static final Map<Long, Set<Long>> OPENERS =
      Map.of(
          Tokens.hash("on"),
              hashes("turn turns turned turning switch switched log logged logging sign signed"),
          Tokens.hash("in"),
              hashes(
                  "log logs logged logging sign signed signing check checked plug plugged fill"
                      + " filled opt zoom built compiled"),
          Tokens.hash("is"), hashes("what"));

  /** Phrases that may follow any clause, also one that ends in their first word. */
  private static final Set<Long> IDIOMS = new HashSet<>();

  static {
    for (String idiom :
        "for now,for good,for sure,for free,on purpose,of course,at all,at first,at once,by default,by hand,as well"
            .split(",", -1)) {
      Tokens words = new Tokens(idiom.toCharArray());
      IDIOMS.add(31 * words.hashAt(0) + words.hashAt(1));
    }
  }

  private static final String LINE_STARTS = " \t*#/!>;";

  private RepeatedWords() {}

  private static Set<Long> hashes(String words) {
    Set<Long> hashes = new HashSet<>();
    for (String word : words.split(" ", -1)) {
      hashes.add(Tokens.hash(word));
    }
    return hashes;
  }

  static boolean isSmallWord(long hash) {
    return SMALL.contains(hash);
  }

  static boolean isSmallWord(String word) {
    return isSmallWord(Tokens.hash(word));
  }

  /** Returns whether a token, which is the same word as the one before it, is there by mistake. */
  static boolean isRepeat(TokenizedPassage page, int second) {
    Tokens tokens = page.tokens();
    int first = second - 1;
    long hash = tokens.hashOf(tokens.word(first));
    if (!isSmallWord(hash)
        || MAY_REPEAT.contains(hash)
        || !Character.isLowerCase(tokens.at(tokens.start(second)))
        || !Letters.isSpace(page.at(tokens.start(first) - 1))
        || !Letters.isSpace(page.at(tokens.end(second)))
        || (first > 0 && tokens.word(first - 1) == tokens.word(first))
        || (second + 1 < tokens.size() && tokens.word(second + 1) == tokens.word(first))) {
      return false;
    }
    // A capital in mid-sentence is a name, as in "give A a turn".
    boolean named =
        Character.isUpperCase(tokens.at(tokens.start(first))) && page.isSpaceAfter(first - 1);
    boolean inSentence = page.isSpaceAfter(first - 1) || page.isSpaceAfter(second);
    TextRole role = page.role(first);
    return !named
        && inSentence
        && role.isProseOrComment()
        && page.role(second).isProse() == role.isProse()
        && page.role(second).isProseOrComment()
        && isOneGap(page, tokens.end(first), tokens.start(second), role)
        && !followsTag(page, first)
        && !mayEndPhrase(tokens, first)
        && !IDIOMS.contains(31 * hash + tokens.hashAt(second + 1));
  }

  /** Detects "turn it on on Monday", "the port to connect to to get it" and "what it is is". */
  private static boolean mayEndPhrase(Tokens tokens, int first) {
    long hash = tokens.hashAt(first);
    if (hash == Tokens.hash("to")) {
      return tokens.hashAt(first - 2) == hash && TAKE_TO.contains(tokens.hashAt(first - 1));
    }
    Set<Long> openers = OPENERS.getOrDefault(hash, Set.of());
    for (int back = 1; back <= LONGEST_PHRASE; back++) {
      if (openers.contains(tokens.hashAt(first - back))) {
        return true;
      }
    }
    return false;
  }

  /** A parameter's name may well be the first word of its description. */
  private static boolean followsTag(TokenizedPassage page, int first) {
    return first > 0 && "@\\:".indexOf(page.at(page.tokens().start(first - 1) - 1)) >= 0;
  }

  private static boolean isOneGap(TokenizedPassage page, int from, int to, TextRole role) {
    int at = page.at(from) == ' ' ? from + 1 : from;
    if (at == to) {
      return true;
    }
    at += page.at(at) == '\r' && page.at(at + 1) == '\n' ? 1 : 0;
    if (!Letters.isLineEnd(page.at(at++))) {
      return false;
    }
    while ((role == TextRole.COMMENT ? LINE_STARTS : " \t>").indexOf(page.at(at)) >= 0) {
      at++;
    }
    return at == to;
  }
}
