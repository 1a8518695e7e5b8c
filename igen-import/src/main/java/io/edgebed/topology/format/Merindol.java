package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import java.util.Map;

/** IGen's "Merindol" export: node numbers, a line L, and then weighted links. */
final class Merindol implements Format {
  @Override
  public String id() {
    return "igen-merindol";
  }

  @Override
  public boolean recognises(Source source) {
    Lines lines = source.lines();
    Line line = lines.next();
    while (line.size() == 1 && line.isInteger(0)) {
      line = lines.next();
    }
    return line.text().equals("L");
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Lines lines = source.lines();
    for (Line line = lines.expect("'L'"); !line.startsWith("L"); line = lines.expect("'L'")) {
      builder.add(line.router(line.word(0), "", null, Map.of()));
    }
    for (Line line : lines.rest()) {
      // IGen writes 0 for a link that has no weight.
      double weight = line.shaped("from to weight").amount(2, "weight");
      LinkValues values = LinkValues.NONE.withWeight(weight > 0 ? weight : null);
      builder.oneWay(line.declared(0, builder), line.declared(1, builder), values, line.location());
    }
    builder.acceptUnpaired();
  }
}
