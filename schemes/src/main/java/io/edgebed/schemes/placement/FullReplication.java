package io.edgebed.schemes.placement;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.ByteSize;

/** The conventional CDN: every title on every edge. O(T·E) for T titles and E edges. */
public final class FullReplication implements PlacementPolicy {
  @Override
  public String name() {
    return "full-replication";
  }

  @Override
  public String description() {
    return "Every title on every edge; the catalogue must fit an edge's storage.";
  }

  @Override
  public Placement place(PlacementProblem problem) {
    Cdn cdn = problem.cdn();
    var catalogue = new ByteSize(cdn.titles().stream().mapToLong(Title::bytes).sum());
    if (catalogue.compareTo(cdn.edgeStorage()) > 0) {
      Settings.Given storage = problem.settings().given().get("sites.edge_storage");
      throw new BadInputException(
          storage == null ? Location.of("the scenario's defaults") : storage.location(),
          "full-replication needs "
              + catalogue
              + " on each edge, which has "
              + cdn.edgeStorage()
              + ". Raise sites.edge_storage, or use the scheme 'popularity', which stores what fits.");
    }
    Placement.Builder placement = Placement.on(cdn);
    cdn.edges().forEach(edge -> cdn.titles().forEach(title -> placement.add(edge, title)));
    return placement.build();
  }
}
