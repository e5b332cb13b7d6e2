package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
  /** A change must also be likelier than the typed word. This is below 0.5 to allow for rivals. */
  public static final double DEFAULT_CONFIDENCE = 0.35;

  private static final int REMEMBERED = 30_000;
  private static final int LONGEST_REMEMBERED = 100;
  private static final int MOST_SUGGESTIONS = 40;

  private final DictionarySet dictionaries;
  private final Readings readings;
  private final Scorer scorer;

  private final Completer completer;

  /** Each effort has its own cache, so that no answer depends on an earlier question. */
  private final Map<Effort, Map<String, WrongWord>> remembered = new ConcurrentHashMap<>();

  public Corrector(DictionarySet dictionaries) {
    this(dictionaries, null);
  }

  /** Makes one whose work a trainer watches, on one thread. It scores nothing. */
  public Corrector(DictionarySet dictionaries, Scorer.@Nullable Teacher teacher) {
    this.dictionaries = dictionaries;
    readings = new Readings(dictionaries);
    scorer = new Scorer(teacher);

    completer = new Completer(this, readings.chances, dictionaries);
  }

  /** Returns the corrections of a word that is taken to be wrong, the likeliest first. */
  public List<Suggestion> suggest(String word, int limit) {
    return wrongWord(word, Effort.FULL).ranked(Neighbours.NONE, limit);
  }

  /**
   * Does the same for a word in a text. Its neighbours count too, unless it is {@linkplain
   * Effort#JARGON jargon}.
   */
  public List<Suggestion> suggest(
      String word, char[] text, int start, int end, Effort effort, int limit) {
    Neighbours around =
        effort == Effort.JARGON
            ? Neighbours.NONE
            : Neighbours.around(text, start, end, readings.chances);
    return wrongWord(word, effort == Effort.WIDE && around.isEmpty() ? Effort.FULL : effort)
        .ranked(around, limit);
  }

  /** Searches as for an unknown word of a line, among the dictionaries and some more words. */
  public WrongWord wrongWord(String word, Collection<String> more) {
    return new WrongWord(
        word,
        readings.suggestions(dictionaries.withWords(more), word, true),
        Integer.MAX_VALUE,
        readings,
        scorer);
  }

  private WrongWord wrongWord(String word, Effort effort) {
    Map<String, WrongWord> known =
        remembered.computeIfAbsent(effort, none -> new ConcurrentHashMap<>());
    WrongWord found = known.get(word);
    if (found == null) {
      found =
          new WrongWord(
              word,
              dictionaries.corrections(word, MOST_SUGGESTIONS, effort),
              WrongWord.WITHIN_REACH,
              readings,
              scorer);
      if (known.size() > REMEMBERED) {
        known.clear();
      }
      if (word.length() <= LONGEST_REMEMBERED) {
        known.put(word, found);
      }
    }
    return found;
  }

  public Correction correct(String text, double minConfidence) {
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new IllegalArgumentException("a confidence is from 0 to 1, not " + minConfidence);
    }
    List<Change> changes = sureOf(weigh(text), minConfidence);
    return new Correction(text, Options.applied(text, changes), List.copyOf(changes));
  }

  /** Returns up to {@code limit} likely readings of a text, perhaps including the text itself. */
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
