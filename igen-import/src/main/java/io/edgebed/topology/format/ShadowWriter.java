package io.edgebed.topology.format;

import io.edgebed.topology.GapRules;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;

/**
 * Writes Shadow's network graph. Shadow wants one edge for each ordered pair, a self-loop on each
 * node and latencies above zero; it limits hosts, not links.
 */
final class ShadowWriter {
  private static final long SELF_LOOP_NANOS = 1000;

  private ShadowWriter() {}

  static void write(Topology topology, Writer out) throws IOException {
    int routers = topology.nodes().size();
    long[] fastest = new long[routers];
    Map<List<Integer>, LinkValues> edges = new LinkedHashMap<>();
    BinaryOperator<LinkValues> quicker =
        BinaryOperator.minBy(Comparator.comparing(ShadowWriter::nanos));
    for (Topology.Link link : topology.links()) {
      edges.merge(List.of(link.source(), link.target()), link.forward(), quicker);
      edges.merge(List.of(link.target(), link.source()), link.backward(), quicker);
      fastest[link.source()] = Math.max(fastest[link.source()], bits(link.forward()));
      fastest[link.target()] = Math.max(fastest[link.target()], bits(link.backward()));
    }
    boolean directed =
        topology.parallelLinks() > 0
            || topology.links().stream().anyMatch(link -> !link.forward().equals(link.backward()));
    out.write("graph [\n  directed " + (directed ? 1 : 0) + "\n");
    for (int i = 0; i < routers; i++) {
      Topology.Node router = topology.nodes().get(i);
      long bits =
          fastest[i] > 0 ? fastest[i] : GapRules.DEFAULTS.defaultBandwidth().bitsPerSecond();
      Map<String, Fields.Value> fields = new LinkedHashMap<>(Map.of("id", Fields.Value.of(i)));
      fields.put("label", Fields.Value.of(router.label()));
      for (String key : List.of("host_bandwidth_up", "host_bandwidth_down")) {
        String rate = Math.max(1, bits / 1000) + " Kbit";
        fields.put(key, Fields.Value.of(router.attributes().getOrDefault(key, rate)));
      }
      GmlWriter.list("node", fields, out);
    }
    for (int i = 0; i < routers; i++) {
      edge(List.of(i, i), SELF_LOOP_NANOS, 0, out);
    }
    for (Map.Entry<List<Integer>, LinkValues> edge : edges.entrySet()) {
      if (directed || edge.getKey().get(0) < edge.getKey().get(1)) {
        LinkValues values = edge.getValue();
        edge(edge.getKey(), nanos(values), Objects.requireNonNullElse(values.loss(), 0.0), out);
      }
    }
    out.write("]\n");
  }

  private static void edge(List<Integer> ends, long nanos, double loss, Writer out)
      throws IOException {
    Map<String, Fields.Value> fields = new LinkedHashMap<>();
    fields.put("source", Fields.Value.of(ends.get(0)));
    fields.put("target", Fields.Value.of(ends.get(1)));
    fields.put(
        "latency", Fields.Value.of(nanos % 1000 == 0 ? nanos / 1000 + " us" : nanos + " ns"));
    // Shadow refuses an integer here.
    String real = BigDecimal.valueOf(loss).toPlainString();
    fields.put("packet_loss", new Fields.Value(real, true));
    GmlWriter.list("edge", fields, out);
  }

  private static long nanos(LinkValues values) {
    return Math.max(1, Objects.requireNonNull(values.delay()).toNanos());
  }

  private static long bits(LinkValues values) {
    return Objects.requireNonNull(values.bandwidth()).bitsPerSecond();
  }
}
