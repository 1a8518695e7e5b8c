package io.edgebed.topology.format;

import io.edgebed.topology.Coordinates;
import io.edgebed.topology.TopologyBuilder;
import java.util.HashMap;
import java.util.Map;

/** IGen's list of routers, which has no links. A router is named AS:id. */
final class IgenPops implements Format {
  @Override
  public String id() {
    return "igen-pops";
  }

  @Override
  public boolean recognises(Source source) {
    return source.isFromIgen("POPS")
        || (source.fileName().endsWith(".pops") && source.firstLine().isInteger(0));
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    builder.coordinates(Coordinates.GEOGRAPHIC);
    Map<String, Integer> counts = new HashMap<>();
    boolean hasId = source.firstLine().size() > 3 || source.isFromIgen("POPS");
    for (Line line : source.lines().rest()) {
      String as = line.shaped(hasId ? "AS id latitude longitude" : "AS latitude longitude").word(0);
      int earlier = counts.merge(as, 1, Integer::sum) - 1;

      String name = as + ":" + (hasId ? line.word(1) : String.valueOf(earlier));
      builder.add(
          line.router(name, "", hasId ? line.point(3, 2) : line.point(2, 1), Map.of("as", as)));
    }
  }
}
