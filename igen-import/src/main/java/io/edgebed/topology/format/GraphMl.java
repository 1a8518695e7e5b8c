package io.edgebed.topology.format;

import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** GraphML, plain or from the Topology Zoo or yEd. Nested graphs are flattened into one. */
enum GraphMl implements Format {
  ZOO("zoo-graphml"),
  PLAIN("graphml");

  private final String id;

  GraphMl(String id) {
    this.id = id;
  }

  /** The declared names and defaults of data, for one kind of element. */
  private static final class DataKeys {
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();

    DataKeys(Tree root, String kind) {
      for (Tree key : root.all("key")) {
        String owner = key.textAt("for");
        String name = key.textAt(key.at("attr.name").exists() ? "attr.name" : "id");
        if (owner.equals(kind) || owner.equals("all") || owner.isEmpty()) {
          names.put(key.textAt("id"), name);
          if (!key.textAt("default").isEmpty()) {
            defaults.put(name, key.textAt("default"));
          }
        } else {
          names.putIfAbsent(key.textAt("id"), name);
        }
      }
    }

    Map<String, String> fields(Tree element) {
      Map<String, String> fields = new LinkedHashMap<>(defaults);
      for (Tree data : element.children()) {
        if (!data.is("data")) {
          continue;
        }
        String key = data.textAt("key");
        if (!data.text().isEmpty()) {
          fields.put(names.getOrDefault(key, key), data.text());
        }
        data.children().forEach(shape -> readYed(shape, fields));
      }
      return fields;
    }

    private static void readYed(Tree shape, Map<String, String> fields) {
      if (!shape.isLeaf()) {
        fields.putIfAbsent("label", shape.textAt("NodeLabel") + shape.textAt("EdgeLabel"));
        fields.putIfAbsent("x", shape.textAt("Geometry", "x"));
        // On the screen, y grows downwards.
        fields.putIfAbsent(
            "y", shape.textAt("Geometry", "y").replaceFirst("^(?=.)", "-").replace("--", ""));
        fields.values().removeIf(String::isEmpty);
      }
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public boolean recognises(Source source) {
    if (!XmlParser.hasRoot(source, "graphml")) {
      return false;
    }
    Tree root = source.tree(Source.Syntax.XML);
    Map<String, String> fields = new DataKeys(root, "graph").fields(root.at("graph"));
    return this == PLAIN
        || (fields.getOrDefault("Creator", "").contains("Topology Zoo")
            && !fields.containsKey(Keys.MARK));
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Tree root = source.tree(Source.Syntax.XML);
    List<Tree> graphs = root.all("graph");
    if (graphs.size() > 1) {
      builder.warn(source.at(graphs.get(1).line()), "only the first graph in the file is read");
    }
    DataKeys nodeKeys = new DataKeys(root, "node");
    DataKeys edgeKeys = new DataKeys(root, "edge");
    AttributedGraph graph = new AttributedGraph(source);
    graph.fields().putAll(new DataKeys(root, "graph").fields(root.at("graph")));
    Deque<Tree> waiting = new ArrayDeque<>(List.of(root.at("graph")));
    while (!waiting.isEmpty()) {
      Tree tree = waiting.remove();
      for (Tree node : tree.all("node")) {
        graph.node(node.textAt("id"), nodeKeys.fields(node), node.line());
        waiting.addAll(node.all("graph"));
      }
      boolean byDefault = tree.textAt("edgedefault").equals("directed");
      for (Tree edge : tree.all("edge")) {
        String own = edge.textAt("directed");
        boolean directed = own.isEmpty() ? byDefault : own.equals("true") || own.equals("1");
        graph.edge(
            () ->
                new AttributedGraph.Edge(
                    edge.textAt("source"),
                    edge.textAt("target"),
                    directed,
                    edgeKeys.fields(edge),
                    edge.line()));
      }
      tree.all("hyperedge")
          .forEach(edge -> builder.warn(source.at(edge.line()), "a hyperedge is left out"));
    }
    graph.addTo(builder);
  }
}
