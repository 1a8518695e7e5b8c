package io.edgebed.workload;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Which title has which rank, as popularity drifts. The shares of the ranks never change. */
final class Drift {
  static final Key<Duration> EVERY =
      Key.optional(
          "workload.drift.every",
          ValueType.interval(),
          "How often titles change rank. Never, if absent.");
  static final Key<Double> SHARE =
      Key.of(
          "workload.drift.share",
          ValueType.fraction(),
          "20%",
          "The share of the titles that trade ranks each time. They are drawn at random, and are at least two unless this is 0.");
  static final List<Key<?>> KEYS = List.of(EVERY, SHARE);

  private static final double MOST_TRADES = 2e8;

  private final int[] titleOfRank;
  private final int[] ranks;
  private final int traders;
  private final long period;
  private final Random random;
  private long nextChange;

  Drift(int titles, Duration duration, Settings settings, long seed) {
    Sections.requireLeader(settings, EVERY, KEYS);
    titleOfRank = IntStream.range(0, titles).toArray();
    ranks = titleOfRank.clone();
    double share = settings.get(SHARE);
    traders = (int) Math.min(titles, Math.max(2, Math.round(share * titles)));
    period =
        settings
            .find(EVERY)
            .filter(every -> share > 0)
            .map(Duration::toNanos)
            .orElse(Long.MAX_VALUE);
    if ((double) duration.toNanos() / period * traders > MOST_TRADES) {
      throw settings.refuse(
          EVERY,
          "that is too often for so many titles. Lengthen it, or lower " + SHARE.path() + ".");
    }
    nextChange = period;
    random = Seeds.random(seed, "drift");
  }

  /** Times must not decrease from call to call. */
  int titleAt(int rank, long nanos) {
    for (; nextChange <= nanos; nextChange += period) {
      trade();
    }
    return titleOfRank[rank];
  }

  /** Draws ranks without replacement and passes their titles round, so that each one moves. */
  private void trade() {
    for (int i = 0; i < traders; i++) {
      swap(ranks, i, i + random.nextInt(ranks.length - i));
      swap(titleOfRank, ranks[0], ranks[i]);
    }
  }

  private static void swap(int[] values, int one, int other) {
    int kept = values[one];
    values[one] = values[other];
    values[other] = kept;
  }
}
