package io.edgebed.topology.format;

import io.edgebed.topology.Coordinates;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The output of BRITE's C++ and Java generators, and IGen's export in the same layout. */
final class Brite implements Format {
  private static final Pattern HEADER =
      Pattern.compile("(?i)Topology ?: ?\\( ?(\\d{1,9}) Nodes ?, ?(\\d{1,9}) Edges.*");

  @Override
  public String id() {
    return "brite";
  }

  @Override
  public boolean recognises(Source source) {
    return HEADER.matcher(source.firstLine().text()).matches();
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Lines lines = source.lines();
    Line first = lines.next();
    Matcher header = HEADER.matcher(first.text());
    if (!header.matches()) {
      throw first.error("expected 'Topology: ( N Nodes, M Edges )'. Check that this is BRITE.");
    }
    boolean igen = source.isFromIgen("BRITE");
    builder.coordinates(igen ? Coordinates.GEOGRAPHIC : Coordinates.PLANE);
    Line line = first;
    while (!line.word(0).matches("(?i)Nodes.*")) {
      line = lines.expect("'Nodes:'");
    }
    for (line = lines.expect("'Edges:'");
        !line.word(0).matches("(?i)Edges.*");
        line = lines.expect("'Edges:'")) {
      String as = line.shaped("id x y").word(5);
      builder.add(
          line.router(line.word(0), "", line.point(1, 2), Map.of("as", as.equals("-1") ? "" : as)));
    }
    if (builder.nodes().size() != Integer.parseInt(header.group(1))) {
      builder.warn(first.location(), "the header's count of nodes differs from the rows");
    }
    Supplier<String> unit = igen ? () -> "bit/s" : source.lazyBandwidthUnit("Mbit/s", builder);
    for (int left = Integer.parseInt(header.group(2)); left > 0 || lines.hasNext(); left--) {
      if (left == 0) {
        builder.warn(first.location(), "the header's count of edges differs from the rows");
      }
      readEdge(lines.expect("an edge"), igen, unit, builder);
    }
  }

  private static void readEdge(
      Line line, boolean igen, Supplier<String> unit, TopologyBuilder builder) {
    line.shaped("id from to length delay bandwidth");
    // BRITE writes -1 for what it did not work out, and IGen writes 0.
    LinkValues values =
        LinkValues.NONE
            .withLengthKm(igen || line.number(3, "length") < 0 ? null : line.number(3, "length"))
            .withDelay(igen || line.number(4, "delay") < 0 ? null : line.delay(4, "ms"))
            .withBandwidth(line.word(5).startsWith("-") ? null : line.rate(5, unit.get()));
    if (line.word(9).equals("D")) {
      builder.oneWay(line.declared(1, builder), line.declared(2, builder), values, line.location());
    } else {
      builder.link(line.declared(1, builder), line.declared(2, builder), values, line.location());
    }
  }
}
