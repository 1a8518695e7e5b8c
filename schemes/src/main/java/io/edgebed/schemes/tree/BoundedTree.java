package io.edgebed.schemes.tree;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.topology.ReadyTopology;
import java.util.List;
import java.util.function.Supplier;

/**
 * A cheap tree under limits on depth and fan-out. The cheapest is NP-hard to find, so this is a
 * heuristic. It grows several trees, adding the nearest server first, as Prim does, or the farthest
 * first, with various tolls on depth so that it is not used up near the origin. In each it then
 * moves subtrees to cheaper parents while it can, and it keeps the cheapest. About O(n²) for n
 * servers.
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

  /** In mean link prices. */
  private static final List<Double> TOLLS = List.of(0.01, 0.1, 0.3, 0.6, 1.0, 2.0);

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
    Supplier<GrowingTree> seedling = () -> new GrowingTree(cdn.servers(), prices, depth, fanOut);
    DistributionTree best = seedling.get().grow(GrowingTree.Order.NEAREST_FIRST, 0);
    double meanLink = prices.total(best, cdn) / Math.max(1, edges);
    for (GrowingTree.Order order : GrowingTree.Order.values()) {
      for (double toll : TOLLS) {
        DistributionTree tree = seedling.get().grow(order, toll * meanLink);
        best = prices.total(tree, cdn) < prices.total(best, cdn) ? tree : best;
      }
    }
    return best;
  }
}
