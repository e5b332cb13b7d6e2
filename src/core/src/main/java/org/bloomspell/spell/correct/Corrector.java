package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.bloomspell.spell.Alternative;
import org.bloomspell.spell.Change;
import org.bloomspell.spell.Correction;
import org.bloomspell.spell.Suggestion;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Effort;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Answers one question for every command: what was meant here, and how likely is it? A {@link Line}
 * says what is a word, {@link Readings} finds what each may stand for, and the {@link Score} ranks
 * those. Thread-safe.
 */
public final class Corrector {
  /** A change must also be likelier than the word as typed. This lets it have a rival or two. */
  public static final double DEFAULT_CONFIDENCE = 0.35;

  private final DictionarySet dictionaries;
  private final Readings readings;
  private final Scorer scorer;
  private final Suggesting suggesting;
  private final Completer completer;

  public Corrector(DictionarySet dictionaries) {
    this(dictionaries, null);
  }

  /** Makes one whose work a trainer watches, on one thread. It scores nothing. */
  public Corrector(DictionarySet dictionaries, Scorer.@Nullable Teacher teacher) {
    this.dictionaries = dictionaries;
    readings = new Readings(dictionaries);
    scorer = new Scorer(teacher);
    suggesting = new Suggesting(dictionaries, readings, scorer);
    completer = new Completer(this, readings.chances, dictionaries.language());
  }

  /** Returns the corrections of a word that is taken to be wrong, the likeliest first. */
  public List<Suggestion> suggest(String word, int limit) {
    return suggesting.rank(word, Effort.FULL, Fit.Neighbours.NONE, limit);
  }

  /**
   * Does the same for a word in a text, by its neighbours too. The effort may depend on whether it
   * has any.
   */
  public List<Suggestion> suggest(
      String word, char[] text, int start, int end, Function<Boolean, Effort> effort, int limit) {
    Fit.Neighbours around = new NeighbourScanner(readings.chances, text).around(start, end);
    return suggesting.rank(word, effort.apply(!around.isEmpty()), around, limit);
  }

  /** Returns how much likelier a word or two are at a place in a text than alone, in nats. */
  public double fit(String words, char[] text, int start, int end) {
    String[] parts = words.split(" ", -1);
    Word[] found = new Word[parts.length];
    for (int i = 0; i < parts.length; i++) {
      found[i] = readings.chances.wordAsWritten(parts[i]);
    }
    Fit fit =
        new Fit(
            readings.chances,
            new NeighbourScanner(readings.chances, text).around(start, end),
            found);
    return fit.total() - fit.inside;
  }

  /** Returns how much likelier one word is after another than alone, in nats. */
  public double association(String first, String second) {
    return new Fit(
            readings.chances,
            Fit.Neighbours.NONE,
            new Word[] {
              readings.chances.wordAsWritten(first), readings.chances.wordAsWritten(second)
            })
        .inside;
  }

  public Correction correct(String text, double minConfidence) {
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new IllegalArgumentException("a confidence is from 0 to 1, not " + minConfidence);
    }
    List<Change> changes = sureOf(weigh(text), minConfidence);
    return new Correction(text, Options.applied(text, changes), List.copyOf(changes));
  }

  /**
   * Returns up to so many of the likeliest ways in which a text was meant, perhaps with itself
   * among them.
   */
  public List<Alternative> corrections(String text, int limit) {
    return Alternatives.of(text, weigh(text), limit);
  }

  private List<Options> weigh(String text) {
    List<Options> all = new ArrayList<>();
    for (int start = 0, end = 0;
        start < text.length() && !dictionaries.rules().isVerbatim();
        start = ++end) {
      while (end < text.length() && !Letters.isLineEnd(text.charAt(end))) {
        end++;
      }
      weigh(text.substring(start, end).toCharArray(), start, false, at -> true, all);
    }
    return all;
  }

  private void weigh(
      char[] text, int offset, boolean edited, IntPredicate wanted, List<Options> all) {
    Line line = new Line(text, readings, dictionaries);
    for (Weighing.Choice choice : new Weighing(line, readings, scorer, edited).choices(wanted)) {
      all.add(new Options(line, offset, choice, dictionaries.rules()));
    }
  }

  /**
   * Returns the known words of a proofread text that are likely to be wrong. A sentence may go on
   * over several lines.
   *
   * @param wanted whether to weigh the word that starts at an offset
   */
  public List<Change> wrongRealWords(char[] text, IntPredicate wanted) {
    List<Options> all = new ArrayList<>();
    weigh(text, 0, true, wanted, all);
    return sureOf(all, 0);
  }

  private static List<Change> sureOf(List<Options> words, double minConfidence) {
    List<Change> changes = new ArrayList<>();
    for (Options options : words) {
      Change best = options.best();
      if (best != null && best.confidence() >= minConfidence) {
        changes.add(best);
      }
    }
    return changes;
  }

  /** Returns the likeliest ways to finish the last word of a text: those words, or whole lines. */
  public List<Alternative> complete(String text, int limit, boolean lines) {
    return completer.complete(text, limit, lines);
  }
}
