package io.edgebed.units;

import java.math.BigDecimal;
import java.util.Locale;

/** Reads and prints shares of a whole, from 0 to 1. */
public final class Fractions {
  private Fractions() {}

  /** Reads 0.1% or 0.001. */
  public static double parse(String text) {
    Quantity share = Quantity.of(text, "a share such as 0.1% or 0.001");
    BigDecimal value =
        switch (share.unit().toLowerCase(Locale.ROOT)) {
          case "", "fraction" -> share.number();
          case "%", "percent", "pct" -> share.number().movePointLeft(2);
          default -> throw share.refused("has no known unit. Write a share such as 0.1% or 0.001.");
        };
    if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
      throw share.refused(
          share.unit().isEmpty() && value.signum() > 0
              ? "is more than the whole. For a percentage write #%."
              : "is not between 0% and 100%.");
    }
    return value.doubleValue();
  }

  /** A percentage that {@link #parse} reads back exactly. */
  public static String format(double fraction) {
    return Numbers.shortest(BigDecimal.valueOf(fraction).movePointRight(2)) + "%";
  }
}
