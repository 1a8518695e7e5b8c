package io.edgebed.network.live;

import io.edgebed.network.statistics.Fidelity;
import java.time.Duration;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Watches how closely the loop keeps to the wall clock. All times are given to it. */
final class FidelityMeter {
  private static final long TOLERANCE = Fidelity.TOLERANCE.toNanos();
  private static final long WINDOW = 100_000_000;
  private static final double SATURATED_LOAD = 0.9;
  private static final long LONGEST_LATENESS = Duration.ofHours(1).toNanos();

  private final Histogram lateness = new Histogram(1000, LONGEST_LATENESS, 2);
  private final @Nullable Duration hardLimit;
  private final long limit;
  private final long origin;
  private long latePackets;
  private long worstLateness;
  private long longestStall;
  private long busy;
  private long saturatedTime;
  private long saturatedPackets;
  private long windowStart;
  private long windowBusy;
  private long windowPackets;

  /** By how much the window's packets together were later than their paths excuse. */
  private long windowExcess;

  FidelityMeter(@Nullable Duration hardLimit, long now) {
    this.hardLimit = hardLimit;
    limit = hardLimit == null ? Long.MAX_VALUE : hardLimit.toNanos();
    origin = now;
    windowStart = now;
  }

  /** Packets were handed over this late, after so long in the modelled network. */
  void delivered(int packets, long late, long modelled) {
    lateness.recordValueWithCount(Math.min(late, LONGEST_LATENESS), packets);
    worstLateness = Math.max(worstLateness, late);
    windowPackets += packets;
    windowExcess += packets * (late - modelled / Fidelity.TOLERANCE_DIVISOR);
    if (late > TOLERANCE && late > modelled / Fidelity.TOLERANCE_DIVISOR) {
      latePackets += packets;
    }
  }

  /** The loop came round, or woke, this long after it should have. */
  void stalled(long nanos) {
    longestStall = Math.max(longestStall, nanos);
  }

  /** The loop or its courier spent this long on packets. */
  void worked(long nanos) {
    busy += nanos;
    windowBusy += nanos;
  }

  /** One turn of the loop ran between these times. */
  void turned(long start, long end) {
    stalled(end - start);
    long window = end - windowStart;
    if (window >= WINDOW) {
      if ((double) windowBusy > SATURATED_LOAD * (double) window && windowExcess > 0) {
        saturatedTime += window;
        saturatedPackets += windowPackets;
      }
      windowStart = end;
      windowBusy = 0;
      windowPackets = 0;
      windowExcess = 0;
    }
  }

  boolean isPastHardLimit() {
    return worstLateness > limit || longestStall > limit;
  }

  Fidelity figures(long now, long ownDrops) {
    return new Fidelity(
        lateness.getTotalCount(),
        latePackets,
        percentile(50),
        percentile(99),
        Duration.ofNanos(worstLateness),
        Duration.ofNanos(longestStall),
        ownDrops,
        (double) busy / (double) Math.max(1, now - origin),
        Duration.ofNanos(saturatedTime),
        saturatedPackets,
        isPastHardLimit() ? hardLimit : null);
  }

  private Duration percentile(double percent) {
    return Duration.ofNanos(Math.min(worstLateness, lateness.getValueAtPercentile(percent)));
  }
}
