package org.bloomspell.benchmark;

import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bloomspell.check.Checker;
import org.bloomspell.check.Misspelling;
import org.bloomspell.spell.Speller;

/**
 * Measures what a Checker costs an embedder: its time beside a Speller's, and its findings' memory.
 */
public final class CheckerCosts {
  private static final String CLEAN = "The quick brown fox jumps over the lazy dog, and runs home.";
  private static final int CALLS = 20_000;
  // bloomspell:ignore-next-line
  private static final String MISSPELLED = "We hope to recieve letter ";
  private static final int FINDINGS = 100_000;

  private CheckerCosts() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws Exception {
    Path folder = Path.of("").toAbsolutePath();
    Speller speller = Speller.bundled("en_US");
    Checker built = Checker.builder().dictionaries("en_US").build();

    Map<String, Callable<List<?>>> calls = new LinkedHashMap<>();
    calls.put("Speller", () -> speller.check(CLEAN));
    calls.put("Checker.builder(), text", () -> built.check(CLEAN, folder.resolve("notes.txt")));
    calls.put("Checker.builder(), Markdown", () -> built.check(CLEAN, folder.resolve("notes.md")));

    Map<String, Double> best = new LinkedHashMap<>();
    for (int round = 0; round < 10; round++) {
      for (Map.Entry<String, Callable<List<?>>> call : calls.entrySet()) {
        best.merge(call.getKey(), microseconds(call.getValue()), Math::min);
      }
    }
    double base = best.values().iterator().next();
    best.forEach(
        (name, time) ->
            System.out.printf("%-28s %5.1f us  %4.1f times Speller%n", name, time, time / base));

    long before = usedMemory();
    List<Misspelling> kept = new ArrayList<>();
    for (int call = 0; call < FINDINGS; call++) {
      kept.addAll(built.check(MISSPELLED + call + " soon.", folder.resolve("notes.md")));
    }
    try {
      System.out.printf(
          "%.1f MB held by %,d findings%n", (usedMemory() - before) / 1e6, kept.size());
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static double microseconds(Callable<List<?>> call) throws Exception {
    long start = System.nanoTime();
    for (int i = 0; i < CALLS; i++) {
      if (!call.call().isEmpty()) {
        throw new IllegalStateException("the line is not clean");
      }
    }
    return (System.nanoTime() - start) / 1e3 / CALLS;
  }

  private static long usedMemory() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
