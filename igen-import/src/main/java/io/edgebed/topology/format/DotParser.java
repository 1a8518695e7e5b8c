package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The grammar of DOT: defaults, subgraphs, chains of edges, ports and strict graphs. */
final class DotParser {
  private final Source source;
  private final DotTokens tokens;
  private final AttributedGraph graph;
  private final Map<String, Map<String, String>> nodes = new HashMap<>();
  private final Map<List<String>, Map<String, String>> strictEdges = new HashMap<>();
  private boolean strict;
  private boolean directed;
  private int edges;
  private int values;

  /** The defaults in force between two braces, and the nodes named there. */
  private record Scope(
      int depth, Map<String, String> node, Map<String, String> edge, Set<String> members) {}

  private record End(String node, String port) {}

  DotParser(Source source) {
    this.source = source;
    tokens = new DotTokens(source);
    graph = new AttributedGraph(source);
  }

  AttributedGraph graph(TopologyBuilder builder) {
    strict = tokens.skip("strict");
    directed = tokens.skip("digraph");
    if (!directed) {
      tokens.expect("graph");
    }
    if (!tokens.isAt("{")) {
      graph.fields().put("name", tokens.name());
    }
    block(new Scope(0, new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashSet<>()));
    tokens.skip(";");
    if (tokens.kind() != DotTokens.Kind.END) {
      builder.warn(source.at(tokens.line()), "only the first graph in the file is read");
    }
    return graph;
  }

  private void block(Scope scope) {
    tokens.expect("{");
    while (!tokens.skip("}")) {
      if (!tokens.skip(";")) {
        statement(scope);
      }
    }
  }

  private void statement(Scope scope) {
    int line = tokens.line();
    Map<String, String> ofGraph = scope.depth() == 0 ? graph.fields() : new HashMap<>();
    if (tokens.skip("graph")) {
      ofGraph.putAll(attributes());
    } else if (tokens.skip("node")) {
      scope.node().putAll(attributes());
    } else if (tokens.skip("edge")) {
      scope.edge().putAll(attributes());
    } else if (tokens.kind() != DotTokens.Kind.NAME) {
      chain(ends(scope), scope, line);
    } else {
      String name = tokens.name();
      if (tokens.skip("=")) {
        ofGraph.put(name, tokens.name());
      } else {
        chain(nodeList(name, scope, line), scope, line);
      }
    }
  }

  /** A statement about nodes, or a chain of edges, whose first part has been read. */
  private void chain(List<End> first, Scope scope, int line) {
    List<List<End>> parts = new ArrayList<>(List.of(first));
    while (tokens.skip("--") || tokens.skip("->")) {
      parts.add(ends(scope));
    }
    Map<String, String> own = attributes();
    if (parts.size() == 1) {
      first.forEach(end -> Objects.requireNonNull(nodes.get(end.node())).putAll(copy(own)));
    }
    for (int i = 1; i < parts.size(); i++) {
      for (End from : parts.get(i - 1)) {
        for (End to : parts.get(i)) {
          edge(from, to, scope, own, line);
        }
      }
    }
  }

  private void edge(End from, End to, Scope scope, Map<String, String> own, int line) {
    if (++edges > TopologyBuilder.MOST_LINKS) {
      throw new BadInputException(
          source.at(line),
          "more than the limit of "
              + TopologyBuilder.MOST_LINKS
              + " links. Use a smaller network.");
    }
    Map<String, String> fields = copy(scope.edge());
    boolean inOrder = directed || from.node().compareTo(to.node()) < 0;
    List<String> pair = inOrder ? List.of(from.node(), to.node()) : List.of(to.node(), from.node());
    Map<String, String> earlier = strict ? strictEdges.putIfAbsent(pair, fields) : null;
    if (earlier != null) {
      earlier.putAll(copy(own));
      return;
    }
    fields.putAll(copy(own));
    if (!from.port().isEmpty()) {
      fields.put("tailport", from.port());
    }
    if (!to.port().isEmpty()) {
      fields.put("headport", to.port());
    }
    graph.edge(from.node(), to.node(), directed, fields, line);
  }

  private List<End> ends(Scope scope) {
    int line = tokens.line();
    boolean named = tokens.skip("subgraph");
    if (!named && !tokens.isAt("{")) {
      return nodeList(tokens.name(), scope, line);
    }
    if (!tokens.isAt("{")) {
      tokens.name();
    }
    Scope inner =
        new Scope(scope.depth() + 1, copy(scope.node()), copy(scope.edge()), new LinkedHashSet<>());
    Tree.checkLimits(inner.depth(), values, source, line);
    block(inner);
    scope.members().addAll(inner.members());
    return inner.members().stream().map(node -> new End(node, "")).toList();
  }

  private List<End> nodeList(String first, Scope scope, int line) {
    List<End> ends = new ArrayList<>(List.of(node(first, scope, line)));
    while (tokens.skip(",") && tokens.kind() == DotTokens.Kind.NAME) {
      ends.add(node(tokens.name(), scope, line));
    }
    return ends;
  }

  private End node(String name, Scope scope, int line) {
    if (!nodes.containsKey(name)) {
      Map<String, String> fields = copy(scope.node());
      // Graphviz's own output says so: the label is the name.
      fields.remove("label", "\\N");
      nodes.put(name, fields);
      graph.node(name, fields, line);
    }
    scope.members().add(name);
    String port = tokens.skip(":") ? tokens.name() : "";
    return new End(name, tokens.skip(":") ? port + ":" + tokens.name() : port);
  }

  private Map<String, String> attributes() {
    Map<String, String> fields = new LinkedHashMap<>();
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        if (!tokens.skip(",") && !tokens.skip(";")) {
          String key = tokens.name();
          fields.put(key, tokens.skip("=") ? tokens.name() : "true");
        }
      }
    }
    return fields;
  }

  /** Copies count towards the limit on values, since a short file can ask for very many. */
  private Map<String, String> copy(Map<String, String> fields) {
    values += fields.size();
    Tree.checkLimits(0, values, source, tokens.line());
    return new LinkedHashMap<>(fields);
  }
}
