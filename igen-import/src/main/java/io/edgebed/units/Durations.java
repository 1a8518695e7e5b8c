package io.edgebed.units;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and prints lengths of time, to the nanosecond. */
public final class Durations {
  private static final long SECOND = 1_000_000_000;
  private static final long MINUTE = 60 * SECOND;
  private static final long HOUR = 60 * MINUTE;
  private static final long[] SIZES = {SECOND, 1_000_000, 1_000, 1};
  private static final String[] NAMES = {"s", "ms", "us", "ns"};
  private static final Pattern TWO_PARTS =
      Pattern.compile("\\s*(\\d{1,9} ?(?:h|min|m)) ?(\\d[\\d. ]{0,20}(?:min|m|s).{0,20})");

  private Durations() {}

  /**
   * Reads 1.5 ms, 1500µs, 20s, 2 min, 1h or 1m30s.
   *
   * @throws IllegalArgumentException for a bare number other than 0, and for a negative time
   */
  public static Duration parse(String text) {
    if (!text.endsWith("ms")) {
      Matcher parts = TWO_PARTS.matcher(text);
      if (parts.matches()) {
        return parse(parts.group(1)).plus(parse(parts.group(2)));
      }
    }
    Quantity time = Quantity.of(text, "a time such as 4ms or 30s");
    return time.isBareZero() ? Duration.ZERO : Duration.ofNanos(time.times(nanosIn(time)));
  }

  private static long nanosIn(Quantity time) {
    // The micro sign and the Greek letter look alike, and both are typed.
    return switch (time.unit().toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u')) {
      case "" -> throw time.refused("has no unit. Write #us, #ms or #s.");
      case "ns", "nsec", "nanosecond", "nanoseconds" -> 1;
      case "us", "usec", "usecs", "microsecond", "microseconds" -> 1_000;
      case "ms", "msec", "msecs", "millisecond", "milliseconds" -> 1_000_000;
      case "s", "sec", "secs", "second", "seconds" -> SECOND;
      case "m", "min", "mins", "minute", "minutes" -> MINUTE;
      case "h", "hr", "hrs", "hour", "hours" -> HOUR;
      case "d", "day", "days" -> 24 * HOUR;
      default -> throw time.refused("has no known unit of time. Use ns, us, ms, s, min or h.");
    };
  }

  /** Text that {@link #parse} reads back exactly. */
  public static String format(Duration duration) {
    long nanos = duration.toNanos();
    if (nanos == 0) {
      return "0s";
    }
    if (nanos % HOUR == 0) {
      return nanos / HOUR + "h";
    }
    if (nanos % MINUTE == 0 && nanos > MINUTE) {
      return nanos / MINUTE + "min";
    }
    return Quantity.format(nanos, SIZES, NAMES);
  }
}
