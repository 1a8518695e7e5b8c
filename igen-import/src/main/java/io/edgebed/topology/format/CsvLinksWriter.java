package io.edgebed.topology.format;

import io.edgebed.input.CsvWriter;
import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the link list. What is known of a router stands on the first row that names it, and what
 * is known of the network on the first row of all.
 */
final class CsvLinksWriter {
  private final Topology topology;
  private final List<Map<String, Fields.Value>> routers;
  private final BitSet described = new BitSet();

  private CsvLinksWriter(Topology topology) {
    this.topology = topology;
    routers = Fields.ofRouters(topology);
  }

  static void write(Topology topology, Writer out) throws IOException {
    List<Map<String, Fields.Value>> rows = new CsvLinksWriter(topology).rows();
    Set<String> columns = new LinkedHashSet<>(List.of("source", "target"));
    Set<String> keys = Fields.keysOf(rows);
    keys.stream().filter(key -> !key.matches("(source|target|network)_.*")).forEach(columns::add);
    columns.addAll(keys);
    CsvWriter csv = new CsvWriter(out);
    csv.row(List.copyOf(columns));
    Fields.Value empty = Fields.Value.of("");
    for (Map<String, Fields.Value> row : rows) {
      csv.row(columns.stream().map(column -> row.getOrDefault(column, empty).text()).toList());
    }
  }

  private List<Map<String, Fields.Value>> rows() {
    List<Map<String, Fields.Value>> rows = new ArrayList<>();
    for (Topology.Link link : topology.links()) {
      Map<String, Fields.Value> row = Fields.ofLink(link);
      name(link.source(), "source", row);
      name(link.target(), "target", row);
      rows.add(row);
    }
    for (int i = described.nextClearBit(0); i < routers.size(); i = described.nextClearBit(i)) {
      Map<String, Fields.Value> row = new LinkedHashMap<>();
      name(i, "source", row);
      rows.add(row);
    }
    Fields.ofNetwork(topology).forEach((key, value) -> rows.get(0).put("network_" + key, value));
    return rows;
  }

  private void name(int router, String end, Map<String, Fields.Value> row) {
    row.put(end, Fields.Value.of(topology.nodes().get(router).name()));
    if (!described.get(router)) {
      described.set(router);
      row.put(end + "_index", Fields.Value.of(router));
      routers.get(router).forEach((key, value) -> row.put(end + "_" + key, value));
    }
  }
}
