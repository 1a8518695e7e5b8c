package io.edgebed.units;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A speed in bits per second. Prefixes are powers of 1000, except Ki, Mi, Gi and Ti. */
public record BitRate(long bitsPerSecond) implements Comparable<BitRate> {
  private static final Pattern UNIT =
      Pattern.compile(
          "(kilo|mega|giga|tera|kibi|mebi|gibi|tebi|[kmgt]i?|)(bits?|bytes?|b|)"
              + "(ps|/s|/sec|/second|persec|persecond|)");
  private static final long[] SIZES = {1_000_000_000_000L, 1_000_000_000, 1_000_000, 1_000, 1};
  private static final String[] NAMES = {"Tbit/s", "Gbit/s", "Mbit/s", "kbit/s", "bit/s"};

  private static final Map<String, Long> USUAL_UNITS =
      Map.of(
          "bit/s",
          1L,
          "kbit/s",
          1_000L,
          "Mbit/s",
          1_000_000L,
          "mbps",
          1_000_000L,
          "Gbit/s",
          1_000_000_000L);

  public BitRate {
    if (bitsPerSecond < 0) {
      throw new IllegalArgumentException("a rate cannot be negative.");
    }
  }

  /**
   * Reads 100Mbps, 100 Mbit/s, 2.5 Gb/s, 10G or 12 Mbyte/s.
   *
   * @throws IllegalArgumentException for a bare number other than 0, and for MB or MB/s, which
   *     people write for bits and bytes alike
   */
  public static BitRate parse(String text) {
    Quantity rate = Quantity.of(text, "a rate such as 100Mbit/s");
    if (rate.isBareZero()) {
      return new BitRate(0);
    }
    if (rate.unit().isEmpty()) {
      throw rate.refused("has no unit. Write #bit/s, #kbit/s, #Mbit/s or #Gbit/s.");
    }
    Long usual = USUAL_UNITS.get(rate.unit());
    if (usual != null) {
      return new BitRate(rate.times(usual));
    }
    Matcher unit = UNIT.matcher(rate.unit().toLowerCase(Locale.ROOT));
    if (!unit.matches() || (unit.group(2).isEmpty() && !unit.group(3).isEmpty())) {
      throw rate.refused("has no known unit of rate. Use bit/s, kbit/s, Mbit/s or Gbit/s.");
    }
    if (unit.group(2).equals("b") && mayBeBytes(rate.unit(), unit.start(2))) {
      String prefix = rate.unit().substring(0, unit.start(2));
      throw rate.refused(
          "may mean bits or bytes per second. Write #%sbit/s or #%sbyte/s."
              .formatted(prefix, prefix));
    }
    int bits = unit.group(2).startsWith("byte") ? 8 : 1;
    return new BitRate(rate.times(Quantity.prefix(unit.group(1)) * bits));
  }

  /** A capital B suggests bytes, except in MBPS, which is Mbps in a file of capitals. */
  private static boolean mayBeBytes(String unit, int letter) {
    return unit.charAt(letter) == 'B' ? !unit.endsWith("BPS") : unit.matches("[mgt]b");
  }

  @Override
  public int compareTo(BitRate other) {
    return Long.compare(bitsPerSecond, other.bitsPerSecond);
  }

  /** Text that {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return Quantity.format(bitsPerSecond, SIZES, NAMES);
  }
}
