package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import java.util.List;

/**
 * Li and Wu's allocation, as Gaber, Sumari and Budiarto give it for their baseline. In each area
 * the popular titles go round robin over all servers but the last, which takes the unpopular ones.
 * No title is copied within an area. O(T) per area for T titles while storage lasts.
 *
 * <p>The paper assumes ample storage and several servers. Here a title that does not fit stays on
 * the origin, and an area's only server takes both kinds, popular first.
 */
public final class LiWu implements PlacementPolicy {
  @Override
  public String name() {
    return "li-wu";
  }

  @Override
  public String description() {
    return "In each area, popular titles round robin and all unpopular ones on the last server.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(PopularitySplit.THRESHOLD);
  }

  @Override
  public Placement place(PlacementProblem problem) {
    PopularitySplit titles = PopularitySplit.of(problem);
    Placement.Builder placement = Placement.on(problem.cdn());
    for (List<Site> area : problem.cdn().areas()) {
      int last = area.size() - 1;
      RoundRobin.deal(
          titles.popular(), area.subList(0, Math.max(1, last)), placement, (server, title) -> {});
      titles.unpopular().forEach(title -> placement.add(area.get(last), title));
    }
    return placement.build();
  }
}
