package io.edgebed.topology.format;

import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Writes GML that strict readers accept: ASCII only, with integer ids and distinct labels. */
final class GmlWriter {
  private static final Pattern INTEGER = Pattern.compile("0|[1-9]\\d{0,8}");

  private GmlWriter() {}

  static void write(Topology topology, Writer out) throws IOException {
    List<Topology.Node> routers = topology.nodes();
    boolean numbered = routers.stream().allMatch(r -> INTEGER.matcher(r.name()).matches());
    IntFunction<Fields.Value> id =
        i -> new Fields.Value(numbered ? routers.get(i).name() : String.valueOf(i), true);
    out.write("graph [\n");
    pairs(Fields.ofNetwork(topology), "  ", out);
    if (topology.parallelLinks() > 0) {
      out.write("  multigraph 1\n");
    }
    Set<String> labels = new HashSet<>();
    for (int i = 0; i < routers.size(); i++) {
      Topology.Node router = routers.get(i);
      Map<String, Fields.Value> fields = new LinkedHashMap<>(Map.of("id", id.apply(i)));
      if (!numbered) {
        fields.put(Keys.ROUTER_NAME, Fields.Value.of(router.name()));
      }
      fields.putAll(Fields.ofRouter(topology, router));
      // NetworkX names nodes by their labels, and refuses a missing or repeated one.
      String label = router.label();
      while (!labels.add(label)) {
        label += " (" + router.name() + ")";
        fields.put(Keys.ROUTER_LABEL, Fields.Value.of(router.label()));
      }
      fields.put("label", Fields.Value.of(label));
      list("node", fields, out);
    }
    for (Topology.Link link : topology.links()) {
      Map<String, Fields.Value> fields = new LinkedHashMap<>();
      fields.put("source", id.apply(link.source()));
      fields.put("target", id.apply(link.target()));
      fields.putAll(Fields.ofLink(link));
      list("edge", fields, out);
    }
    out.write("]\n");
  }

  static void list(String key, Map<String, Fields.Value> fields, Writer out) throws IOException {
    out.write("  " + key + " [\n");
    pairs(fields, "    ", out);
    out.write("  ]\n");
  }

  private static void pairs(Map<String, Fields.Value> fields, String indent, Writer out)
      throws IOException {
    for (Map.Entry<String, Fields.Value> field : fields.entrySet()) {
      String text = field.getValue().text();
      if (!field.getValue().numeric()) {
        text = '"' + Entities.encode(text) + '"';
      } else if (!text.contains(".")) {
        text = text.replace("E", ".0E");
      }
      out.write(indent + field.getKey() + " " + text + "\n");
    }
  }
}
