package io.edgebed.topology;

import io.edgebed.topology.Topology.Node;
import io.edgebed.units.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives every router a place: the file's, else among its neighbours, else in a drawing. */
final class Positions {
  private static final int SWEEPS = 30;
  private static final double GRAIN = 1e5;

  private final Topology topology;
  private final Adjacency graph;
  private final @Nullable Point[] places;
  private final boolean[] measurable;

  Positions(Topology topology, Guesses guesses) {
    this.topology = topology;
    graph = new Adjacency(topology);
    places = new Point[graph.size()];
    measurable = new boolean[graph.size()];
    List<Point> known = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      Point place = topology.nodes().get(i).position();
      places[i] = place;
      measurable[i] = place != null;
      if (place != null) {
        known.add(place);
      }
    }
    spreadToNeighbours();
    List<Point> fallback =
        known.isEmpty() ? StressLayout.of(graph) : Collections.nCopies(graph.size(), middle(known));
    for (int i = 0; i < places.length; i++) {
      Node node = topology.nodes().get(i);
      if (node.position() != null) {
        guesses.read(Guesses.POSITION);
        continue;
      }
      Point place = measurable[i] ? of(i) : fallback.get(i);
      places[i] = place;
      guesses.guessed(
          node.location(),
          "router " + node.name(),
          Guesses.POSITION,
          Numbers.format(place.x()) + " " + Numbers.format(place.y()),
          measurable[i] ? "from neighbours" : "for drawing only");
    }
  }

  Point of(int router) {
    return Objects.requireNonNull(places[router]);
  }

  /** Whether distances from this router mean anything. */
  boolean isMeasurable(int router) {
    return measurable[router];
  }

  /** Places routers outwards from the known ones, then lets each settle amid its neighbours. */
  private void spreadToNeighbours() {
    List<Integer> reached =
        new ArrayList<>(
            IntStream.range(0, places.length).filter(i -> measurable[i]).boxed().toList());
    int known = reached.size();
    for (int head = 0; head < reached.size(); head++) {
      int router = reached.get(head);
      for (int i = 0; i < graph.degree(router); i++) {
        int neighbour = graph.neighbour(router, i);
        if (!measurable[neighbour]) {
          measurable[neighbour] = true;
          reached.add(neighbour);
        }
      }
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int router : reached.subList(known, reached.size())) {
        List<Point> around = new ArrayList<>();
        for (int i = 0; i < graph.degree(router); i++) {
          Point place = places[graph.neighbour(router, i)];
          if (place != null) {
            around.add(place);
          }
        }
        places[router] = middle(around);
      }
    }
  }

  /** The mean; longitudes are taken the short way round, so that the Pacific has a middle. */
  private Point middle(List<Point> points) {
    boolean wraps = topology.coordinates() == Coordinates.GEOGRAPHIC;
    double origin = points.get(0).x();
    double x = 0;
    double y = 0;
    for (Point point : points) {
      x += (wraps ? Math.IEEEremainder(point.x() - origin, 360) : point.x() - origin);
      y += point.y();
    }
    x = origin + x / points.size();
    return new Point(rounded(wraps ? Math.IEEEremainder(x, 360) : x), rounded(y / points.size()));
  }

  private static double rounded(double value) {
    return Math.rint(value * GRAIN) / GRAIN + 0.0;
  }
}
