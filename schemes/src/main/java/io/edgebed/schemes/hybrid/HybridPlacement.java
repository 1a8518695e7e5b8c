package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.placement.Placement;
import io.edgebed.schemes.placement.PlacementPolicy;
import io.edgebed.schemes.placement.PlacementProblem;
import io.edgebed.schemes.settings.Key;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A placement that decides from prices and requests. With the {@code live-tree} distribution it is
 * asked again and again, with the requests that the edges count, and its replicas are of the high
 * quality.
 */
public interface HybridPlacement extends PlacementPolicy {
  /**
   * The edges that are to hold a replica. The same arguments must give the same set.
   *
   * @param seed the source of any random choice
   */
  BitSet choose(Market market, long seed);

  @Override
  default List<Key<?>> keys() {
    return HybridKeys.ALL;
  }

  /** Decides once for each title, for the viewers expected at one time at their nearest edges. */
  @Override
  default Placement place(PlacementProblem problem) {
    Cdn cdn = problem.cdn();
    Demand demand = problem.demand();
    double[] edgeShares = new double[cdn.edges().size()];
    for (Site client : cdn.sites(Role.CLIENT)) {
      cdn.edges().stream()
          .min(cdn.distances().nearestTo(client))
          .ifPresent(edge -> edgeShares[edge.id() - 1] += demand.siteShares().get(client.id()));
    }
    Placement.Builder placement = Placement.on(cdn);
    for (int id : demand.titlesByPopularity()) {
      Title title = cdn.title(id);
      double watching =
          demand.viewingsPerSecond()
              * demand.titleShares().get(id)
              * (title.nanosOf(title.bytes()) / 1e9);
      double[] requests = Arrays.stream(edgeShares).map(share -> share * watching).toArray();
      choose(Market.of(problem, title, requests), problem.seed()).stream()
          .forEach(edge -> placement.add(cdn.edges().get(edge), title));
    }
    return placement.build();
  }
}
