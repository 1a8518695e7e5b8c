package io.edgebed.topology;

import io.edgebed.units.BitRate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a link's speed in free text such as "OC-192c", "2x10GE" or "1-2.5 Gb/s". */
final class SpeedLabels {
  private static final int LONGEST = 200;
  private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,4})?)";
  private static final String START = "(?<![\\w.,])(?:(\\d{1,3}) ?[x*×] ?)?";
  private static final String UNIT =
      "(?: ?(?:b(?:it)?s?(?:ps|/s(?:ec)?)?|p/?s|b?e|ig(?:abit|e)?|egabit))?(?![a-z])";
  private static final Pattern RATE =
      Pattern.compile(START + "(?:" + NUMBER + " ?(?:-|–|to) ?)?" + NUMBER + " ?([kmgt])" + UNIT);
  private static final Pattern CARRIER =
      Pattern.compile(START + "(oc|sts|stm|ds|t|e)[- ]?(\\d{1,3})c?(?!\\w)");
  private static final Pattern ETHERNET =
      Pattern.compile(START + "(?:(gige|gbe|ge|gigabit)|fe|fast ?ethernet)(?![a-z])");
  private static final long OC_1 = 51_840_000;
  private static final Map<String, Long> PLESIOCHRONOUS =
      Map.of(
          "ds0",
          64_000L,
          "ds1",
          1_544_000L,
          "t1",
          1_544_000L,
          "ds3",
          44_736_000L,
          "t3",
          44_736_000L,
          "e1",
          2_048_000L,
          "e3",
          34_368_000L);

  private SpeedLabels() {}

  /** The first speed that the text names; of a range, the lower end. */
  static Optional<BitRate> parse(String label) {
    if (label.length() > LONGEST) {
      return Optional.empty();
    }
    String text = label.toLowerCase(Locale.ROOT);
    return rate(text)
        .or(() -> carrier(text))
        .or(() -> ethernet(text))
        .filter(rate -> rate.bitsPerSecond() > 0);
  }

  private static Optional<BitRate> rate(String text) {
    Matcher found = RATE.matcher(text);
    if (!found.find()) {
      return Optional.empty();
    }
    double number = number(found.group(3));
    double prefix = Math.pow(1000, "kmgt".indexOf(found.group(4)) + 1.0);
    if (found.group(2) != null) {
      double low = number(found.group(2));
      // In "622-2.5 Gb/s" the lower end is in the next smaller unit.
      number = low <= number ? low : low / 1000;
    }
    return times(found, number * prefix);
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(",", text.matches("\\d+,\\d00") ? "" : "."));
  }

  private static Optional<BitRate> carrier(String text) {
    Matcher found = CARRIER.matcher(text);
    while (found.find()) {
      int level = Integer.parseInt(found.group(3));
      long bits =
          switch (found.group(2)) {
            case "oc", "sts" -> level * OC_1;
            case "stm" -> 3L * level * OC_1;
            default -> PLESIOCHRONOUS.getOrDefault(found.group(2) + level, 0L);
          };
      if (bits > 0) {
        return times(found, (double) bits);
      }
    }
    return Optional.empty();
  }

  private static Optional<BitRate> ethernet(String text) {
    Matcher found = ETHERNET.matcher(text);
    return found.find() ? times(found, found.group(2) == null ? 1e8 : 1e9) : Optional.empty();
  }

  private static Optional<BitRate> times(Matcher found, double bitsPerSecond) {
    int circuits = found.group(1) == null ? 1 : Integer.parseInt(found.group(1));
    return Optional.of(new BitRate(Math.round(circuits * bitsPerSecond)));
  }
}
