package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import java.util.Map;

/** The "alt" text form of a GT-ITM graph. */
final class GtItm implements Format {
  @Override
  public String id() {
    return "gtitm-alt";
  }

  @Override
  public boolean recognises(Source source) {
    return source.firstLine().startsWith("GRAPH", "(#nodes");
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Lines lines = source.lines();
    lines.next();
    Line counts = lines.expect("the counts").shaped("nodes edges");
    lines.expectHeading("VERTICES");
    for (int i = counts.count(0, "the number of nodes"); i > 0; i--) {
      Line line = lines.expect("a vertex").shaped("index name");
      String name = line.word(1);
      String role = name.startsWith("T:") ? "transit" : name.startsWith("S:") ? "stub" : "";
      builder.add(
          line.router(
              line.word(0), name, line.size() > 3 ? line.point(2, 3) : null, Map.of("role", role)));
    }
    lines.expectHeading("EDGES");
    // The header counts each link in both directions.
    for (int i = counts.count(1, "the number of edges") / 2; i > 0; i--) {
      Line line = lines.expect("an edge").shaped("from to length");
      double policy = line.size() > 3 ? line.amount(3, "weight") : 0;
      LinkValues values =
          LinkValues.NONE.withWeight(policy > 0 ? policy : line.amount(2, "length"));
      builder.link(line.declared(0, builder), line.declared(1, builder), values, line.location());
    }
    lines.expectEnd();
  }
}
