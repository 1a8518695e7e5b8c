package io.edgebed.workload;

import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.List;

/** The keys that every workload has. */
public final class WorkloadKeys {
  public static final Key<Workload> KIND =
      Key.of("workload.kind", Workload.KNOWN.asValueType(), "zipf", "How viewings are made.");
  public static final Key<Duration> WARM_UP =
      Key.of(
          "workload.warm_up",
          ValueType.duration(),
          "0s",
          "The first part of the workload, which is played but left out of the figures.");

  public static final List<Key<?>> ALL = List.of(KIND, WARM_UP);

  private WorkloadKeys() {}
}
