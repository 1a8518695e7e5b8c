package io.edgebed.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A mean over repeats, with its 95% confidence interval by Student's t.
 *
 * @param n how many repeats had a value
 * @param mean NaN if none had
 * @param low NaN, like {@code high}, with fewer than two
 */
public record Estimate(int n, double mean, double low, double high) {
  private static final Map<Integer, Double> T_BY_COUNT = new ConcurrentHashMap<>();

  /** Leaves out the values that are NaN. */
  public static Estimate of(double... values) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    int n = known.length;
    double first = n == 0 ? Double.NaN : known[0];
    // Taken from the first, so that equal values give exactly that value and no spread.
    double mean = first + Arrays.stream(known).map(value -> value - first).average().orElse(0);
    if (n < 2) {
      return new Estimate(n, mean, Double.NaN, Double.NaN);
    }
    double squares = Arrays.stream(known).map(value -> (value - mean) * (value - mean)).sum();
    double t =
        T_BY_COUNT.computeIfAbsent(
            n, count -> TDistribution.of(count - 1).inverseCumulativeProbability(0.975));
    double margin = t * Math.sqrt(squares / (n - 1) / n);
    return new Estimate(n, mean, mean - margin, mean + margin);
  }

  /** The differences within each repeat that both sides have. */
  static Estimate paired(List<RunSummary> runs, List<RunSummary> others, String metric) {
    Map<Integer, Double> byRepeat = new HashMap<>();
    others.forEach(other -> byRepeat.put(other.repeat(), other.comparable(metric)));
    return of(
        runs.stream()
            .mapToDouble(
                run -> run.comparable(metric) - byRepeat.getOrDefault(run.repeat(), Double.NaN))
            .toArray());
  }

  /** Half the interval's width. */
  public double margin() {
    return (high - low) / 2;
  }

  /** For a difference: whether its interval holds zero; null if there is no interval. */
  public @Nullable Boolean withinNoise() {
    return n < 2 ? null : low <= 0 && high >= 0;
  }
}
