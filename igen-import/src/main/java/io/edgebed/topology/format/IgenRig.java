package io.edgebed.topology.format;

import io.edgebed.topology.Coordinates;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.Map;
import java.util.function.IntPredicate;

/** IGen's RIG file, which holds many ASes. A router is named AS:id. */
final class IgenRig implements Format {
  private static final Map<String, String> RELATIONSHIPS =
      Map.of("PP", "peers", "PC", "provider-customer", "CP", "customer-provider");

  @Override
  public String id() {
    return "igen-rig";
  }

  @Override
  public boolean recognises(Source source) {
    Lines lines = source.lines();
    return lines.next().isPairOfIntegers() && lines.next().isInteger(3);
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Lines lines = source.lines();
    Line counts = lines.next().shaped("nodes edges");
    builder.coordinates(Coordinates.GEOGRAPHIC);
    for (int i = counts.count(0, "the number of nodes"); i > 0; i--) {
      Line line = lines.expect("a node").shaped("id latitude longitude AS");
      String label = String.join(" ", line.words().subList(4, line.size()));
      builder.add(
          line.router(
              line.word(3) + ":" + line.word(0),
              label,
              line.point(2, 1),
              Map.of("as", line.word(3))));
    }
    for (int i = counts.count(1, "the number of edges"); i > 0; i--) {
      Line line = lines.expect("an edge").shaped("AS:id AS:id type");
      LinkValues values = values(line, source, builder);
      String type = line.word(2);
      String reverse = new StringBuilder(type).reverse().toString();
      builder.link(
          new Topology.Link(
              line.declared(0, builder),
              line.declared(1, builder),
              values.with("relationship", RELATIONSHIPS.getOrDefault(type, "")),
              values.with("relationship", RELATIONSHIPS.getOrDefault(reverse, "")),
              line.location()));
    }
    lines.expectEnd();
  }

  private static LinkValues values(Line line, Source source, TopologyBuilder builder) {
    // IGen can leave the bandwidth between two ASes empty, which shifts the other columns.
    int weight = line.size() == 6 && line.word(4).equals("undef") ? 3 : 4;
    IntPredicate has = column -> column < line.size() && !line.word(column).equals("undef");
    return LinkValues.NONE
        .withBandwidth(weight == 4 && has.test(3) ? line.rate(3, "bit/s") : null)
        .withWeight(has.test(weight) ? line.amount(weight, "weight") : null)
        .withDelay(
            has.test(weight + 1)
                ? line.delay(weight + 1, source.openDelayUnit("ms", builder))
                : null)
        .withLengthKm(has.test(weight + 2) ? line.amount(weight + 2, "length") : null);
  }
}
