package io.edgebed.results;

import java.util.List;
import java.util.function.Function;

/**
 * One side of a validation: runs of one mode, or a user's predictions.
 *
 * @param name what to call it
 * @param runs one whose repeat is {@link #EVERY_REPEAT} stands for the mean over the repeats
 * @param complete whether a link that a run's detail lacks carried nothing, or is just not given
 */
public record Evidence(
    String name,
    List<RunSummary> runs,
    Function<RunSummary, RunDetail> details,
    boolean complete,
    List<Metric> metrics,
    List<Metric> headline) {
  static final int EVERY_REPEAT = -1;

  /** The runs of one mode. */
  public static Evidence of(String name, Results results, String mode) {
    return new Evidence(
        name,
        results.runs().stream().filter(run -> run.mode().equals(mode)).toList(),
        results::detail,
        true,
        results.metrics(),
        results.headline());
  }
}
