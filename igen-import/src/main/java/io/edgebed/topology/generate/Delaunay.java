package io.edgebed.topology.generate;

import io.edgebed.topology.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;

/**
 * The Delaunay triangulation of the coordinates as a plane, by JTS. Unlike IGen's it takes any
 * input: routers in a line become a chain, and one that shares its place with an earlier router is
 * linked to that router.
 */
final class Delaunay {
  private Delaunay() {}

  static void link(Sites sites, int[] group, Wiring wiring) {
    Map<Coordinate, Integer> routers = new TreeMap<>();
    for (int router : group) {
      Point place = sites.at(router);
      wiring.link(
          routers.computeIfAbsent(new Coordinate(place.x(), place.y()), p -> router), router);
    }
    if (routers.size() < 2) {
      return;
    }
    var triangulation = new DelaunayTriangulationBuilder();
    triangulation.setSites(routers.keySet());
    List<Wiring.Pair> edges = new ArrayList<>();
    for (Object each : triangulation.getSubdivision().getPrimaryEdges(false)) {
      QuadEdge edge = (QuadEdge) each;
      edges.add(
          Wiring.Pair.ordered(
              Objects.requireNonNull(routers.get(edge.orig().getCoordinate())),
              Objects.requireNonNull(routers.get(edge.dest().getCoordinate()))));
    }
    edges.sort(Comparator.comparingInt(Wiring.Pair::a).thenComparingInt(Wiring.Pair::b));
    edges.forEach(edge -> wiring.link(edge.a(), edge.b()));
  }
}
