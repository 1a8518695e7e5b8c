package io.edgebed.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Numbers and names as people read them. */
public final class Display {
  /** Stands for a figure that has no value. */
  public static final String NONE = "-";

  private static final List<String> BYTE_UNITS = List.of("B", "kB", "MB", "GB", "TB", "PB");
  private static final MathContext SHOWN = new MathContext(3);
  private static final MathContext MARGIN = new MathContext(2);
  private static final MathContext DRAWN = new MathContext(5);

  private Display() {}

  /** A value with its unit, to three digits or to the unit's whole numbers. */
  public static String value(double value, String unit) {
    return value(value, Double.NaN, unit);
  }

  /** The same, with a margin such as "12 ± 1.5 ms" unless that is NaN. */
  public static String value(double value, double margin, String unit) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    double scale = 1;
    String suffix = unit.isEmpty() ? "" : " " + unit;
    if (unit.equals(Metric.SHARE)) {
      scale = 0.01;
      suffix = "%";
    } else if (unit.equals(Metric.BYTES)) {
      int power = 0;
      while (Math.abs(value) / scale >= 999.5 && power < BYTE_UNITS.size() - 1) {
        scale *= 1000;
        power++;
      }
      suffix = " " + BYTE_UNITS.get(power);
    }
    return digits(value / scale)
        + (Double.isNaN(margin) ? "" : " ± " + margin(margin / scale))
        + suffix;
  }

  /** A relative change with its sign, such as "+3.2%". */
  public static String change(double share) {
    return Double.isFinite(share) ? String.format(Locale.ROOT, "%+.1f%%", share * 100) : NONE;
  }

  /** A point of a sweep, such as "workload.rate=5, sites.edges=8". */
  public static String point(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + line(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Text with a space for each line break or other control character. */
  public static String line(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return text.replaceAll("\\p{Cc}", " ");
      }
    }
    return text;
  }

  /** How runs of a mode were made, such as "emulated". */
  public static String mode(String mode) {
    return mode.equals(Cell.MODEL) ? "in the model" : mode + "d";
  }

  /** Such as "1 run" or "3 runs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A metric's label inside a sentence. */
  static String phrase(Metric metric) {
    String label = metric.label();
    return label.length() > 1 && Character.isLowerCase(label.charAt(1))
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** Such as "a, b and c". */
  static String list(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** As many digits as a chart can show. */
  static double rounded(double value) {
    return Double.isFinite(value) && value != 0
        ? new BigDecimal(value).round(DRAWN).doubleValue()
        : value;
  }

  static List<Double> rounded(double[] values) {
    return Arrays.stream(values).mapToObj(Display::rounded).toList();
  }

  private static String margin(double value) {
    return digits(value < 100 ? new BigDecimal(value).round(MARGIN).doubleValue() : value);
  }

  private static String digits(double value) {
    return Math.abs(value) >= 100
        ? String.format(Locale.ROOT, "%,.0f", value)
        : new BigDecimal(value).round(SHOWN).stripTrailingZeros().toPlainString();
  }
}
