package io.edgebed.topology.format;

import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Writes DOT. Text is quoted, with character references for all that Graphviz would act on. */
final class DotWriter {
  private DotWriter() {}

  static void write(Topology topology, Writer out) throws IOException {
    List<String> ids = topology.nodes().stream().map(router -> quoted(router.name())).toList();
    out.write("graph " + quoted(topology.name()) + " {\n");
    statement("graph", Fields.ofNetwork(topology), out);
    for (int i = 0; i < ids.size(); i++) {
      statement(ids.get(i), Fields.ofRouter(topology, topology.nodes().get(i)), out);
    }
    for (Topology.Link link : topology.links()) {
      statement(ids.get(link.source()) + " -- " + ids.get(link.target()), Fields.ofLink(link), out);
    }
    out.write("}\n");
  }

  private static void statement(String subject, Map<String, Fields.Value> fields, Writer out)
      throws IOException {
    StringJoiner list = new StringJoiner(", ", " [", "]").setEmptyValue("");
    fields.forEach((key, value) -> list.add(key(key) + "=" + quoted(value.text())));
    out.write("  " + subject + list + ";\n");
  }

  private static String key(String key) {
    return DotTokens.KEYWORDS.contains(key.toLowerCase(Locale.ROOT)) ? quoted(key) : key;
  }

  private static String quoted(String text) {
    return '"' + Entities.encode(text) + '"';
  }
}
