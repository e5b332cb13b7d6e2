package org.bloomspell.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The studies that {@code experiment} runs. */
public enum Study {
  ERROR_RATE(ErrorRateStudy::run),
  BITS_PER_KEY(BitsPerKeyStudy::run),
  HASH_COUNT(HashCountStudy::run),
  HASH_QUALITY(HashQualityStudy::run),
  PARTITIONED(PartitionedStudy::run),
  MEMORY(MemoryStudy::run),
  CARDINALITY(CardinalityStudy::run),
  SATURATION(SaturationStudy::run),
  KINDS(KindsStudy::run),
  COMPACT(CompactStudy::run);

  /** A study's charts, and what it found, in words made from its figures. */
  record Result(List<Plot> plots, String finding) {
    static Result of(List<Plot> plots, Object... sentence) {
      return new Result(plots, text(sentence));
    }
  }

  /** Joins words and figures, each to three significant digits. */
  static String text(Object... parts) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(
          !(part instanceof Double number)
              ? part
              : Double.isFinite(number)
                  ? BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString()
                  : "(too rare to measure)");
    }
    return text.toString();
  }

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method has no state.
  private final Function<StudyInputs, Result> method;

  Study(Function<StudyInputs, Result> method) {
    this.method = method;
  }

  Result run(StudyInputs setting) {
    return method.apply(setting);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
