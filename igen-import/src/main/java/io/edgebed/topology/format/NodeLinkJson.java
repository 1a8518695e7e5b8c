package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Node-link JSON, as NetworkX, TopoHub and D3 write it. */
final class NodeLinkJson implements Format {
  @Override
  public String id() {
    return "node-link-json";
  }

  @Override
  public boolean recognises(Source source) {
    return JacksonParser.hasKey(source, "nodes");
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Tree root = source.tree(Source.Syntax.JSON);
    Tree edges = root.at(root.at("links").exists() ? "links" : "edges");
    if (!edges.exists()) {
      throw new BadInputException(
          source.whole(),
          "there is neither 'links' nor 'edges' in it. Check that it is node-link JSON.");
    }
    AttributedGraph graph = new AttributedGraph(source);
    graph.fields().putAll(root.at("graph").leaves());
    List<String> ids = new ArrayList<>();
    for (Tree node : root.at("nodes").children()) {
      Map<String, String> fields = node.flattened();
      String stated = AttributedGraph.take(fields, "id");
      String id = stated.isEmpty() ? impliedId(node, ids.size(), edges) : stated;
      ids.add(id);
      graph.node(id, fields, node.line());
    }
    UnaryOperator<String> idOf =
        endsAreRowNumbers(edges, ids) ? row -> ids.get(Integer.parseInt(row)) : id -> id;
    boolean directed = root.textAt("directed").equals("true");
    for (Tree edge : edges.children()) {
      graph.edge(() -> AttributedGraph.Edge.of(edge.flattened(), idOf, directed, edge.line()));
    }
    // TopoHub, known by its statistics, gives distances in kilometres.
    if (root.at("graph", "stats").exists()) {
      graph.unit(LinkProperty.LENGTH, "km");
    }
    boolean degrees = graph.addTo(builder);
    if (!degrees && !graph.isOurs()) {
      Values.guessCoordinates(source, builder);
    }
  }

  /** For a node with no id: its key, its text, its name if links use names, or else its row. */
  private static String impliedId(Tree node, int row, Tree edges) {
    String name = Heading.isBareNumber(edges.textAt("", "source")) ? "" : node.textAt("name");
    return Stream.of(node.key(), node.text(), name)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(String.valueOf(row));
  }

  /** NetworkX 1 wrote a link's ends as places in the list of nodes, whatever their ids. */
  private static boolean endsAreRowNumbers(Tree edges, List<String> ids) {
    Supplier<Stream<String>> ends =
        () ->
            edges.children().stream()
                .flatMap(e -> Stream.of(e.textAt("source"), e.textAt("target")));
    return !ends.get().allMatch(new HashSet<>(ids)::contains)
        && ends.get()
            .allMatch(end -> end.matches("\\d{1,8}") && Integer.parseInt(end) < ids.size());
  }
}
