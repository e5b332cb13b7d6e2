package org.bloomspell.benchmark;

import io.gitlab.rxp90.jsymspell.SymSpell;
import io.gitlab.rxp90.jsymspell.SymSpellBuilder;
import io.gitlab.rxp90.jsymspell.api.Bigram;
import io.gitlab.rxp90.jsymspell.exceptions.NotInitializedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bloomspell.spell.Speller;

/**
 * Measures the corrector on whole lines, and on short queries beside JSymSpell's compound lookup.
 */
public final class CorrectionSpeed {
  private static final Pattern WORD = Pattern.compile("\\p{L}+(?:'\\p{L}+)*");
  private static final int QUERY_WORDS = 3;
  private static final int ROUNDS = 5;

  private CorrectionSpeed() {}

  /**
   * Takes a dictionary, the text that it was learned from, some other lines, and the same with
   * slips.
   */
  public static void main(String[] args) throws IOException {
    List<String> clean = Files.readAllLines(Path.of(args[2]));
    List<String> typed = Files.readAllLines(Path.of(args[3]));
    long words = typed.stream().mapToLong(line -> wordsOf(line).size()).sum();
    double[] speeds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Speller speller = fresh(args[0]);
      long start = System.nanoTime();
      typed.forEach(speller::correct);
      speeds[round] = words * 1e9 / (System.nanoTime() - start);
    }
    Arrays.sort(speeds);
    System.out.printf(Locale.ROOT, "lines: %,.0f words a second%n", speeds[ROUNDS / 2]);
    Map<String, String> queries = new LinkedHashMap<>();
    for (int line = 0; line < clean.size(); line++) {
      List<String> meant = wordsOf(clean.get(line));
      List<String> written = wordsOf(typed.get(line));
      for (int end = QUERY_WORDS;
          meant.size() == written.size() && end <= meant.size();
          end += QUERY_WORDS) {
        queries.put(
            String.join(" ", written.subList(end - QUERY_WORDS, end)),
            String.join(" ", meant.subList(end - QUERY_WORDS, end)));
      }
    }
    Speller speller = fresh(args[0]);
    measure("Bloomspell", queries, query -> speller.correct(query).corrected());
    UnaryOperator<String> peer = symSpell(Files.readAllLines(Path.of(args[1])));
    measure("JSymSpell, cold", queries, peer);
    measure("JSymSpell", queries, peer);
  }

  /** Returns a speller that has loaded its files, and remembers no word of the test. */
  private static Speller fresh(String dictionary) throws IOException {
    Speller speller = Speller.load(Path.of(dictionary));
    speller.correct("qzqz");
    return speller;
  }

  private static List<String> wordsOf(String line) {
    return WORD.matcher(line.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }

  private static UnaryOperator<String> symSpell(List<String> text) {
    Map<String, Long> words = new HashMap<>();
    Map<Bigram, Long> pairs = new HashMap<>();
    for (String line : text) {
      List<String> all = wordsOf(line);
      for (int at = 0; at < all.size(); at++) {
        words.merge(all.get(at), 1L, Long::sum);
        if (at > 0) {
          pairs.merge(new Bigram(all.get(at - 1), all.get(at)), 1L, Long::sum);
        }
      }
    }
    SymSpell peer =
        new SymSpellBuilder()
            .setUnigramLexicon(words)
            .setBigramLexicon(pairs)
            .setMaxDictionaryEditDistance(2)
            .createSymSpell();
    return query -> {
      try {
        return peer.lookupCompound(query, 2, false).get(0).getSuggestion();
      } catch (NotInitializedException e) {
        throw new IllegalStateException(e);
      }
    };
  }

  private static void measure(
      String name, Map<String, String> queries, UnaryOperator<String> corrector) {
    long[] times = new long[queries.size()];
    int done = 0;
    int right = 0;
    for (Map.Entry<String, String> query : queries.entrySet()) {
      long start = System.nanoTime();
      String answer = corrector.apply(query.getKey());
      times[done++] = System.nanoTime() - start;
      right += answer.equals(query.getValue()) ? 1 : 0;
    }
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f%% of %,d queries right; median %.3f ms, 99th percentile %.3f ms%n",
        name,
        100.0 * right / done,
        done,
        times[done / 2] / 1e6,
        times[done * 99 / 100] / 1e6);
  }
}
