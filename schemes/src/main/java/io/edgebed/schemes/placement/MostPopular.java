package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;

/**
 * Each edge stores the most requested titles that fit (Kangasharju, Roberts and Ross, "Object
 * replication strategies in content distribution networks", 2002). O(T·E) for T titles and E edges,
 * after sorting.
 */
public final class MostPopular implements PlacementPolicy {
  @Override
  public String name() {
    return "popularity";
  }

  @Override
  public String description() {
    return "Each edge stores the most requested titles that fit.";
  }

  @Override
  public Placement place(PlacementProblem problem) {
    Cdn cdn = problem.cdn();
    Placement.Builder placement = Placement.on(cdn);
    for (int title : problem.demand().titlesByPopularity()) {
      cdn.edges().forEach(edge -> placement.add(edge, cdn.title(title)));
    }
    return placement.build();
  }
}
