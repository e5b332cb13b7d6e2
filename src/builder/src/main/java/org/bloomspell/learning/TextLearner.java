package org.bloomspell.learning;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.Token;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.spell.store.ContextLearner;
import org.bloomspell.spell.store.WordSink;
import org.bloomspell.spell.store.WordsBuilder;

/** Counts the words of text, and their runs of two and three. */
public final class TextLearner implements ContextLearner {
  /** Less running text than this says nothing of which words go together. */
  private static final int FEWEST_WORDS = 20;

  /**
   * A popular query's pairs are likely in other queries too, so they count as several, but no more.
   */
  private static final int MOST_FOR_A_PAIR = 4;

  private final WordSink sink;
  private final int minCount;
  private final SeenWords words;
  private final ListedTerms terms = new ListedTerms();
  private final TermCounts offered;
  private final RunCounts pairs;
  private final RunCounts triples;
  private long wordsRead;
  private boolean anyPhrase;

  public TextLearner(WordsBuilder sink, int minCount) {
    this.sink = sink;
    this.minCount = minCount;
    words = new SeenWords(sink.rules());
    offered = new TermCounts(sink.rules());
    pairs = new RunCounts(RunCounts.MAX_SLOTS);
    triples = new RunCounts(RunCounts.MAX_SLOTS);
  }

  @Override
  public void acceptUnsuggested(String word) {
    sink.acceptUnsuggested(word);
  }

  @Override
  public void accept(String phrase, double count) {
    anyPhrase = true;
    offered.readPhrase(phrase, count);
    terms.see(phrase, count > 0 ? count : 1);
    read(phrase + ".", count > 0 ? count : 1, true);
  }

  @Override
  public void readText(String text) {
    offered.readText(text);
    read(text, 1, false);
  }

  /** A query's count says how popular it is, and much less about what else may follow its words. */
  private void read(String text, double count, boolean listed) {
    int weight = (int) Math.ceil(Math.sqrt(count));
    int first = SeenWords.NONE;
    int second = SeenWords.PAUSE;
    for (Token token : Token.split(text.toCharArray(), 0, text.length())) {
      int third =
          token.mark() != null
              ? SeenWords.MARKS.indexOf(token.mark())
              : words.see(text.substring(token.start(), token.end()), token.opens(), count, listed);
      wordsRead += token.mark() == null ? 1 : 0;
      if (second == SeenWords.PAUSE && third == SeenWords.PAUSE) {
        continue;
      }
      boolean fresh =
          first == SeenWords.NONE || triples.add(RunCounts.key(first, second, third), weight);
      // Kneser and Ney count a pair by the different words before it, but a pause may have none.
      if (fresh || second == SeenWords.PAUSE) {
        pairs.add(
            RunCounts.key(0, second, third),
            second == SeenWords.PAUSE ? weight : Math.min(weight, MOST_FOR_A_PAIR));
      }
      first =
          third == SeenWords.PAUSE && text.charAt(token.start()) == '\n' ? SeenWords.NONE : second;
      second = third;
    }
  }

  @Override
  public ContextModel finish(DoubleConsumer progress) {
    if (!anyPhrase && wordsRead > 0 && wordsRead < FEWEST_WORDS) {
      throw new BadArgumentException(
          "the text is too short to learn context from; give at least "
              + FEWEST_WORDS
              + " words, or build without context");
    }
    terms.keep(minCount, sink::accept);
    return new ModelBuilder(words, words.keep(minCount, sink::accept), pairs, triples)
        .build(out -> offered.write(minCount, out), progress);
  }

  /** Returns the words and terms that learning would take from a phrase, with their counts. */
  public static Map<String, Double> wordsOf(String phrase, double count) {
    Map<String, Double> counts = new LinkedHashMap<>();
    for (Token token : Token.split(phrase.toCharArray(), 0, phrase.length())) {
      if (token.mark() == null) {
        counts.merge(phrase.substring(token.start(), token.end()), count, Double::sum);
      }
    }
    ListedTerms terms = new ListedTerms();
    terms.see(phrase, count);
    terms.keep(1, counts::put);
    return counts;
  }
}
