package io.edgebed.units;

import java.math.BigDecimal;

/** Reads and prints plain numbers, whatever the locale. */
public final class Numbers {
  private static final int MOST_PLAIN_DIGITS = 25;

  private Numbers() {}

  /** Reads a finite number: 1.5, 1,5, 2e6 or 1 000 000. */
  public static double parse(String text) {
    Quantity quantity = bare(text, "a number");
    double value = quantity.number().doubleValue();
    if (Double.isInfinite(value)) {
      throw quantity.refused("is too large.");
    }
    return value;
  }

  /** Reads a whole number: 12, 12.0 or 1e6. */
  public static long parseLong(String text) {
    Quantity quantity = bare(text, "a whole number");
    if (quantity.number().stripTrailingZeros().scale() > 0) {
      throw quantity.refused("is not a whole number.");
    }
    if (quantity.number().toBigInteger().bitLength() >= Long.SIZE) {
      throw quantity.refused("is too large.");
    }
    return quantity.number().longValueExact();
  }

  /** Reads a whole number that fits an {@code int}. */
  public static int parseInt(String text) {
    long value = parseLong(text);
    if (value != (int) value) {
      throw new IllegalArgumentException("'" + text.strip() + "' is too large.");
    }
    return (int) value;
  }

  /** Text that {@link #parse} reads back exactly: 3, not 3.0, and 0.0001, not 1.0E-4. */
  public static String format(double value) {
    return Double.isFinite(value) ? shortest(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  static String shortest(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return Math.abs(stripped.scale()) > MOST_PLAIN_DIGITS
        ? stripped.toString()
        : stripped.toPlainString();
  }

  private static Quantity bare(String text, String expected) {
    Quantity quantity = Quantity.of(text, expected);
    if (!quantity.unit().isEmpty()) {
      throw quantity.refused("is not " + expected + ". Write it with no unit.");
    }
    return quantity;
  }
}
