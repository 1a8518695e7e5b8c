package io.edgebed.topology.format;

import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.units.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Writes the Inet format that ns-3's InetTopologyReader takes: routers are numbered from 0. */
final class InetWriter {
  private InetWriter() {}

  static void write(Topology topology, Writer out) throws IOException {
    out.write(topology.nodes().size() + " " + topology.links().size() + "\n");
    for (int i = 0; i < topology.nodes().size(); i++) {
      Point place = Objects.requireNonNull(topology.nodes().get(i).position());
      out.write(i + "\t" + Numbers.format(place.x()) + "\t" + Numbers.format(place.y()) + "\n");
    }
    for (Topology.Link link : topology.links()) {
      String weight = Numbers.format(Objects.requireNonNull(link.forward().weight()));
      out.write(link.source() + "\t" + link.target() + "\t" + weight + "\n");
    }
  }
}
