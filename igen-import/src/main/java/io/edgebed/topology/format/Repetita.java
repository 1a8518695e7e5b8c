package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Point;
import io.edgebed.topology.TopologyBuilder;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A REPETITA graph. Those from the Topology Zoo name their links edge_N and give microseconds;
 * those from DEFO name them Link_N, give milliseconds, and put latitude first.
 */
final class Repetita implements Format {
  private static final Pattern DEFO =
      Pattern.compile("(?m)^[ \\t]*+Link_\\d++\\s++\\d++\\s++\\d++\\s++\\d");

  @Override
  public String id() {
    return "repetita";
  }

  @Override
  public boolean recognises(Source source) {
    return source.firstLine().startsWith("NODES") && source.firstLine().isInteger(1);
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    boolean defo = DEFO.matcher(source.text()).find();
    Lines lines = source.lines();
    int routers = section(lines, "NODES");
    for (int i = 0; i < routers; i++) {
      Line line = lines.expect("a node").shaped("label x y");
      int x = line.size() - 2;
      Point place = defo ? line.point(x + 1, x) : line.point(x, x + 1);
      String label = String.join(" ", line.words().subList(0, x));
      // Links go by row number, so labels may repeat.
      String name = builder.has(label) ? label + "#" + i : label;
      builder.add(line.router(name, label, place.equals(new Point(0, 0)) ? null : place, Map.of()));
    }
    builder.coordinates(Values.likelyKind(builder.nodes()));
    Supplier<String> delayUnit = source.lazyDelayUnit(defo ? "ms" : "us", builder);
    for (int i = section(lines, "EDGES"); i > 0; i--) {
      Line line = lines.expect("an edge").shaped("label src dest weight bw delay");
      int from = line.count(1, "src");
      int to = line.count(2, "dest");
      if (Math.max(from, to) >= routers) {
        throw line.error(
            "there is no node " + Math.max(from, to) + ". Nodes count from 0; mend the link.");
      }
      LinkValues values =
          LinkValues.NONE
              .withWeight(line.amount(3, "weight"))
              .withBandwidth(line.rate(4, "kbit/s"))
              .withDelay(line.delay(5, delayUnit.get()));
      builder.oneWay(from, to, values, line.location());
    }
    lines.expectEnd();
  }

  private static int section(Lines lines, String name) {
    int rows = lines.expectHeading(name).count(1, "the number of rows");
    if (lines.peek().startsWith("label")) {
      lines.next();
    }
    return rows;
  }
}
