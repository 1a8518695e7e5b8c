package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.topology.format.LinkFields.Strictness;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Nodes and edges with keys and values: what GML, GraphML, DOT, JSON and CSV all come down to. */
final class AttributedGraph {
  /** No link is a terabit fast, so bandwidths this large cannot be in Mbit/s. */
  private static final double SURELY_BITS = 1e6;

  private final Source source;
  private final Map<String, String> fields = new LinkedHashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Supplier<Edge>> edges = new ArrayList<>();
  private final Map<LinkProperty, String> units = new EnumMap<>(LinkProperty.class);
  private Strictness strictness = Strictness.FOREIGN;

  private record Node(String id, Map<String, String> fields, Location location) {}

  /** An edge as the file gives it. */
  record Edge(String from, String to, boolean directed, Map<String, String> fields, int line) {
    /** The edge whose ends are among its fields; {@code idOf} turns each into a node's id. */
    static Edge of(
        Map<String, String> fields, UnaryOperator<String> idOf, boolean directed, int line) {
      return new Edge(
          idOf.apply(take(fields, "source")),
          idOf.apply(take(fields, "target")),
          directed,
          fields,
          line);
    }
  }

  AttributedGraph(Source source) {
    this.source = source;
  }

  /** The keys and values of the graph as a whole, for the caller to fill. */
  Map<String, String> fields() {
    return fields;
  }

  /** Whether Edgebed wrote the file. */
  boolean isOurs() {
    return fields.containsKey(Keys.MARK);
  }

  void strictness(Strictness value) {
    strictness = value;
  }

  /** States the unit that the format gives to bare numbers; "" refuses them. */
  void unit(LinkProperty property, String unit) {
    units.put(property, unit);
  }

  void node(String id, Map<String, String> values, int line) {
    nodes.add(new Node(id, values, source.at(line)));
  }

  void edge(String from, String to, boolean directed, Map<String, String> values, int line) {
    Edge edge = new Edge(from, to, directed, values, line);
    edges.add(() -> edge);
  }

  /** Adds an edge that is only spelled out while it is needed, which halves the memory used. */
  void edge(Supplier<Edge> edge) {
    edges.add(edge);
  }

  /** Removes a key, written in any letter case, and returns its value or "". */
  static String take(Map<String, String> values, String key) {
    String exact = values.remove(key);
    if (exact != null) {
      return exact;
    }
    String found = values.keySet().stream().filter(key::equalsIgnoreCase).findFirst().orElse(key);
    return Objects.requireNonNullElse(values.remove(found), "");
  }

  /** Adds everything, and returns whether the file names longitudes and latitudes. */
  boolean addTo(TopologyBuilder builder) {
    readGraphFields(builder);
    RouterFields routers =
        new RouterFields(
            builder, nodes.stream().map(Node::fields), strictness != Strictness.FOREIGN);
    Map<String, String> names = new HashMap<>();
    for (Node node : nodes) {
      String name = Objects.requireNonNullElse(node.fields().remove(Keys.ROUTER_NAME), node.id());
      node.fields().remove("id", node.id());
      builder.add(routers.node(name, node.fields(), node.location()));
      if (names.put(node.id(), name) != null) {
        throw new BadInputException(
            node.location(), "id " + node.id() + " is used twice. Give each router its own.");
      }
    }
    builder.coordinates(routers.hasDegrees() ? Coordinates.GEOGRAPHIC : Coordinates.PLANE);
    LinkFields links = new LinkFields(builder, property -> openUnit(property, builder), strictness);
    for (Supplier<Edge> each : edges) {
      Edge edge = each.get();
      Location at = source.at(edge.line());
      int from = builder.declared(names.getOrDefault(edge.from(), edge.from()), at);
      int to = builder.declared(names.getOrDefault(edge.to(), edge.to()), at);
      // NetworkX numbers parallel edges with a key.
      edge.fields().remove("key");
      Topology.Link link = links.link(from, to, edge.fields(), at);
      if (edge.directed()) {
        builder.oneWay(from, to, link.forward(), at);
      } else {
        builder.link(link);
      }
    }
    return routers.hasDegrees();
  }

  private void readGraphFields(TopologyBuilder builder) {
    Map<String, String> rest = new LinkedHashMap<>(fields);
    String version = rest.remove(Keys.MARK);
    if (version != null && !version.equals(Keys.VERSION)) {
      throw new BadInputException(
          source.whole(),
          "written in version "
              + version
              + " of Edgebed's attributes, but this release reads version "
              + Keys.VERSION
              + ". Upgrade Edgebed.");
    }
    if (version != null) {
      strictness = Strictness.DEFINED;
    }
    String name = take(rest, "name");
    builder.name(name.isBlank() ? take(rest, "label") : name);
    // FNSS states its units in these three.
    statedUnit(LinkProperty.BANDWIDTH, take(rest, "capacity_unit"));
    statedUnit(LinkProperty.DELAY, take(rest, "delay_unit"));
    statedUnit(LinkProperty.LENGTH, take(rest, "distance_unit"));
    rest.forEach((key, value) -> builder.attribute(Keys.unescaped(key), value));
  }

  private void statedUnit(LinkProperty property, String unit) {
    if (!unit.isEmpty()) {
      units.put(property, unit);
    }
  }

  private String openUnit(LinkProperty property, TopologyBuilder builder) {
    return units.computeIfAbsent(
        property,
        open ->
            switch (open) {
              case BANDWIDTH -> source.openBandwidthUnit(likelyBandwidthUnit(builder), builder);
              case DELAY -> source.openDelayUnit("ms", builder);
              case LOSS -> {
                builder.warn(
                    source.whole(), "the file does not state the unit of loss; percent is assumed");
                yield "%";
              }
              case WEIGHT, LENGTH -> "";
            });
  }

  private String likelyBandwidthUnit(TopologyBuilder builder) {
    LinkFields keys = new LinkFields(builder, property -> "", strictness);
    boolean large =
        edges.stream()
            .flatMap(edge -> edge.get().fields().entrySet().stream())
            .filter(field -> keys.leavesUnitOpen(field.getKey(), LinkProperty.BANDWIDTH))
            .map(field -> new Line(source.whole(), List.of(field.getValue())))
            .anyMatch(
                value -> value.isNumber(0) && Double.parseDouble(value.word(0)) >= SURELY_BITS);
    return large ? "bit/s" : "Mbit/s";
  }
}
