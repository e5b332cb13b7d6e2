package org.bloomspell.spell;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.internal.Bundled;
import org.bloomspell.spell.internal.FilterDictionary;
import org.bloomspell.spell.internal.Lexicon;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.spell.internal.Mistakes;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.Syntax;

/**
 * Knows words, suggests corrections and checks text. Immutable, and safe to share between threads.
 *
 * <p>Whether a word is known is always a filter's answer, so an unknown word passes at the filter's
 * false-positive rate, or up to three times that if it has capitals.
 */
public final class Speller {
  private final Lexicon lexicon;

  private Speller(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /**
   * Returns a dictionary that ships in the jar: {@code en_US}, {@code en_GB} or {@code software}.
   *
   * @throws IllegalArgumentException for any other name
   */
  public static Speller bundled(String name) {
    return new Speller(Lexicon.of(Bundled.load(name)));
  }

  /**
   * Loads {@code NAME.bloom}. The {@code NAME.words} beside it, if any, is read at the first
   * suggestion.
   */
  public static Speller load(Path filter) throws IOException {
    return new Speller(Lexicon.of(FilterDictionary.load(filter)));
  }

  /** Asks a filter under the word rules that it records. Suggestions come from probing it. */
  public static Speller of(Filter filter) {
    return new Speller(Lexicon.of(FilterDictionary.of(filter)));
  }

  /** Returns a speller that knows this one's words and the other's. */
  public Speller and(Speller other) {
    return new Speller(lexicon.with(other.lexicon));
  }

  /** Returns a speller that also knows and suggests some words, which are held exactly. */
  public Speller withWords(Collection<String> words) {
    return new Speller(lexicon.withWords(words));
  }

  /** Returns whether one word is known, in this case or in one that it was capitalised from. */
  public boolean isKnown(String word) {
    return lexicon.isKnown(word);
  }

  /** Returns up to ten corrections, the likeliest first, in the word's own capitals. */
  public List<String> suggest(String word) {
    return lexicon.suggest(word, Lexicon.USUAL_SUGGESTIONS);
  }

  /** Returns the unknown words of plain text, in order. Addresses, numbers and data are skipped. */
  public List<Finding> check(CharSequence text) {
    List<Finding> findings = new ArrayList<>();
    try {
      check(new StringReader(text.toString()), findings::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(findings);
  }

  /** Checks plain text of any length in bounded memory, and leaves the reader open. */
  public void check(Reader text, Consumer<? super Finding> findings) throws IOException {
    Passages passages = new Passages(text, Syntax.PLAIN);
    Mistakes mistakes = new Mistakes(lexicon);
    for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
      for (Mistake mistake : mistakes.in(passage)) {
        findings.accept(
            new Finding(
                mistake.word(),
                passage.offset() + mistake.start(),
                mistake.line(),
                mistake.column()));
      }
    }
  }

  /**
   * Says, for people, why suggestions are weaker than they could be: each word graph that is
   * missing, stale or damaged. Loads the graphs.
   */
  public List<String> suggestionWarnings() {
    return lexicon.suggestionWarnings();
  }
}
