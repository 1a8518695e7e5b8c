package io.edgebed.workload;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Random;

/** A daily cycle: each area's arrival rate is a cosine about its mean, starting at the trough. */
final class Diurnal {
  static final Key<Duration> PERIOD =
      Key.optional(
          "workload.diurnal.period",
          ValueType.interval(),
          "The length of a day. Arrivals start at their lowest and peak half-way through. Steady if absent.");
  static final Key<Double> DEPTH =
      Key.of(
          "workload.diurnal.depth",
          ValueType.fraction(),
          "80%",
          "How far the arrival rate swings above and below its mean.");
  static final Key<Duration> AREA_LAG =
      Key.of(
          "workload.diurnal.area_lag",
          ValueType.duration(),
          "0s",
          "How much later each area peaks than the one before, as in time zones.");
  static final List<Key<?>> KEYS = List.of(PERIOD, DEPTH, AREA_LAG);

  private final double period;
  private final double depth;
  private final double lag;
  private final Random random;

  Diurnal(Settings settings, long seed) {
    Sections.requireLeader(settings, PERIOD, KEYS);
    period = settings.find(PERIOD).map(Duration::toNanos).orElse(1L);
    depth = settings.find(PERIOD).isPresent() ? settings.get(DEPTH) : 0;
    lag = settings.get(AREA_LAG).toNanos();
    random = Seeds.random(seed, "diurnal");
  }

  /** The highest rate over the mean. */
  double peak() {
    return 1 + depth;
  }

  /** Thins arrivals that come at the peak rate (Lewis and Shedler, 1979). */
  boolean keeps(int area, long nanos) {
    return depth == 0
        || random.nextDouble() * peak()
            < 1 - depth * StrictMath.cos(2 * Math.PI * (nanos - area * lag) / period);
  }
}
