package io.edgebed.topology.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import io.edgebed.input.Location;
import io.edgebed.topology.Networks;
import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;

/** A small file of each format, named after it, and a way to compare topologies. */
final class Samples {
  private Samples() {}

  static String text(String format) {
    try (InputStream in =
        Objects.requireNonNull(Samples.class.getResourceAsStream(format + ".txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All that a topology says, without where it was read from. */
  static List<Object> content(Topology topology) {
    Location nowhere = Location.of("");
    List<Object> content =
        new ArrayList<>(List.of(topology.name(), topology.coordinates(), topology.attributes()));
    for (Topology.Node n : topology.nodes()) {
      content.add(new Topology.Node(n.name(), n.label(), n.position(), n.attributes(), nowhere));
    }
    for (Topology.Link l : topology.links()) {
      content.add(new Topology.Link(l.source(), l.target(), l.forward(), l.backward(), nowhere));
    }
    return content;
  }

  static void assertRoundTrips(Topology topology) {
    for (Export export : EnumSet.range(Export.GML, Export.CSV)) {
      String text = export.text(topology);
      Topology back = Networks.parse(text);
      assertIterableEquals(content(topology), content(back), export.name());
      assertEquals(List.of(), back.origin().warnings(), export.name());
    }
  }
}
