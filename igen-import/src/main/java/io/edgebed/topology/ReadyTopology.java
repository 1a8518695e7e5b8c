package io.edgebed.topology;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.units.BitRate;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/**
 * A connected network with every gap filled. It may have parallel links, but no self-loops.
 *
 * @param geographic whether x and y are longitude and latitude in degrees; otherwise they are
 *     places on a plane, with y growing upwards
 */
public record ReadyTopology(
    String name, boolean geographic, List<Router> routers, List<Link> links, GapReport gaps) {
  public ReadyTopology {
    routers = List.copyOf(routers);
    links = List.copyOf(links);
  }

  /**
   * Fills every gap in a topology, and makes it connected, by the given rules.
   *
   * @throws BadInputException if it has no routers, or is in pieces that the rules refuse
   */
  public static ReadyTopology of(Topology topology, GapRules rules) {
    FilledTopology filled = FilledTopology.connected(topology, rules);
    Topology whole = filled.topology();
    return new ReadyTopology(
        whole.name(),
        whole.coordinates() == Coordinates.GEOGRAPHIC,
        whole.nodes().stream().map(ReadyTopology::router).toList(),
        whole.links().stream().map(ReadyTopology::link).toList(),
        filled.gaps());
  }

  private static Router router(Topology.Node node) {
    Point place = requireNonNull(node.position());
    return new Router(node.name(), node.label(), place.x(), place.y(), node.attributes());
  }

  private static Link link(Topology.Link link) {
    return new Link(
        link.source(),
        link.target(),
        link.location(),
        complete(link.forward()),
        complete(link.backward()));
  }

  private static Direction complete(LinkValues values) {
    return new Direction(
        requireNonNull(values.bandwidth()),
        requireNonNull(values.delay()),
        requireNonNull(values.weight()),
        requireNonNullElse(values.loss(), 0.0),
        values.attributes());
  }

  /**
   * A router.
   *
   * @param name its id in the file, which is unique
   * @param label what to show; labels may repeat
   * @param attributes whatever else the file says of it, such as {@code role}, {@code pop} or
   *     {@code as}
   */
  public record Router(
      String name, String label, double x, double y, Map<String, String> attributes) {
    public Router(String name, String label, double x, double y) {
      this(name, label, x, y, Map.of());
    }
  }

  /** A two-way link between two indices of {@link #routers()}; forward is source to target. */
  public record Link(
      int source, int target, Location location, Direction forward, Direction backward) {}

  /**
   * One direction of a link.
   *
   * @param bandwidth above zero
   * @param delay one way, zero or more
   * @param weight the IGP metric, zero or more
   * @param loss the share of packets lost, from 0 to 1
   * @param attributes further values as the file wrote them, such as {@code queue} or {@code mtu}
   */
  public record Direction(
      BitRate bandwidth,
      Duration delay,
      double weight,
      double loss,
      Map<String, String> attributes) {}

  /**
   * The network as a directed graph, weighted by IGP metric and built anew on each call. Vertex
   * {@code i} is router {@code i}; edge {@code 2i} is link {@code i} forward, and {@code 2i + 1}
   * the same link backward.
   */
  public Graph<Integer, Integer> graph() {
    Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
    for (int i = 0; i < routers.size(); i++) {
      graph.addVertex(i);
    }
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      graph.addEdge(link.source(), link.target(), 2 * i);
      graph.setEdgeWeight(2 * i, link.forward().weight());
      graph.addEdge(link.target(), link.source(), 2 * i + 1);
      graph.setEdgeWeight(2 * i + 1, link.backward().weight());
    }
    return new AsUnmodifiableGraph<>(graph);
  }

  /** The link direction that an edge of {@link #graph()} stands for. */
  public Direction direction(int edge) {
    Link link = links.get(edge / 2);
    return edge % 2 == 0 ? link.forward() : link.backward();
  }
}
