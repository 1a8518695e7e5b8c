package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import java.util.Map;

/** The output of the Inet generator. Only the header's counts part its nodes from its links. */
final class Inet implements Format {
  @Override
  public String id() {
    return "inet";
  }

  @Override
  public boolean recognises(Source source) {
    Lines lines = source.lines();
    return lines.next().isPairOfIntegers() && lines.next().size() == 3;
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Lines lines = source.lines();
    Line counts = lines.next().shaped("nodes links");
    for (int i = counts.count(0, "the number of nodes"); i > 0; i--) {
      Line line = lines.expect("a node").shaped("id x y");
      builder.add(line.router(line.word(0), "", line.point(1, 2), Map.of()));
    }
    for (int i = counts.count(1, "the number of links"); i > 0; i--) {
      Line line = lines.expect("a link").shaped("from to weight");
      LinkValues values = LinkValues.NONE.withWeight(line.amount(2, "weight"));
      builder.link(line.declared(0, builder), line.declared(1, builder), values, line.location());
    }
    lines.expectEnd();
  }
}
