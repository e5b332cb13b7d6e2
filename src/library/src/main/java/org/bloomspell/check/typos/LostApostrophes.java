package org.bloomspell.check.typos;

import java.util.HashMap;
import java.util.Map;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.spell.correct.Corrector;
import org.jspecify.annotations.Nullable;

/**
 * Finds English contractions that lack their apostrophe. The model misses many, since names in code
 * must drop it, and so the bare letters look like common jargon.
 */
final class LostApostrophes {
  /** Those whose bare letters are no other word. */
  private static final String CONTRACTIONS =
      "I'm I've you're you've you'll you'd they're they've they'll they'd we've he's she's it'll"
          + " that's there's here's what's who's isn't aren't wasn't weren't hasn't haven't hadn't"
          + " doesn't don't didn't couldn't shouldn't wouldn't mustn't needn't could've should've"
          + " would've";

  private static final Map<Long, String> BY_BARE_LETTERS = new HashMap<>();

  static {
    for (String word : CONTRACTIONS.split(" ", -1)) {
      BY_BARE_LETTERS.put(Tokens.hash(word.replace("'", "")), word);
    }
  }

  private LostApostrophes() {}

  static boolean mayBe(long hash) {
    return BY_BARE_LETTERS.containsKey(hash);
  }

  /** Returns the contraction that a token stands for, if it is in a sentence that this suits. */
  static @Nullable String meant(TokenizedPassage page, int token, Corrector corrector) {
    Tokens tokens = page.tokens();
    String word = BY_BARE_LETTERS.get(tokens.hashAt(token));
    String written = tokens.written(token);
    // Two small letters, or capitals, are as likely to be a variable or an abbreviation.
    return word != null
            && page.isPlainWord(token)
            && Character.isLowerCase(written.charAt(1))
            && (written.length() > 2 || Character.isUpperCase(written.charAt(0)))
            && corrector.fit(word, tokens.text(), tokens.start(token), tokens.end(token)) > 0
        ? word
        : null;
  }
}
