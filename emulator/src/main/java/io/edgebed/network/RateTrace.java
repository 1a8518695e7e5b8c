package io.edgebed.network;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.TextFile;
import io.edgebed.units.Numbers;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * A link's capacity over time, in Mahimahi's format: each line is a time in milliseconds at which
 * one full-sized packet may cross. The trace repeats when its last time is reached.
 */
public final class RateTrace {
  /** The IP bytes that one line lets through. */
  public static final int OPPORTUNITY_BYTES = 1500;

  private static final long MILLISECOND = 1_000_000;

  private final String name;
  private final int[] millis;
  private final long period;

  /** A trace of these times, which must not decrease and must end above 0. */
  public RateTrace(String name, int... millis) {
    if (millis.length == 0 || millis[millis.length - 1] <= 0) {
      throw new BadInputException(
          Location.of(name), "a trace needs a time above 0. Write one time in ms on each line.");
    }
    this.name = name;
    this.millis = millis.clone();
    this.period = millis[millis.length - 1] * MILLISECOND;
  }

  public static RateTrace read(Path file) {
    IntStream.Builder times = IntStream.builder();
    int previous = 0;
    int number = 0;
    for (String line : (Iterable<String>) TextFile.read(file).lines()::iterator) {
      Location location = new Location(file.toString(), ++number);
      String text = line.strip();
      if (text.isEmpty() || text.startsWith("#")) {
        continue;
      }
      int time = BadInputException.at(location, "time in ms", () -> Numbers.parseInt(text));
      if (time < previous) {
        throw new BadInputException(
            location,
            time + " comes before " + previous + ". Times start at 0 and never decrease.");
      }
      times.add(time);
      previous = time;
    }
    return new RateTrace(file.toString(), times.build().toArray());
  }

  /** When the opportunity with this index comes, in nanoseconds, counting through repeats. */
  public long timeOf(long index) {
    return index / millis.length * period + millis[(int) (index % millis.length)] * MILLISECOND;
  }

  /** The index of the first opportunity at or after a time in nanoseconds. O(log n). */
  public long firstAtOrAfter(long nanos) {
    long repeats = Math.max(0, nanos - 1) / period;
    long within = nanos - repeats * period;
    int low = 0;
    int high = millis.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (millis[middle] * MILLISECOND < within) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return repeats * millis.length + low;
  }

  /** Opportunities per second, over the whole trace. */
  public double packetsPerSecond() {
    return millis.length * 1e9 / period;
  }

  @Override
  public String toString() {
    return name;
  }
}
