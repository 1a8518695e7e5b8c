package io.edgebed.schemes.placement;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Each edge fills its storage with titles drawn at random, whatever the demand (Kangasharju,
 * Roberts and Ross, "Object replication strategies in content distribution networks", 2002). O(T·E)
 * for T titles and E edges.
 */
public final class RandomPlacement implements PlacementPolicy {
  @Override
  public String name() {
    return "random";
  }

  @Override
  public String description() {
    return "Each edge fills its storage with titles drawn at random.";
  }

  @Override
  public Placement place(PlacementProblem problem) {
    Random random = Seeds.random(problem.seed(), name());
    List<Title> titles = new ArrayList<>(problem.cdn().titles());
    Placement.Builder placement = Placement.on(problem.cdn());
    for (Site edge : problem.cdn().edges()) {
      Collections.shuffle(titles, random);
      titles.forEach(title -> placement.add(edge, title));
    }
    return placement.build();
  }
}
