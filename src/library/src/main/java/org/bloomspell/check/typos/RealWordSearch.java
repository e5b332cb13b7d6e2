package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.bloomspell.check.context.WordContext;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.text.Letters;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Weighs each known word of a passage's sentences against the words that it may stand for. The
 * context model knows general text, so the passage's own words and pairs speak for its subject.
 */
final class RealWordSearch {
  /** The log odds from which a word is reported. They assume one wrong word in 200. */
  private static final double LEAST_ODDS = 1.9;

  /** A word that fits its sentence this well, in nats, is not searched. */
  private static final double BEYOND_DOUBT = 2.5;

  /** A word that sounds alike is reported if it fits this well, and this much better. */
  private static final double CLEAR_FIT = 5;

  private static final int LONGEST_GAP = 24;
  private static final Pattern SPACE =
      Pattern.compile("[*_]*(?:\\h+|\\h*\\R\\h*(?:[*#/>;]+\\h)?\\h*)[*_]*");
  private static final Pattern FULL_STOP = Pattern.compile("[.!?](?:\\s.*)?", Pattern.DOTALL);
  private static final Pattern NEW_SENTENCE =
      Pattern.compile("(?:.*[.!?]\\s+|.*\\R\\h*\\R\\s*)", Pattern.DOTALL);

  /** A word that is likely wrong. It ends after its token if it has an ending such as 's. */
  record Suspect(int token, int end, String meant, double odds) {
    double confidence() {
      return 1 / (1 + StrictMath.exp(-odds));
    }
  }

  private final TokenizedPassage page;
  private final Tokens tokens;
  private final Confusions confusions;
  private final ContextModel model;

  /** Each token in lower case, or an empty text if it is no word of a sentence. */
  private final String[] words;

  private final int[] ends;
  private final ContextModel.@Nullable Word[] inModel;

  /** The tokens that only a space parts from the one before. */
  private final BitSet linked = new BitSet();

  /** How often the passage has each word, and each pair. */
  private final Map<String, Integer> counts = new HashMap<>();

  RealWordSearch(TokenizedPassage page, WordRules rules, Confusions confusions) {
    this.page = page;
    this.tokens = page.tokens();
    this.confusions = confusions;
    this.model = confusions.model();
    words = new String[tokens.size()];
    ends = new int[words.length];
    inModel = new ContextModel.Word[words.length];
    for (int token = 0; token < words.length; token++) {
      int start = tokens.start(token);
      ends[token] = endOf(token);
      boolean plain =
          page.isPlainWord(token) && page.at(start - 1) != '-' && page.at(ends[token]) != '-';
      words[token] =
          plain
              ? rules.lower(
                  WordRules.normalize(new String(tokens.text(), start, ends[token] - start)))
              : "";
      if (plain) {
        inModel[token] = model.find(words[token]);
        counts.merge(words[token], 1, Integer::sum);
        linked.set(
            token,
            token > 0
                && inModel[token - 1] != null
                && inModel[token] != null
                && SPACE.matcher(gapBefore(token)).matches());
      }
      if (linked.get(token)) {
        counts.merge(words[token - 1] + " " + words[token], 1, Integer::sum);
      }
    }
  }

  private int endOf(int token) {
    int end = tokens.end(token);
    int limit = token + 1 < tokens.size() ? tokens.start(token + 1) : tokens.text().length;
    for (int at = end + 1;
        Letters.isApostrophe(tokens.at(tokens.end(token)))
            && at < limit
            && Character.isLetter(tokens.at(at));
        at++) {
      end = at + 1;
    }
    return end;
  }

  /** Returns the text between two tokens as it is written, or a stand-in if there is much of it. */
  private String gapBefore(int token) {
    int from = token == 0 ? 0 : ends[token - 1];
    int to = token == words.length ? tokens.text().length : tokens.start(token);
    StringBuilder gap = new StringBuilder(token == 0 ? "\n\n" : "");
    for (int at = from; at < Math.min(to, from + LONGEST_GAP); at++) {
      gap.append(page.at(at));
    }
    return to - from > LONGEST_GAP ? gap + "…" : gap.toString();
  }

  /** Returns them in order. One wrong word makes its neighbours look wrong, so only it is kept. */
  List<Suspect> suspects() {
    List<Suspect> all = new ArrayList<>();
    for (int token = 0; token < words.length; token++) {
      Cancelled.ifInterrupted();
      Suspect next = weigh(token);
      int last = all.size() - 1;
      if (next != null && (last < 0 || all.get(last).token() < token - 1)) {
        all.add(next);
      } else if (next != null && next.odds() > all.get(last).odds()) {
        all.set(last, next);
      }
    }
    return all;
  }

  private ContextModel.@Nullable Word before(int token) {
    return linked.get(token)
        ? inModel[token - 1]
        : NEW_SENTENCE.matcher(gapBefore(token)).matches() ? model.start() : null;
  }

  private ContextModel.@Nullable Word after(int token) {
    return linked.get(token + 1)
        ? inModel[token + 1]
        : FULL_STOP.matcher(gapBefore(token + 1)).matches() ? model.end() : null;
  }

  private @Nullable Suspect weigh(int token) {
    String word = words[token];
    ContextModel.Word typed = inModel[token];
    if (typed == null
        || word.length() < 2
        || !(linked.get(token) || linked.get(token + 1))
        || mayBeName(token)) {
      return null;
    }
    WordContext context =
        new WordContext(
            model,
            linked.get(token) ? before(token - 1) : null,
            before(token),
            after(token),
            linked.get(token + 1) ? after(token + 1) : null);
    double fit = context.fit(typed);
    int repeated = pairsSeen(token, word, 2);
    if (fit > BEYOND_DOUBT || repeated == 2) {
      return null;
    }
    Confusions.Typed confused = confusions.of(word);
    double favoured = favour(word, confused.rarity(), 0);
    Suspect best = null;
    for (Confusions.Meant meant : confused.others()) {
      String other = meant.word().toLowerCase(Locale.ROOT);
      double otherFit = context.fit(meant.inModel());
      double otherFavoured = favour(other, meant.rarity(), 1);
      // The weights are from the same regression as those of Confusions.
      double odds =
          meant.odds()
              + 0.72 * otherFit
              - 0.95 * fit
              + 0.85 * otherFavoured
              - 1.2 * favoured
              + pairsSeen(token, other, 1)
              - 1.7 * repeated;
      // People confuse sounds far more often than they slip, so there the context alone decides.
      if (meant.alike() && repeated == 0 && otherFit >= CLEAR_FIT) {
        double gain =
            otherFit
                - fit
                - favoured
                + (Math.min(0, confused.rarity() - meant.rarity()) + Math.min(0, otherFavoured))
                    / 2;
        odds = Math.max(odds, LEAST_ODDS + gain - CLEAR_FIT);
      }
      if (odds >= (best == null ? LEAST_ODDS : best.odds())) {
        best = new Suspect(token, ends[token], meant.word(), odds);
      }
    }
    return best;
  }

  /** A capital is the sentence's only at its start, and not in a title. */
  private boolean mayBeName(int token) {
    int start = tokens.start(token);
    return Character.isUpperCase(page.at(start + 1))
        || (Character.isUpperCase(page.at(start))
            && (!NEW_SENTENCE.matcher(gapBefore(token)).matches()
                || (linked.get(token + 1)
                    && Character.isUpperCase(page.at(tokens.start(token + 1))))));
  }

  /** Returns how much more the passage uses a word than text in general does, in nats. */
  private double favour(String word, double rarity, int more) {
    return StrictMath.log(
        (counts.getOrDefault(word, 0) + more) / (1 + words.length * StrictMath.exp(-rarity)));
  }

  /** Counts the neighbours of a token that the passage has so often on that side of a word. */
  private int pairsSeen(int token, String word, int times) {
    return (linked.get(token) && counts.getOrDefault(words[token - 1] + " " + word, 0) >= times
            ? 1
            : 0)
        + (linked.get(token + 1) && counts.getOrDefault(word + " " + words[token + 1], 0) >= times
            ? 1
            : 0);
  }
}
