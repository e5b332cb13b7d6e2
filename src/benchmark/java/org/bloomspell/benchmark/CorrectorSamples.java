package org.bloomspell.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.bloomspell.spell.catalog.Catalog;
import org.bloomspell.spell.catalog.UserFolders;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.correct.Feature;
import org.bloomspell.spell.correct.Scorer;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Effort;

/**
 * Writes all that the corrector weighs in some labelled text, for dictionaries/train_corrector.py.
 * Each row is 32-bit floats: the number of its place, the place's weight, 1 if the change is right,
 * and the features.
 */
public final class CorrectorSamples implements Scorer.Teacher {
  /**
   * Right words whose likeliest change has lower rough odds than this teach little, so few are
   * kept.
   */
  private static final double EASY = -7;

  private static final int ONE_IN = 12;

  /**
   * What was meant by the characters of a range. An empty text stands for something out of reach.
   */
  private record Mistake(int start, int end, String meant) {}

  private final OutputStream out;
  private final Random random = new Random(1);
  private final int roughOdds = List.of(Feature.values()).indexOf(Feature.ROUGH_ODDS);
  private List<Mistake> mistakes = List.of();
  private boolean suggesting;
  private int places;

  private CorrectorSamples(OutputStream out) {
    this.out = out;
  }

  /**
   * Takes a question (line, edited or word), a file of texts, a file to write, and the
   * dictionaries. A text is a line, in which a vertical tab is a line end. Each of its mistakes
   * follows as three more fields. With no arguments, it prints the features' names.
   */
  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      Stream.of(Feature.values()).forEach(System.out::println);
      return;
    }
    Catalog catalog =
        new Catalog(new UserFolders(System.getenv()), notice -> {}, (name, share) -> {});
    DictionarySet dictionaries =
        Stream.of(args)
            .skip(3)
            .map(name -> DictionarySet.of(catalog.open(name, Path.of(""))))
            .reduce(DictionarySet::with)
            .orElseThrow();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[2])))) {
      CorrectorSamples samples = new CorrectorSamples(out);
      Corrector corrector = new Corrector(dictionaries, samples);
      for (String line : Files.readAllLines(Path.of(args[1]))) {
        String[] fields = line.split("\t", -1);
        List<Mistake> mistakes = new ArrayList<>();
        for (int at = 1; at < fields.length; at += 3) {
          mistakes.add(
              new Mistake(
                  Integer.parseInt(fields[at]), Integer.parseInt(fields[at + 1]), fields[at + 2]));
        }
        samples.ask(args[0], fields[0].replace('\u000B', '\n'), mistakes, corrector, dictionaries);
      }
    }
  }

  private void ask(
      String question,
      String text,
      List<Mistake> all,
      Corrector corrector,
      DictionarySet dictionaries) {
    mistakes = all;
    suggesting = question.equals("word");
    if (question.equals("line")) {
      corrector.correct(text, 1);
    } else if (question.equals("edited")) {
      corrector.wrongRealWords(text.toCharArray(), start -> true);
    }
    for (Mistake mistake : suggesting ? all : List.<Mistake>of()) {
      String word = text.substring(mistake.start(), mistake.end());
      mistakes = List.of(new Mistake(0, 0, mistake.meant()));
      if (!word.contains(" ") && !dictionaries.isKnown(word)) {
        corrector.suggest(word, text.toCharArray(), mistake.start(), mistake.end(), Effort.WIDE, 1);
      }
    }
  }

  @Override
  public int weighed(int start, List<Integer> ends, List<String> texts, List<double[]> features) {
    Optional<Mistake> here =
        mistakes.stream()
            .filter(each -> each.start() == start || (each.start() < start && start < each.end()))
            .findFirst();
    int right = -1;
    for (int i = texts.size() - 1; i >= 0; i--) {
      right = isRight(here, start, ends.get(i), texts.get(i)) ? i : right;
    }
    boolean easy =
        !suggesting && here.isEmpty() && features.stream().allMatch(row -> row[roughOdds] < EASY);
    boolean kept =
        suggesting
            ? right >= 0
            : here.isEmpty() ? !easy || random.nextInt(ONE_IN) == 0 : here.get().start() == start;
    for (int i = 0; kept && i < texts.size(); i++) {
      write(easy ? ONE_IN : 1, isRight(here, start, ends.get(i), texts.get(i)), features.get(i));
    }
    places += kept ? 1 : 0;
    return right;
  }

  private static boolean isRight(Optional<Mistake> mistake, int start, int end, String text) {
    return mistake.equals(
        Optional.of(new Mistake(start, end, text.toLowerCase(Locale.ROOT).replace('-', ' '))));
  }

  private void write(int weight, boolean right, double[] features) {
    ByteBuffer row =
        ByteBuffer.allocate(Float.BYTES * (3 + features.length)).order(ByteOrder.LITTLE_ENDIAN);
    row.putFloat((float) places).putFloat((float) weight).putFloat(right ? 1 : 0);
    for (double feature : features) {
      row.putFloat((float) feature);
    }
    try {
      out.write(row.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
