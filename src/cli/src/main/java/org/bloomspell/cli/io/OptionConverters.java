package org.bloomspell.cli.io;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.bloomspell.markup.Syntax;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values as people write them. */
public final class OptionConverters {
  private OptionConverters() {}

  /** A rate such as 0.001, 1e-3 or 0.1%. */
  public static final class Rate implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double rate = share(text);
      if (!(rate > 0 && rate < 1)) {
        throw new TypeConversionException(
            text + " is not a rate between 0 and 1, such as 0.001, 1e-3 or 0.1%");
      }
      return rate;
    }
  }

  /** A probability such as 0.8 or 80%. */
  public static final class Chance implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double chance = share(text);
      if (!(chance >= 0 && chance <= 1)) {
        throw new TypeConversionException(
            text + " is not a number from 0 to 1, such as 0.8 or 80%");
      }
      return chance;
    }
  }

  private static double share(String text) {
    String number = text.strip().replace(',', '.');
    return number.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})? ?%?")
        ? new BigDecimal(number.replace("%", "").strip())
            .movePointLeft(number.endsWith("%") ? 2 : 0)
            .doubleValue()
        : Double.NaN;
  }

  /** A positive whole number such as 500000, 500,000 or 5e5. */
  public static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      String digits = text.replaceAll("(?<=\\d)[,_](?=\\d{3})", "");
      if (digits.matches("\\d{1,18}|\\d{1,9}(\\.\\d{1,9})?[eE]\\d{1,2}")) {
        BigDecimal value = new BigDecimal(digits).stripTrailingZeros();
        if (value.signum() > 0
            && value.scale() <= 0
            && value.toBigInteger().bitLength() < Long.SIZE) {
          return value.longValue();
        }
      }
      throw new TypeConversionException(text + " is not a whole number from 1 to 9e18");
    }
  }

  /** Any 64 bits, in decimal or after 0x. */
  public static final class Seed implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return text.startsWith("-")
            ? Long.parseLong(text)
            : Long.parseUnsignedLong(text.replaceFirst("^0x", ""), text.startsWith("0x") ? 16 : 10);
      } catch (NumberFormatException e) {
        throw new TypeConversionException(text + " is not a 64-bit whole number");
      }
    }
  }

  /** A language tag such as tr, en-GB or de_DE. */
  public static final class Language implements ITypeConverter<Locale> {
    @Override
    public Locale convert(String text) {
      Locale locale = Locale.forLanguageTag(text.replace('_', '-'));
      if (!text.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*") || locale.getLanguage().isEmpty()) {
        throw new TypeConversionException(text + " is not a language tag such as tr or en-GB");
      }
      return locale;
    }
  }

  /** The name of a syntax. */
  public static final class SyntaxName implements ITypeConverter<String>, Iterable<String> {
    @Override
    public String convert(String text) {
      try {
        return Syntax.named(text).toString();
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }

    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Syntax.values()).map(Syntax::toString).iterator();
    }
  }
}
