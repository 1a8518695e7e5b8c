package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.TopologyBuilder;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** GML, and the dialects of it that the Topology Zoo, IGen and Shadow write. */
enum Gml implements Format {
  ZOO("zoo-gml") {
    @Override
    boolean isDialect(Tree graph) {
      return graph.textAt("Creator").contains("Topology Zoo");
    }
  },

  SHADOW("shadow-gml") {
    @Override
    boolean isDialect(Tree graph) {
      Tree edge = graph.at("edge");
      return graph.all("node").stream()
              .anyMatch(
                  node ->
                      node.at("host_bandwidth_up").exists()
                          || node.at("host_bandwidth_down").exists())
          || (edge.at("packet_loss").exists()
              && edge.at("latency").exists()
              && !Heading.isBareNumber(edge.textAt("latency")));
    }

    @Override
    void adapt(AttributedGraph graph) {
      graph.strictness(LinkFields.Strictness.DEFINED);
      graph.unit(LinkProperty.DELAY, "s");
    }

    @Override
    void adaptEdge(Map<String, String> fields) {
      // Shadow ignores jitter, so the emulator must not act on it either.
      fields.put("shadow_jitter", AttributedGraph.take(fields, "jitter"));
    }
  },

  IGEN("igen-gml") {
    @Override
    boolean isDialect(Tree graph) {
      return graph.at("node", "graphics", "center").exists()
          && !graph.at("node", "label").exists()
          && (graph.at("edge", "simplex").exists() || !graph.at("edge").exists());
    }

    @Override
    void adapt(AttributedGraph graph) {
      graph.unit(LinkProperty.BANDWIDTH, "bit/s");
    }

    @Override
    void adaptEdge(Map<String, String> fields) {
      fields.remove("simplex");
    }
  },

  PLAIN("gml");

  private static final Pattern OPENING =
      Pattern.compile("(?im)^[ \\t]*+(?:\\w++ ++\"[^\"\\n]*+\" ++)?graph\\s*+\\[");

  private final String id;

  Gml(String id) {
    this.id = id;
  }

  boolean isDialect(Tree graph) {
    return true;
  }

  void adapt(AttributedGraph graph) {}

  void adaptEdge(Map<String, String> fields) {}

  @Override
  public String id() {
    return id;
  }

  @Override
  public boolean recognises(Source source) {
    if (!source.opensWith(OPENING)) {
      return false;
    }
    Tree graph = source.tree(Source.Syntax.GML).at("graph");
    return graph.at(Keys.MARK).exists() ? this == PLAIN : isDialect(graph);
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    List<Tree> graphs = source.tree(Source.Syntax.GML).all("graph");
    if (graphs.isEmpty()) {
      throw new BadInputException(
          source.whole(), "there is no 'graph [' in it. Check that it is GML.");
    }
    if (graphs.size() > 1) {
      builder.warn(source.at(graphs.get(1).line()), "only the first graph in the file is read");
    }
    Tree tree = graphs.get(0);
    AttributedGraph graph = new AttributedGraph(source);
    graph.fields().putAll(tree.leaves());
    boolean directed = AttributedGraph.take(graph.fields(), "directed").equals("1");
    graph.fields().remove("multigraph");
    for (Tree node : tree.all("node")) {
      Map<String, String> fields = node.flattened();
      graph.node(AttributedGraph.take(fields, "id"), fields, node.line());
    }
    for (Tree edge : tree.all("edge")) {
      graph.edge(
          () -> {
            Map<String, String> fields = edge.flattened();
            adaptEdge(fields);
            return AttributedGraph.Edge.of(fields, id -> id, directed, edge.line());
          });
    }
    adapt(graph);
    graph.addTo(builder);
    if (this == IGEN) {
      builder.coordinates(Coordinates.GEOGRAPHIC);
    }
  }
}
