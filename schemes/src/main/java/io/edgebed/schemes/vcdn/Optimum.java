package io.edgebed.schemes.vcdn;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The least cost at which VCDN's prices allow some requests to be served, to one who knows them all
 * beforehand. It tries every set of replicas at every request, by dynamic programming: O(R·B·2^B)
 * for R requests and B pairs of an edge and a title.
 *
 * <p>An edge runs while it holds anything. Transfers take no time, and neither storage nor streams
 * are limited, so no scheme that serves the same requests by unicast can cost less.
 */
public final class Optimum {
  /** The most pairs of an edge and a title. */
  public static final int MOST_PAIRS = 12;

  /** A viewer takes bytes of a title at a time. */
  public record Fetch(long nanos, Site client, int title, long bytes) {}

  private final Cdn cdn;
  private final Prices prices;
  private final int edges;
  private final int pairs;

  /** By set of replicas, in which bit title · E + e says that edge e holds that title. */
  private final double[] runningPerSecond;

  /** By set of holders, then by edge: the hops from the nearest of them, or from the origin. */
  private final int[][] transferHops;

  private final Map<Integer, double[]> costPerByteByPlace = new HashMap<>();

  private Optimum(Cdn cdn, Prices prices) {
    this.cdn = cdn;
    this.prices = prices;
    edges = cdn.edges().size();
    pairs = edges * cdn.titles().size();
    runningPerSecond = new double[1 << pairs];
    Arrays.setAll(
        runningPerSecond,
        replicas -> servers(holdersOfAny(replicas)).mapToDouble(prices::runningPerSecond).sum());
    transferHops = new int[1 << edges][];
    Arrays.setAll(
        transferHops,
        holders ->
            cdn.edges().stream()
                .mapToInt(
                    to ->
                        servers(holders)
                            .mapToInt(from -> cdn.distances().hops(from, to))
                            .min()
                            .orElseThrow())
                .toArray());
  }

  public static boolean isFeasible(Cdn cdn) {
    return (long) cdn.edges().size() * cdn.titles().size() <= MOST_PAIRS;
  }

  /** The cost for fetches in any order, starting from empty edges. */
  public static double cost(Cdn cdn, Prices prices, List<Fetch> fetches) {
    if (!isFeasible(cdn)) {
      throw new IllegalArgumentException("edges times titles must be at most " + MOST_PAIRS);
    }
    return new Optimum(cdn, prices)
        .search(fetches.stream().sorted(Comparator.comparingLong(Fetch::nanos)).toList());
  }

  private double search(List<Fetch> fetches) {
    double[] cost = new double[1 << pairs];
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    long now = 0;
    for (Fetch fetch : fetches) {
      double seconds = (fetch.nanos - now) / 1e9;
      now = fetch.nanos;
      Arrays.setAll(cost, replicas -> cost[replicas] + seconds * runningPerSecond[replicas]);
      allowCopies(cost);
      double[] perByte =
          costPerByteByPlace.computeIfAbsent(
              fetch.client.place(), place -> costPerByte(fetch.client));
      Arrays.setAll(
          cost,
          replicas ->
              cost[replicas] + (double) fetch.bytes * perByte[holders(replicas, fetch.title)]);
      allowDrops(cost);
    }
    return cost[0];
  }

  private void allowCopies(double[] cost) {
    double[] perHop =
        cdn.titles().stream()
            .mapToDouble(title -> prices.transferPerByteHop() * (double) title.bytes())
            .toArray();
    for (int replicas = 0; replicas < cost.length; replicas++) {
      for (int title = 0; title < perHop.length; title++) {
        int[] hops = transferHops[holders(replicas, title)];
        for (int edge = 0; edge < edges; edge++) {
          int more = replicas | 1 << (title * edges + edge);
          cost[more] = Math.min(cost[more], cost[replicas] + perHop[title] * hops[edge]);
        }
      }
    }
  }

  private void allowDrops(double[] cost) {
    for (int replicas = cost.length - 1; replicas > 0; replicas--) {
      for (int pair = 0; pair < pairs; pair++) {
        int fewer = replicas & ~(1 << pair);
        cost[fewer] = Math.min(cost[fewer], cost[replicas]);
      }
    }
  }

  /** By set of holders: β + δ of the cheapest. */
  private double[] costPerByte(Site client) {
    return IntStream.range(0, 1 << edges)
        .mapToDouble(
            holders ->
                servers(holders)
                    .mapToDouble(
                        server ->
                            prices.servicePerByte(server)
                                + prices.networkPerByteHop() * cdn.distances().hops(server, client))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  private int holders(int replicas, int title) {
    return (replicas >> (title * edges)) & ((1 << edges) - 1);
  }

  private int holdersOfAny(int replicas) {
    return IntStream.range(0, cdn.titles().size())
        .map(title -> holders(replicas, title))
        .reduce(0, (a, b) -> a | b);
  }

  private Stream<Site> servers(int holders) {
    return cdn.servers().stream()
        .filter(server -> server.id() == 0 || ((holders >> (server.id() - 1)) & 1) == 1);
  }
}
