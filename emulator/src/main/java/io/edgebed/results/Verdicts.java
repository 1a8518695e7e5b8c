package io.edgebed.results;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fidelity verdicts of emulated runs. */
public final class Verdicts {
  public static final String FAITHFUL = "faithful";
  public static final String DEGRADED = "degraded";
  public static final String INVALID = "invalid";

  private static final List<String> BEST_FIRST = List.of(FAITHFUL, DEGRADED, INVALID);

  private Verdicts() {}

  /** The worst among some runs; null if none was emulated. */
  public static @Nullable String worst(Collection<RunSummary> runs) {
    return runs.stream()
        .map(RunSummary::verdict)
        .filter(Objects::nonNull)
        .max(Comparator.comparingInt(BEST_FIRST::indexOf))
        .orElse(null);
  }

  /** Whether this is the verdict of an emulated run that was not faithful. */
  public static boolean doubtful(@Nullable String verdict) {
    return verdict != null && !verdict.equals(FAITHFUL);
  }
}
