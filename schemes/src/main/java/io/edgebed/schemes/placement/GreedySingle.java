package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import java.util.Comparator;

/**
 * Each edge ranks the titles once, by the request-weighted hops per byte that it would save if it
 * were the only edge, and stores the best that fit (Kangasharju, Roberts and Ross, "Object
 * replication strategies in content distribution networks", 2002). O(E·T·(P + log T)) for E edges,
 * T titles and P routers with viewers.
 *
 * <p>The paper has many origins. With our one, and titles of one size, this differs from {@link
 * MostPopular} only in leaving empty an edge that is nearer to no viewer than the origin is.
 */
public final class GreedySingle implements PlacementPolicy {
  @Override
  public String name() {
    return "greedy-single";
  }

  @Override
  public String description() {
    return "Each edge stores the titles that would save the most hops per byte if it were the only edge.";
  }

  @Override
  public Placement place(PlacementProblem problem) {
    Cdn cdn = problem.cdn();
    var savings = new HopSavings(cdn, problem.demand());
    Placement.Builder placement = Placement.on(cdn);
    for (Site edge : cdn.edges()) {
      double[] saving = cdn.titles().stream().mapToDouble(t -> savings.perByte(t, edge)).toArray();
      cdn.titles().stream()
          .filter(title -> saving[title.id()] > 0)
          .sorted(Comparator.comparingDouble(title -> -saving[title.id()]))
          .forEachOrdered(title -> placement.add(edge, title));
    }
    return placement.build();
  }
}
