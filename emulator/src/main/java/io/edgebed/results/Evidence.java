package io.edgebed.results;

import io.edgebed.input.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * One side of a validation: runs of one mode, or a user's predictions.
 *
 * @param name what to call it
 * @param runs one whose repeat is {@link #EVERY_REPEAT} stands for the mean over the repeats
 * @param notes whatever a reader of the validation should know about this side
 */
public record Evidence(
    String name,
    List<RunSummary> runs,
    Function<RunSummary, RunDetail> details,
    List<Metric> metrics,
    List<Metric> headline,
    List<String> notes) {
  static final int EVERY_REPEAT = -1;

  /** The runs of one mode. */
  public static Evidence of(String name, Results results, String mode, String... notes) {
    return new Evidence(
        name,
        results.runs().stream().filter(run -> run.mode().equals(mode)).toList(),
        results::detail,
        results.metrics(),
        results.headline(),
        List.of(notes));
  }

  /**
   * Reads a CSV file of predictions for some measured runs.
   *
   * @throws BadInputException with the line and the cure
   */
  public static Evidence predictedIn(Path file, Evidence measured) {
    return new Predictions(file, measured).read();
  }
}
