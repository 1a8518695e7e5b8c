package io.edgebed.units;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number and whatever unit follows it, with the unit's spaces removed. */
record Quantity(String text, BigDecimal number, String unit) {
  private static final int LONGEST = 100;

  private static final Pattern SHAPE =
      Pattern.compile("([+-]?(?:\\d[\\d.,_' ]*|[.,]\\d+))([eE][+-]?\\d{1,3})?(\\D*)");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern PLAIN = Pattern.compile("[+-]?\\d*\\.?\\d*");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+");
  private static final Pattern COMMA_OF_EITHER_KIND = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?\\d{1,3}([,_' ])\\d{3}(?:\\1\\d{3})*(?:\\.\\d+)?");
  private static final Pattern GROUPED_WITH_DECIMAL_COMMA =
      Pattern.compile("[+-]?\\d{1,3}([._' ])\\d{3}(?:\\1\\d{3})*(?:,\\d+)?");

  /** Splits the text; {@code expected} completes the sentence "... is not". */
  static Quantity of(String given, String expected) {
    if (given.length() > LONGEST) {
      throw new IllegalArgumentException(
          "'" + given.substring(0, 20) + "...' is too long to be " + expected + ".");
    }
    Quantity usual = usual(given);
    if (usual != null) {
      return usual;
    }
    String text = SPACES.matcher(given).replaceAll(" ").strip().replace('−', '-');
    Matcher parts = SHAPE.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not " + expected + ".");
    }
    String exponent = parts.group(2) == null ? "" : parts.group(2);
    String digits = withDecimalPoint(parts.group(1).strip(), text, expected);
    return new Quantity(text, new BigDecimal(digits + exponent), parts.group(3).replace(" ", ""));
  }

  /** Reads the likes of "-1.5 ms" by hand: large files hold millions, and patterns are slow. */
  private static @Nullable Quantity usual(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int end = afterDigits(text, start);
    if (end == start) {
      return null;
    }
    end = text.startsWith(".", end) ? afterDigits(text, end + 1) : end;
    String unit = text.substring(text.startsWith(" ", end) ? end + 1 : end);
    for (int i = 0; i < unit.length(); i++) {
      if (!Character.isLetter(unit.charAt(i)) && unit.charAt(i) != '/' && unit.charAt(i) != '%') {
        return null;
      }
    }
    return new Quantity(text, new BigDecimal(text.substring(0, end)), unit);
  }

  private static int afterDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static String withDecimalPoint(String digits, String text, String expected) {
    if (PLAIN.matcher(digits).matches()) {
      return digits;
    }
    if (COMMA_OF_EITHER_KIND.matcher(digits).matches()) {
      throw new IllegalArgumentException(
          "the comma in '%s' may mark thousands or decimals. Write %s or %s."
              .formatted(text, text.replace(",", ""), text.replace(',', '.')));
    }
    if (DECIMAL_COMMA.matcher(digits).matches()) {
      return digits.replace(',', '.');
    }
    if (GROUPED.matcher(digits).matches()) {
      return digits.replaceAll("[,_' ]", "");
    }
    if (GROUPED_WITH_DECIMAL_COMMA.matcher(digits).matches()) {
      return digits.replaceAll("[._' ]", "").replace(',', '.');
    }
    throw new IllegalArgumentException("'" + text + "' is not " + expected + ".");
  }

  /** A count of base units, in the largest listed unit that leaves at most three decimals. */
  static String format(long value, long[] sizes, String[] names) {
    for (int i = 0; i < sizes.length - 1; i++) {
      if (value / sizes[i] != 0) {
        BigDecimal scaled =
            BigDecimal.valueOf(value)
                .divide(BigDecimal.valueOf(sizes[i]), 3, RoundingMode.HALF_EVEN);
        if (scaled.multiply(BigDecimal.valueOf(sizes[i])).compareTo(BigDecimal.valueOf(value))
            == 0) {
          return plain(scaled) + names[i];
        }
      }
    }
    return value + names[names.length - 1];
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** The size of a decimal or binary prefix such as "k" or "mi", given in lower case. */
  static long prefix(String prefix) {
    if (prefix.isEmpty()) {
      return 1;
    }
    int power = "kmgtp".indexOf(prefix.charAt(0)) + 1;
    boolean binary = prefix.length() == 2 || prefix.endsWith("bi");
    return BigDecimal.valueOf(binary ? 1024 : 1000).pow(power).longValueExact();
  }

  boolean isBareZero() {
    return unit.isEmpty() && number.signum() == 0;
  }

  /** The nearest whole number of base units, when this unit holds {@code size} of them. */
  long times(long size) {
    if (number.signum() < 0) {
      throw refused("is negative. Write zero or more.");
    }
    BigDecimal whole = number.multiply(BigDecimal.valueOf(size)).setScale(0, RoundingMode.HALF_UP);
    if (whole.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw refused("is too large. Check its unit.");
    }
    return whole.longValueExact();
  }

  /** A complaint about this text, in which each # stands for the number. */
  IllegalArgumentException refused(String why) {
    return new IllegalArgumentException("'" + text + "' " + why.replace("#", plain(number)));
  }
}
