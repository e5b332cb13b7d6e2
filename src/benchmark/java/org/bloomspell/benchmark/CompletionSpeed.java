package org.bloomspell.benchmark;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.suggest.FileDictionary;
import org.apache.lucene.search.suggest.Lookup;
import org.apache.lucene.search.suggest.analyzing.AnalyzingSuggester;
import org.apache.lucene.search.suggest.analyzing.FreeTextSuggester;
import org.apache.lucene.search.suggest.analyzing.FuzzySuggester;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.bloomspell.spell.Alternative;
import org.bloomspell.spell.Speller;

/** Measures completion of a query's last word, beside Lucene's suggesters. */
public final class CompletionSpeed {
  private static final int SHOWN = 5;
  private static final int ROUNDS = 7;

  /** What is in the box, and the last word that was meant. */
  private record Question(String typed, String meant) {}

  private CompletionSpeed() {}

  /** Takes the folder of real errors, and the dictionary that was learned from its catalogue. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);

    List<String> titles = Files.readAllLines(folder.resolve("catalogue.txt"));
    Map<String, Integer> words = new TreeMap<>();
    titles.forEach(
        title ->
            Arrays.stream(title.toLowerCase(Locale.ROOT).split("\\P{L}+"))
                .forEach(word -> words.merge(word, 1, Integer::sum)));
    words.remove("");
    Lookup free = built(new FreeTextSuggester(new StandardAnalyzer()), titles);
    Lookup whole =
        built(
            new AnalyzingSuggester(new ByteBuffersDirectory(), "a", new StandardAnalyzer()),
            titles);
    Lookup fuzzy =
        built(
            new FuzzySuggester(new ByteBuffersDirectory(), "f", new StandardAnalyzer()),
            words.entrySet().stream().map(each -> each.getKey() + "\t" + each.getValue()).toList());

    for (int letters : new int[] {3, 5, 1, 0}) {
      List<Question> questions =
          questions(folder, letters == 5 ? "queries" : "right-queries", letters);
      System.out.printf(
          Locale.ROOT,
          "%d letters%s, %,d queries%n",
          letters,
          letters == 5 ? " with a typo" : "",
          questions.size());
      measure("The model alone", questions, () -> words(fresh(args[1], false)));
      measure("With en_US", questions, () -> words(fresh(args[1], true)));
      if (letters == 0) {
        continue; // Lucene refuses an empty text.
      }
      measure(
          "Lucene",
          questions,
          () -> text -> letters == 5 ? lookUp(fuzzy, lastWord(text)) : lookUp(free, text));
      measure("Whole lines", questions, () -> lines(fresh(args[1], true)));
      measure("Lucene's whole lines", questions, () -> text -> lookUp(whole, text));
    }
  }

  /** Returns a speller that has loaded its files, and remembers no word of the questions. */
  private static Speller fresh(String file, boolean withEnglish) {
    try {
      Speller own = Speller.load(Path.of(file));
      Speller speller = withEnglish ? own.and(Speller.bundled("en_US")) : own;
      speller.complete("qzqz qzqz", SHOWN);
      return speller;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Function<String, List<String>> words(Speller speller) {
    return text -> speller.complete(text, SHOWN);
  }

  private static Function<String, List<String>> lines(Speller speller) {
    return text -> speller.completeLine(text, SHOWN).stream().map(Alternative::text).toList();
  }

  private static Lookup built(Lookup suggester, List<String> lines) throws IOException {
    suggester.build(new FileDictionary(new StringReader(String.join("\n", lines))));
    return suggester;
  }

  private static List<String> lookUp(Lookup suggester, String text) {
    try {
      return suggester.lookup(text, false, SHOWN).stream()
          .map(each -> each.key.toString().replace((char) FreeTextSuggester.DEFAULT_SEPARATOR, ' '))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String lastWord(String text) {
    return text.substring(text.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
  }

  /** Cuts each query's last word short. In a misspelled one, what is left must hold the typo. */
  private static List<Question> questions(Path folder, String name, int letters)
      throws IOException {
    List<Question> questions = new ArrayList<>();
    Iterator<String> clean = Files.readAllLines(folder.resolve(name + ".clean")).iterator();
    for (String typed : Files.readAllLines(folder.resolve(name + ".typed"))) {
      String meant = lastWord(clean.next());
      String last = lastWord(typed);
      if (!CompletionWeights.isFitted(typed)
          && last.matches("[a-z]+")
          && last.length() > Math.max(3, letters - 1)
          && meant.startsWith(last.substring(0, letters)) != name.equals("queries")) {
        questions.add(
            new Question(typed.substring(0, typed.length() - last.length() + letters), meant));
      }
    }
    return questions;
  }

  private static void measure(
      String name, List<Question> questions, Supplier<Function<String, List<String>>> maker) {
    long[] times = new long[ROUNDS];
    int first = 0;
    int among = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Function<String, List<String>> completer = maker.get();
      long start = System.nanoTime();
      List<List<String>> answers =
          questions.stream().map(each -> completer.apply(each.typed())).toList();
      times[round] = System.nanoTime() - start;
      for (int at = 0; round == 0 && at < answers.size(); at++) {
        int rank =
            answers.get(at).stream()
                .map(CompletionSpeed::lastWord)
                .toList()
                .indexOf(questions.get(at).meant());
        first += rank == 0 ? 1 : 0;
        among += rank >= 0 ? 1 : 0;
      }
    }
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT, "  %s: %.1f microseconds", name, times[ROUNDS / 2] / 1e3 / questions.size());
    // A whole line may go on past the word.
    if (!name.endsWith("lines")) {
      System.out.printf(
          Locale.ROOT,
          ", first %.1f%%, among five %.1f%%",
          100.0 * first / questions.size(),
          100.0 * among / questions.size());
    }
    System.out.println();
  }
}
