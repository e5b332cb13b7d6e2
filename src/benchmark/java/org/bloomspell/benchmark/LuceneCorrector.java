package org.bloomspell.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.spell.CombineSuggestion;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.apache.lucene.search.spell.SuggestMode;
import org.apache.lucene.search.spell.SuggestWord;
import org.apache.lucene.search.spell.WordBreakSpellChecker;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/**
 * Corrects queries with Lucene's two spell checkers, at their defaults. A word that the index lacks
 * is joined with its neighbour, or else replaced or split, whichever gives the commoner words.
 */
public final class LuceneCorrector {
  private static final String FIELD = "text";
  private static final SuggestMode MODE = SuggestMode.SUGGEST_WHEN_NOT_IN_INDEX;

  private final IndexReader index;
  private final DirectSpellChecker direct = new DirectSpellChecker();
  private final WordBreakSpellChecker breaks = new WordBreakSpellChecker();

  private LuceneCorrector(IndexReader index) {
    this.index = index;
  }

  /** Takes a file of titles to index and a file of queries, and prints each query corrected. */
  public static void main(String[] args) throws IOException {
    try (Directory folder = new ByteBuffersDirectory()) {
      try (IndexWriter writer =
          new IndexWriter(folder, new IndexWriterConfig(new StandardAnalyzer()))) {
        for (String title : Files.readAllLines(Path.of(args[0]))) {
          writer.addDocument(List.of(new TextField(FIELD, title, Field.Store.NO)));
        }
      }
      try (IndexReader index = DirectoryReader.open(folder)) {
        LuceneCorrector corrector = new LuceneCorrector(index);
        for (String query : Files.readAllLines(Path.of(args[1]))) {
          System.out.println(corrector.correct(query.toLowerCase(Locale.ROOT).split(" ", -1)));
        }
      }
    }
  }

  private String correct(String[] words) throws IOException {
    List<String> meant = new ArrayList<>();
    for (int at = 0; at < words.length; at++) {
      Term word = new Term(FIELD, words[at]);
      CombineSuggestion[] joins =
          at + 1 < words.length && isWord(words[at]) && isWord(words[at + 1])
              ? breaks.suggestWordCombinations(
                  new Term[] {word, new Term(FIELD, words[at + 1])}, 1, index, MODE)
              : new CombineSuggestion[0];
      meant.add(
          joins.length > 0
              ? joins[0].suggestion.string
              : isWord(words[at]) ? correct(word) : words[at]);
      at += joins.length;
    }
    return String.join(" ", meant);
  }

  private static boolean isWord(String text) {
    return text.matches("\\p{L}+");
  }

  private String correct(Term word) throws IOException {
    SuggestWord[] near = direct.suggestSimilar(word, 1, index, MODE);
    SuggestWord[][] splits =
        breaks.suggestWordBreaks(
            word,
            1,
            index,
            MODE,
            WordBreakSpellChecker.BreakSuggestionSortMethod.NUM_CHANGES_THEN_MAX_FREQUENCY);
    SuggestWord[] best = splits.length > 0 && rarest(splits[0]) > rarest(near) ? splits[0] : near;
    return best.length == 0
        ? word.text()
        : Stream.of(best).map(each -> each.string).collect(Collectors.joining(" "));
  }

  private static int rarest(SuggestWord[] words) {
    return Stream.of(words).mapToInt(each -> each.freq).min().orElse(0);
  }
}
