package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;

/** The output of the Orbis generator, or any other bare list of pairs. */
final class Orbis implements Format {
  @Override
  public String id() {
    return "orbis";
  }

  @Override
  public boolean recognises(Source source) {
    return source.firstLine().isPairOfIntegers();
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    for (Line line : source.lines().rest()) {
      if (line.size() != 2) {
        throw line.error("expected two columns: from to. Mend the line.");
      }
      builder.link(
          line.mention(0, builder), line.mention(1, builder), LinkValues.NONE, line.location());
    }
  }
}
