package io.edgebed.topology.generate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Short round trips by insertion (Rosenkrantz, Stearns and Lewis, 1977): take the router nearest to
 * or farthest from the tour, and insert it where the tour grows least. One tour takes O(routers²).
 */
final class Tours {
  private static final long PAIR_BUDGET = 8_000_000;

  private final Sites sites;
  private final int[] group;

  Tours(Sites sites, int[] group) {
    Sites.requireFewEnough(group.length, "a ring");
    this.sites = sites;
    this.group = group;
  }

  int[] nearestInsertion() {
    return insertion(0, 1);
  }

  /** The shortest tour from any start. IGen tries them all; above 200 routers we try a sample. */
  int[] farthestInsertion() {
    long size = group.length;
    long starts = Math.max(1, Math.min(size, PAIR_BUDGET / (size * size)));
    return LongStream.range(0, starts)
        .mapToObj(i -> insertion((int) (i * size / starts), -1))
        .min(Comparator.comparingDouble(this::length))
        .orElseThrow();
  }

  private double length(int[] tour) {
    return IntStream.range(0, tour.length)
        .mapToDouble(i -> sites.distance(tour[i], tour[(i + 1) % tour.length]))
        .sum();
  }

  /** With sign 1 the nearest router comes next, and with -1 the farthest. */
  private int[] insertion(int start, int sign) {
    int size = group.length;
    int[] tour = new int[size];
    double[] legs = new double[size];
    double[] reach = new double[size];
    double[] gaps = new double[size];
    boolean[] visited = new boolean[size];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    tour[0] = group[start];
    int newest = start;
    for (int count = 1; count < size; count++) {
      visited[newest] = true;
      for (int i = 0; i < size; i++) {
        gaps[i] = Math.min(gaps[i], sites.remoteness(group[i], group[newest]));
      }
      newest =
          Sites.indexOfLeast(size, i -> visited[i] ? Double.POSITIVE_INFINITY : sign * gaps[i]);
      for (int i = 0; i < count; i++) {
        reach[i] = sites.distance(tour[i], group[newest]);
      }
      int stops = count;
      int after = Sites.indexOfLeast(stops, i -> reach[i] + reach[(i + 1) % stops] - legs[i]);
      System.arraycopy(tour, after + 1, tour, after + 2, stops - after - 1);
      System.arraycopy(legs, after + 1, legs, after + 2, stops - after - 1);
      tour[after + 1] = group[newest];
      legs[after] = reach[after];
      legs[after + 1] = reach[(after + 1) % stops];
    }
    return tour;
  }
}
