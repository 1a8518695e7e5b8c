package io.edgebed.results;

import io.edgebed.results.Validation.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Whether predictions and measurements put the schemes in the same order on one metric.
 *
 * @param predicted the schemes, best first
 */
public record Ranking(
    Map<String, String> parameters,
    String metric,
    List<String> predicted,
    List<String> measured,
    Agreement agreement) {
  private static final double NEAR = 0.02;

  /** How two orders compare. */
  public enum Agreement {
    SAME,
    /** Only schemes within 2% of each other, on both sides, change places. */
    NEAR_TIES,
    DIFFERENT
  }

  /** Ranks the rows of one metric at one point. */
  static Ranking of(Metric metric, List<Row> rows) {
    Agreement agreement = Agreement.SAME;
    for (Row one : rows) {
      for (Row other : rows) {
        if (order(one.predicted(), other.predicted()) != order(one.measured(), other.measured())) {
          boolean near =
              near(one.predicted(), other.predicted()) && near(one.measured(), other.measured());
          agreement =
              near && agreement != Agreement.DIFFERENT ? Agreement.NEAR_TIES : Agreement.DIFFERENT;
        }
      }
    }
    return new Ranking(
        rows.get(0).parameters(),
        metric.name(),
        bestFirst(metric, rows, Row::predicted),
        bestFirst(metric, rows, Row::measured),
        agreement);
  }

  private static int order(double one, double other) {
    return Standings.equal(one, other) ? 0 : Double.compare(one, other);
  }

  private static boolean near(double one, double other) {
    return Math.abs(one - other) <= NEAR * Math.max(Math.abs(one), Math.abs(other));
  }

  private static List<String> bestFirst(
      Metric metric, List<Row> rows, ToDoubleFunction<Row> value) {
    Comparator<Row> rising = Comparator.comparingDouble(value);
    return rows.stream()
        .sorted(metric.better() == Metric.Better.HIGHER ? rising.reversed() : rising)
        .map(Row::scheme)
        .toList();
  }
}
