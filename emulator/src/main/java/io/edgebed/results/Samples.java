package io.edgebed.results;

import io.edgebed.node.ViewingRecord;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One quantity of the viewings that have it, sorted. */
final class Samples {
  private final double[] sorted;

  /** Leaves out the viewings for which the quantity is NaN. */
  Samples(List<ViewingRecord> viewings, ToDoubleFunction<ViewingRecord> quantity) {
    sorted =
        viewings.stream().mapToDouble(quantity).filter(value -> !Double.isNaN(value)).toArray();
    Arrays.sort(sorted);
  }

  static double startupMillis(ViewingRecord viewing) {
    return millis(viewing.startupNanos());
  }

  static double rttMillis(ViewingRecord viewing) {
    return millis(viewing.rttNanos());
  }

  static double throughputMbps(ViewingRecord viewing) {
    return viewing.bitsPerSecond() > 0 ? viewing.bitsPerSecond() / 1e6 : Double.NaN;
  }

  static double millis(long nanos) {
    return nanos == ViewingRecord.NEVER ? Double.NaN : nanos / 1e6;
  }

  int size() {
    return sorted.length;
  }

  /** The value with so many below it. */
  double at(int rank) {
    return sorted[rank];
  }

  /** Interpolates between neighbouring ranks, as R and NumPy do; NaN if there are no samples. */
  double quantile(double share) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double rank = share * (sorted.length - 1);
    int below = (int) rank;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (rank - below) * (sorted[above] - sorted[below]);
  }
}
