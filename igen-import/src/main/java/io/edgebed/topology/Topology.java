package io.edgebed.topology;

import io.edgebed.input.Location;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.WeightedMultigraph;
import org.jspecify.annotations.Nullable;

/**
 * A network as its file states it: values may be missing, links may be parallel, and it may fall
 * into pieces. {@link ReadyTopology#of} fills the gaps, and {@link TopologyBuilder} makes one.
 *
 * @param attributes what the file says of the network as a whole
 */
public record Topology(
    String name,
    Coordinates coordinates,
    List<Node> nodes,
    List<Link> links,
    Map<String, String> attributes,
    Origin origin) {
  public Topology {
    name = Labels.cleaned(name);
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    attributes = Labels.cleaned(attributes);
  }

  /**
   * Where a topology came from.
   *
   * @param source the file's name
   * @param warnings what the reader doubted, assumed or left out
   */
  public record Origin(String source, String format, List<String> warnings) {
    public Origin {
      warnings = List.copyOf(warnings);
    }
  }

  /**
   * A router.
   *
   * @param name its id in the file, which is unique
   * @param label what to show; the name, if the file has nothing better
   */
  public record Node(
      String name,
      String label,
      @Nullable Point position,
      Map<String, String> attributes,
      Location location) {
    public Node {
      name = Labels.cleaned(name);
      label = Labels.cleaned(label);
      label = label.isEmpty() ? name : label;
      attributes = Labels.cleaned(attributes);
    }

    public Node withPosition(@Nullable Point place) {
      return new Node(name, label, place, attributes, location);
    }
  }

  /** A two-way link between two indices of {@link #nodes()}; forward is source to target. */
  public record Link(
      int source, int target, LinkValues forward, LinkValues backward, Location location) {
    /** This link with the same change made to both directions. */
    public Link changed(UnaryOperator<LinkValues> change) {
      return new Link(source, target, change.apply(forward), change.apply(backward), location);
    }
  }

  /** How many links there are beyond the first between any two routers. */
  public int parallelLinks() {
    long size = nodes.size();
    long[] pairs =
        links.stream()
            .mapToLong(
                link ->
                    Math.min(link.source(), link.target()) * size
                        + Math.max(link.source(), link.target()))
            .sorted()
            .toArray();
    return (int) IntStream.range(1, pairs.length).filter(i -> pairs[i] == pairs[i - 1]).count();
  }

  /**
   * The network as an undirected multigraph, built anew on each call. Vertices are router names.
   * Edge {@code i} is link {@code i}, weighted by its forward IGP metric, or 1 where it has none.
   */
  public Graph<String, Integer> graph() {
    Graph<String, Integer> graph = new WeightedMultigraph<>(null, null);
    nodes.forEach(node -> graph.addVertex(node.name()));
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      graph.addEdge(nodes.get(link.source()).name(), nodes.get(link.target()).name(), i);
      graph.setEdgeWeight(i, Objects.requireNonNullElse(link.forward().weight(), 1.0));
    }
    return graph;
  }

  /** The same network with other routers and links. */
  public Topology with(List<Node> otherNodes, List<Link> otherLinks) {
    return new Topology(name, coordinates, otherNodes, otherLinks, attributes, origin);
  }
}
