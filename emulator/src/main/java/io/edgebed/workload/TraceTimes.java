package io.edgebed.workload;

import io.edgebed.input.Heading;
import io.edgebed.units.Durations;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of a trace. */
final class TraceTimes {
  /** Times that all come after this are moments of history, not offsets from the start of play. */
  static final long LATEST_OFFSET_NANOS = Duration.ofDays(1).toNanos();

  private static final String CLOCK =
      "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?(?: ?([ap])m)?";
  private static final Pattern MOMENT =
      Pattern.compile(
          "(?:(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})[T ]+)?"
              + CLOCK
              + " ?(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern OTHER_DATE =
      Pattern.compile(
          "\\d{1,4}[-/.]\\w{1,9}[-/.]\\d{1,4}.*|(\\d{1,2} \\p{L}{3,9}|\\p{L}{3,9} \\d{1,2},?) \\d{4}.*");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 1);

  /** How a time is written. A trace must keep to one. */
  enum Form {
    OFFSET,
    TIME_OF_DAY,
    DATE
  }

  record Time(Form form, long nanos) {}

  private TraceTimes() {}

  /** Reads 1.5s, 20:15:03 or 2026-03-01T20:15:03Z. A time with no zone is taken as UTC. */
  static Time parse(String text) {
    Matcher moment = MOMENT.matcher(SPACES.matcher(text).replaceAll(" "));
    if (moment.matches()) {
      try {
        return new Time(
            moment.group(1) == null ? Form.TIME_OF_DAY : Form.DATE, nanosOf(momentOf(moment)));
      } catch (DateTimeException e) {
        throw new IllegalArgumentException(
            "'" + text + "' is no real date and time. Correct it.", e);
      }
    }
    if (OTHER_DATE.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is a date with no time of day, with its month in words, or with day and month in either order. Write it as 2026-03-01 20:15:03.");
    }
    if (Heading.isBareNumber(text) && !text.matches("0+([.,]0*)?")) {
      throw new IllegalArgumentException(
          "'" + text + "' has no unit. Name the column 'time (s)' or 'time (ms)'.");
    }
    return new Time(Form.OFFSET, Durations.parse(text).toNanos());
  }

  /** Nanoseconds since 1970. */
  static long nanosOf(OffsetDateTime moment) {
    if (moment.getYear() < 1971 || moment.getYear() > 2200) {
      throw new DateTimeException("the year is out of range");
    }
    return moment.toEpochSecond() * 1_000_000_000L + moment.getNano();
  }

  private static OffsetDateTime momentOf(Matcher moment) {
    LocalDate day =
        moment.group(1) == null
            ? ANY_DAY
            : LocalDate.of(number(moment, 1), number(moment, 2), number(moment, 3));
    String half = moment.group(8);
    int hour =
        half == null
            ? number(moment, 4)
            : number(moment, 4) % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    int nanos =
        moment.group(7) == null
            ? 0
            : Integer.parseInt((moment.group(7) + "00000000").substring(0, 9));
    String zone = moment.group(9);
    return OffsetDateTime.of(
        day,
        LocalTime.of(hour, number(moment, 5), number(moment, 6), nanos),
        zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone));
  }

  private static int number(Matcher moment, int group) {
    return moment.group(group) == null ? 0 : Integer.parseInt(moment.group(group));
  }
}
