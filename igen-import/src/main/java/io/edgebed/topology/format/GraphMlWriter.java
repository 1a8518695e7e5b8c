package io.edgebed.topology.format;

import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes GraphML. Keys are numbered, and declared with their names and types. */
final class GraphMlWriter {
  private final Writer out;
  private int declared;

  private GraphMlWriter(Writer out) {
    this.out = out;
  }

  static void write(Topology topology, Writer out) throws IOException {
    new GraphMlWriter(out).document(topology);
  }

  private void document(Topology topology) throws IOException {
    Map<String, Fields.Value> network = Fields.ofNetwork(topology);
    List<Map<String, Fields.Value>> routers = Fields.ofRouters(topology);
    List<Map<String, Fields.Value>> links = Fields.ofLinks(topology);
    List<String> ids = topology.nodes().stream().map(r -> Entities.encode(r.name())).toList();
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    Map<String, String> graphKeys = declare("graph", List.of(network));
    Map<String, String> nodeKeys = declare("node", routers);
    Map<String, String> edgeKeys = declare("edge", links);
    out.write("  <graph edgedefault=\"undirected\">\n");
    data(network, graphKeys, "    ");
    for (int i = 0; i < routers.size(); i++) {
      out.write("    <node id=\"" + ids.get(i) + "\">\n");
      data(routers.get(i), nodeKeys, "      ");
      out.write("    </node>\n");
    }
    for (int i = 0; i < links.size(); i++) {
      Topology.Link link = topology.links().get(i);
      out.write(
          "    <edge source=\""
              + ids.get(link.source())
              + "\" target=\""
              + ids.get(link.target())
              + "\">\n");
      data(links.get(i), edgeKeys, "      ");
      out.write("    </edge>\n");
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private Map<String, String> declare(String owner, List<Map<String, Fields.Value>> all)
      throws IOException {
    Map<String, String> ids = new HashMap<>();
    for (Map<String, Fields.Value> fields : all) {
      for (Map.Entry<String, Fields.Value> field : fields.entrySet()) {
        if (ids.putIfAbsent(field.getKey(), "d" + declared) == null) {
          boolean real = field.getValue().numeric() && !field.getKey().equals(Keys.MARK);
          out.write(
              "  <key id=\"d%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
                  .formatted(declared++, owner, field.getKey(), real ? "double" : "string"));
        }
      }
    }
    return ids;
  }

  private void data(Map<String, Fields.Value> fields, Map<String, String> ids, String indent)
      throws IOException {
    for (Map.Entry<String, Fields.Value> field : fields.entrySet()) {
      String text = Entities.encode(field.getValue().text());
      out.write(indent + "<data key=\"" + ids.get(field.getKey()) + "\">" + text + "</data>\n");
    }
  }
}
