package io.edgebed.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Draws a graph that has no coordinates, so that distance on the page follows hop count.
 *
 * <p>This is stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, "Graph
 * Drawing by Stochastic Gradient Descent", 2019). Large graphs keep only their links and the
 * distances to a few pivots, with no correction of the weights, which makes the time linear.
 */
final class StressLayout {
  private static final int PAIR_BUDGET = 200_000;
  private static final int FEWEST_PIVOTS = 6;
  private static final int ROUNDS = 20;
  private static final double LAST_STEP = 0.1;
  private static final double UNITS_PER_HOP = 100;

  private final Adjacency graph;
  private final Random random = new Random(1);
  private final double[] x;
  private final double[] y;

  private StressLayout(Adjacency graph) {
    this.graph = graph;
    x = random.doubles(graph.size()).toArray();
    y = random.doubles(graph.size()).toArray();
  }

  static List<Point> of(Adjacency graph) {
    return new StressLayout(graph).run();
  }

  private List<Point> run() {
    int size = graph.size();
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int count = Math.min(size, Math.max(FEWEST_PIVOTS, PAIR_BUDGET / Math.max(1, size)));
    List<Integer> pivots = order.subList(0, count);
    Map<Integer, int[]> hops = new HashMap<>();
    pivots.forEach(pivot -> hops.put(pivot, graph.hops(pivot)));
    int widest = hops.values().stream().flatMapToInt(Arrays::stream).max().orElse(0) + 1;
    double firstStep = (double) widest * widest;
    for (int round = 0; round < ROUNDS; round++) {
      double step = firstStep * StrictMath.pow(LAST_STEP / firstStep, round / (ROUNDS - 1.0));
      Collections.shuffle(pivots, random);
      for (int pivot : pivots) {
        int[] distances = Objects.requireNonNull(hops.get(pivot));
        for (int router = 0; router < size; router++) {
          int wanted = distances[router] < 0 ? widest / 2 + 1 : distances[router];
          move(router, pivot, wanted, step);
        }
      }
      for (int router = 0; router < size; router++) {
        for (int i = 0; i < graph.degree(router); i++) {
          move(router, graph.neighbour(router, i), 1, step);
        }
      }
    }
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new Point(
                    Math.rint(x[i] * UNITS_PER_HOP) + 0.0, Math.rint(y[i] * UNITS_PER_HOP) + 0.0))
        .toList();
  }

  private void move(int router, int anchor, int wanted, double step) {
    double dx = x[router] - x[anchor];
    double dy = y[router] - y[anchor];
    double distance = Math.sqrt(dx * dx + dy * dy);
    if (distance > 0) {
      double share = Math.min(1, step / ((double) wanted * wanted)) / 2;
      x[router] -= share * dx * (distance - wanted) / distance;
      y[router] -= share * dy * (distance - wanted) / distance;
    }
  }
}
