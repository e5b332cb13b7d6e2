package org.bloomspell.cli.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class NumberFormats {
  private NumberFormats() {}

  public static String whole(Number number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Returns "1 word" or "2 words". */
  public static String counted(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns three significant figures. */
  public static String brief(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    if (value != 0 && (value < 1e-4 || value >= 1e9)) {
      return String.format(Locale.ROOT, "%.2e", value)
          .replaceFirst("\\.?0*e", "e")
          .replaceFirst("e(-?)\\+?0?", "e$1");
    }
    return value >= 1000 ? whole(rounded.longValue()) : rounded.toPlainString();
  }
}
