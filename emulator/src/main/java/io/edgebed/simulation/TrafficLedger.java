package io.edgebed.simulation;

import io.edgebed.engine.Observations.LinkTraffic;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.TreeMap;

/** Reads the links' counters at the start of play, after the warm-up and at every step. */
final class TrafficLedger {
  /** Keeps the time series of a long run on a large network small. */
  private static final int MOST_STEPS = 512;

  private record Reading(long bytes, long packets, Map<Drop, Long> drops) {}

  private final VirtualClock clock;
  private final Link[] links;
  private final long step;
  private final List<long[]> bytesAtSteps = new ArrayList<>();
  private List<Reading> afterWarmUp;

  /** Opens the accounts of a play that starts now. */
  TrafficLedger(Fabric fabric, long warmUpNanos, long longestPlayNanos) {
    clock = fabric.clock;
    links = fabric.links;
    long nanos = fabric.spec.sampleInterval().toNanos();
    while (longestPlayNanos / nanos > MOST_STEPS) {
      nanos *= 2;
    }
    step = nanos;
    afterWarmUp = readAll();
    if (warmUpNanos > 0) {
      clock.after(warmUpNanos, () -> afterWarmUp = readAll());
    }
    sample();
  }

  /** What each link has carried until now. */
  List<LinkTraffic> close() {
    bytesAtSteps.add(bytesNow());
    return Arrays.stream(links).map(this::trafficOf).toList();
  }

  private void sample() {
    bytesAtSteps.add(bytesNow());
    clock.after(step, this::sample);
  }

  private long[] bytesNow() {
    return Arrays.stream(links).mapToLong(link -> link.bytes).toArray();
  }

  private List<Reading> readAll() {
    return Arrays.stream(links)
        .map(link -> new Reading(link.bytes, link.packets, Map.copyOf(link.drops)))
        .toList();
  }

  private LinkTraffic trafficOf(Link link) {
    Reading start = afterWarmUp.get(link.id);
    Map<String, Long> drops = new TreeMap<>();
    for (Drop cause : Drop.values()) {
      long count = link.drops.getOrDefault(cause, 0L) - start.drops.getOrDefault(cause, 0L);
      if (count > 0) {
        drops.put(cause.key(), count);
      }
    }
    long beforePlay = bytesAtSteps.get(0)[link.id];
    long[] series = new long[link.bytes > beforePlay ? bytesAtSteps.size() - 1 : 0];
    Arrays.setAll(series, i -> bytesAtSteps.get(i + 1)[link.id] - bytesAtSteps.get(i)[link.id]);
    return new LinkTraffic(
        beforePlay,
        link.bytes - start.bytes,
        link.packets - start.packets,
        drops,
        Duration.ofNanos(step),
        new Series(series));
  }

  /** Spares a large network millions of boxed numbers. */
  private static final class Series extends AbstractList<Long> implements RandomAccess {
    private final long[] values;

    Series(long[] values) {
      this.values = values;
    }

    @Override
    public Long get(int index) {
      return values[index];
    }

    @Override
    public int size() {
      return values.length;
    }
  }
}
