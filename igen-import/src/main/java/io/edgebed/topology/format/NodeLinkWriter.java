package io.edgebed.topology.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes node-link JSON as current NetworkX reads it, with one router or link on each line. */
final class NodeLinkWriter {
  private NodeLinkWriter() {}

  static void write(Topology topology, Writer out) throws IOException {
    List<String> ids = topology.nodes().stream().map(router -> quoted(router.name())).toList();
    out.write("{\"directed\": false, \"multigraph\": " + (topology.parallelLinks() > 0) + ",\n");
    out.write("\"graph\": " + object(Fields.ofNetwork(topology)) + ",\n\"nodes\": [");
    for (int i = 0; i < ids.size(); i++) {
      out.write(i == 0 ? "\n  " : ",\n  ");
      out.write(
          object(Fields.ofRouter(topology, topology.nodes().get(i)), "\"id\": " + ids.get(i)));
    }
    out.write("\n],\n\"edges\": [");
    String separator = "\n  ";
    for (Topology.Link link : topology.links()) {
      String source = "\"source\": " + ids.get(link.source());
      out.write(
          separator + object(Fields.ofLink(link), source, "\"target\": " + ids.get(link.target())));
      separator = ",\n  ";
    }
    out.write("\n]}\n");
  }

  private static String object(Map<String, Fields.Value> fields, String... first) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    Arrays.stream(first).forEach(members::add);
    fields.forEach(
        (key, value) ->
            members.add(
                quoted(key) + ": " + (value.numeric() ? value.text() : quoted(value.text()))));
    return members.toString();
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
