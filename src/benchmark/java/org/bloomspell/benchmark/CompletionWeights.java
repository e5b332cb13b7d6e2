package org.bloomspell.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.Followers;
import org.bloomspell.context.Terms;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.correct.NextTerms;
import org.bloomspell.spell.store.DictionaryReader;

/** Fits the weights of {@link NextTerms.Clue} to half of a shop's queries, and prints them. */
public final class CompletionWeights {
  private static final int LONGEST_START = 4;
  private static final int CANDIDATES = 10;
  private static final int STEPS = 600;
  private static final double STEP = 0.1;

  private CompletionWeights() {}

  /** Returns whether a query is in the half that is fitted. The other is for scoring. */
  static boolean isFitted(String query) {
    CRC32 sum = new CRC32();
    sum.update(query.getBytes(UTF_8));
    return sum.getValue() / 32 % 2 == 0;
  }

  /** Takes a file of queries, and the dictionary that was learned from the shop's catalogue. */
  public static void main(String[] args) throws IOException {
    ContextModel model = requireNonNull(DictionaryReader.load(Path.of(args[1])).context());
    Followers listed = requireNonNull(model.followers());
    Speller english = Speller.bundled("en_US");
    // In each lesson, the term that was meant comes first.
    List<double[][]> lessons = new ArrayList<>();
    for (String query : Files.readAllLines(Path.of(args[0]))) {
      List<String> terms =
          isFitted(query) ? Terms.backwards(query.toLowerCase(Locale.ROOT)) : List.of();
      String meant = terms.isEmpty() ? "" : terms.remove(0);
      NextTerms next = new NextTerms(model, terms);
      for (int letters = 1; letters <= Math.min(LONGEST_START, meant.length()); letters++) {
        Set<String> rivals = new LinkedHashSet<>();
        for (String term : next.startingWith(meant.substring(0, letters), CANDIDATES)) {
          rivals.add(term);
          if (term.length() > 2
              && !term.endsWith("s")
              && (listed.find(term + "s") >= 0 || english.isKnown(term + "s"))) {
            rivals.add(term + "s");
          }
        }
        if (rivals.remove(meant)) {
          lessons.add(
              Stream.concat(Stream.of(meant), rivals.stream())
                  .map(next::clues)
                  .toArray(double[][]::new));
        }
      }
    }
    double[] weights = new double[NextTerms.Clue.values().length];
    double[] speed = new double[weights.length];
    for (int step = 0; step < STEPS; step++) {
      double[] slope = new double[weights.length];
      lessons.forEach(lesson -> addSlope(lesson, weights, slope));
      for (int i = 0; i < weights.length; i++) {
        speed[i] = 0.9 * speed[i] + STEP * slope[i] / lessons.size();
        weights[i] += speed[i];
      }
    }
    int next = 0;
    for (NextTerms.Clue clue : NextTerms.Clue.values()) {
      System.out.printf(Locale.ROOT, "%s(%.2f)%n", clue, weights[next++]);
    }
  }

  /** Adds the slope of the log chance of a lesson's first term. */
  private static void addSlope(double[][] lesson, double[] weights, double[] slope) {
    double[] odds = new double[lesson.length];
    double total = 0;
    for (int term = 0; term < odds.length; term++) {
      double score = 0;
      for (int i = 0; i < weights.length; i++) {
        score += weights[i] * lesson[term][i];
      }
      odds[term] = Math.exp(score);
      total += odds[term];
    }
    for (int term = 0; term < odds.length; term++) {
      for (int i = 0; i < weights.length; i++) {
        slope[i] += ((term == 0 ? 1 : 0) - odds[term] / total) * lesson[term][i];
      }
    }
  }
}
