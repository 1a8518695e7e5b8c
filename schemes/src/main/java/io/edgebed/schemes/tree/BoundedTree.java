package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.topology.ReadyTopology;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A cheap tree under limits on depth and fan-out. The cheapest is NP-hard to find, so this is a
 * heuristic: it grows one tree by adding the nearest server first, as Prim does, and one by adding
 * the farthest first, which spends the depth on long links. It then moves subtrees to cheaper
 * parents while it can, and keeps the cheaper tree. About O(n²) for n servers.
 */
public final class BoundedTree implements TreeBuilder {
  public static final Key<Integer> MAX_DEPTH =
      Key.of(
          "tree.max_depth",
          ValueType.count(1, 1_000_000),
          "9",
          "The most tree links between the origin and an edge, in a bounded tree.");
  public static final Key<Integer> MAX_FAN_OUT =
      Key.optional(
          "tree.max_fan_out",
          ValueType.count(1, 1_000_000),
          "The most children of one server, in a bounded tree. Unlimited if absent.");

  @Override
  public String name() {
    return "bounded";
  }

  @Override
  public String description() {
    return "A tree of low total price within tree.max_depth and tree.max_fan_out, by a heuristic.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(LinkPrices.PER_HOP, LinkPrices.PER_MILLISECOND, MAX_DEPTH, MAX_FAN_OUT);
  }

  @Override
  public DistributionTree build(Cdn cdn, ReadyTopology topology, Settings settings) {
    int depth = settings.get(MAX_DEPTH);
    int fanOut = settings.find(MAX_FAN_OUT).orElse(Integer.MAX_VALUE);
    int edges = cdn.edges().size();
    long room = 0;
    long width = 1;
    for (int level = 0; level < depth && room < edges; level++) {
      width *= fanOut;
      room += width;
    }
    if (room < edges) {
      throw settings.refuse(
          MAX_FAN_OUT,
          "a tree of depth %s and fan-out %s holds %s edges, not %s. Raise this or %s."
              .formatted(depth, fanOut, room, edges, MAX_DEPTH.path()));
    }
    LinkPrices prices = LinkPrices.of(cdn, settings);
    return Stream.of(GrowingTree.Order.values())
        .map(order -> new GrowingTree(cdn.servers(), prices, depth, fanOut).grow(order))
        .min(Comparator.comparingDouble(tree -> prices.total(tree, cdn)))
        .orElseThrow();
  }
}
