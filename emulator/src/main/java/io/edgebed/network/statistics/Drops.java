package io.edgebed.network.statistics;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Dropped packets by cause. Causes with none are left out. */
public record Drops(Map<DropCause, Long> byCause) {
  public static final Drops NONE = new Drops(Map.of());

  public Drops {
    Map<DropCause, Long> sorted = new TreeMap<>(byCause);
    sorted.values().removeIf(count -> count == 0);
    byCause = Collections.unmodifiableMap(sorted);
  }

  public long of(DropCause cause) {
    return byCause.getOrDefault(cause, 0L);
  }

  public long total() {
    return byCause.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The drops that are failures of the emulator. */
  public long emulatorsOwn() {
    return byCause.keySet().stream().filter(DropCause::isEmulatorsOwn).mapToLong(this::of).sum();
  }

  /** The drops that the modelled network would have made. */
  public long modelled() {
    return total() - emulatorsOwn();
  }

  public Drops plus(Drops other) {
    if (other.byCause.isEmpty()) {
      return this;
    }
    Map<DropCause, Long> sum = new TreeMap<>(byCause);
    other.byCause.forEach((cause, count) -> sum.merge(cause, count, Long::sum));
    return new Drops(sum);
  }
}
