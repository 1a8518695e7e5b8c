package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.util.List;

/**
 * What it costs to carry 1 Mbit/s from one server to another, in dollars: so much for each
 * router-to-router link on the way, and so much for each millisecond, which stands for distance.
 */
public record LinkPrices(Distances distances, double perHop, double perMillisecond) {
  public static final Key<Double> PER_HOP =
      Key.of(
          "tree.price_per_hop",
          ValueType.nonNegative(),
          "1",
          "Dollars per Mbit/s that a tree link costs for each router-to-router link that it crosses.");
  public static final Key<Double> PER_MILLISECOND =
      Key.of(
          "tree.price_per_ms",
          ValueType.nonNegative(),
          "1",
          "Dollars per Mbit/s that a tree link costs for each millisecond of its one-way delay.");
  public static final List<Key<?>> KEYS = List.of(PER_HOP, PER_MILLISECOND);

  public static LinkPrices of(Cdn cdn, Settings settings) {
    return new LinkPrices(cdn.distances(), settings.get(PER_HOP), settings.get(PER_MILLISECOND));
  }

  public double between(Site from, Site to) {
    return ofPath(distances.hops(from, to), distances.delayMicros(from, to) / 1000.0);
  }

  /** The sum over a tree's links. */
  public double total(DistributionTree tree, Cdn cdn) {
    return cdn.edges().stream()
        .mapToDouble(edge -> between(cdn.site(tree.parent(edge.id())), edge))
        .sum();
  }

  double ofPath(int hops, double milliseconds) {
    return perHop * hops + perMillisecond * milliseconds;
  }
}
