package io.edgebed.topology;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures of a network. Those of its shape count the file as it stands; those of links and paths
 * are of the connected network with its gaps filled.
 *
 * @param parallelLinks the links beyond the first between any two routers
 * @param bandwidthMbps over link directions
 * @param delayMs over link directions
 * @param lossPercent over link directions
 */
public record Figures(
    int components,
    int parallelLinks,
    Spread degree,
    Spread bandwidthMbps,
    Spread delayMs,
    Spread lossPercent,
    PathFigures paths) {
  private static final long SEARCH_BUDGET = 20_000_000;
  private static final long SAMPLE_BUDGET = 800_000;
  private static final int FEWEST_ORIGINS = 4;

  /** A summary of some values; all zero if there are none. */
  public record Spread(double min, double median, double mean, double max) {
    static Spread of(DoubleStream values) {
      double[] sorted = values.sorted().toArray();
      int n = sorted.length;
      return n == 0
          ? new Spread(0, 0, 0, 0)
          : new Spread(
              sorted[0],
              (sorted[(n - 1) / 2] + sorted[n / 2]) / 2,
              Arrays.stream(sorted).sum() / n,
              sorted[n - 1]);
    }
  }

  /**
   * The fewest hops and the least one-way delay between two different routers.
   *
   * @param exact false if only a sample of origins was searched, so that the means are estimates
   *     and the largest values are lower bounds
   */
  public record PathFigures(
      int diameterHops, double meanHops, double maxDelayMs, double meanDelayMs, boolean exact) {}

  /** Measures a topology and what {@link FilledTopology#connected} made of it. */
  public static Figures of(Topology stated, FilledTopology filled) {
    Adjacency graph = new Adjacency(stated);
    List<LinkValues> directions =
        filled.topology().links().stream()
            .flatMap(link -> Stream.of(link.forward(), link.backward()))
            .toList();
    return new Figures(
        graph.components().size(),
        stated.parallelLinks(),
        Spread.of(IntStream.range(0, graph.size()).mapToDouble(graph::degree)),
        Spread.of(
            directions.stream()
                .mapToDouble(d -> Objects.requireNonNull(d.bandwidth()).bitsPerSecond() / 1e6)),
        Spread.of(directions.stream().mapToDouble(Figures::millis)),
        Spread.of(directions.stream().mapToDouble(d -> d.loss() == null ? 0 : 100 * d.loss())),
        paths(filled.topology()));
  }

  private static double millis(LinkValues values) {
    return Objects.requireNonNull(values.delay()).toNanos() / 1e6;
  }

  private static PathFigures paths(Topology connected) {
    int routers = connected.nodes().size();
    long links = connected.links().size();
    if (links == 0) {
      return new PathFigures(0, 0, 0, 0, true);
    }
    boolean exact = routers * links <= SEARCH_BUDGET;
    int origins =
        exact ? routers : (int) Math.min(routers, Math.max(FEWEST_ORIGINS, SAMPLE_BUDGET / links));
    Adjacency graph = new Adjacency(connected);
    ShortestPaths delays = new ShortestPaths(connected, Figures::millis);
    var hopCounts = new IntSummaryStatistics();
    var pathDelays = new DoubleSummaryStatistics();
    for (int i = 0; i < origins; i++) {
      int origin = (int) ((2L * i + 1) * routers / (2L * origins));
      int[] hops = graph.hops(origin);
      int[] reached = delays.search(origin);
      for (int j = 1; j < reached.length; j++) {
        hopCounts.accept(hops[reached[j]]);
        pathDelays.accept(delays.costTo(reached[j]));
      }
    }
    return new PathFigures(
        hopCounts.getMax(),
        hopCounts.getAverage(),
        pathDelays.getMax(),
        pathDelays.getAverage(),
        origins == routers);
  }
}
