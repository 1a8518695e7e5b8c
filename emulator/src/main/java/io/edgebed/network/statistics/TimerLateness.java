package io.edgebed.network.statistics;

import java.time.Duration;
import java.util.Arrays;

/**
 * How late the programs on the hosts ran their timers.
 *
 * @param count timers run
 * @param p95 the lateness that 95% of them stayed within
 */
public record TimerLateness(long count, Duration p95, Duration max) {
  /** For hosts that run programs which do not report. */
  public static final TimerLateness UNKNOWN = new TimerLateness(0, Duration.ZERO, Duration.ZERO);

  /** Sums up each timer's lateness in nanoseconds. */
  public static TimerLateness of(long... nanos) {
    if (nanos.length == 0) {
      return UNKNOWN;
    }
    long[] sorted = Arrays.stream(nanos).map(late -> Math.max(0, late)).sorted().toArray();
    return new TimerLateness(
        sorted.length,
        Duration.ofNanos(sorted[(int) Math.ceil(0.95 * sorted.length) - 1]),
        Duration.ofNanos(sorted[sorted.length - 1]));
  }
}
