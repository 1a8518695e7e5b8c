package io.edgebed.topology.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Networks;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.units.BitRate;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripTest {
  private static final Location HERE = Location.of("test");

  /** Words that mean something to a format, a spreadsheet or our own readers. */
  private static final List<String> PIECES =
      List.of(
          "a",
          "B",
          "7",
          "07",
          "-1",
          "1e3",
          " ",
          "\"",
          "'",
          "\\",
          "\\N",
          "&",
          "&amp;",
          "<b>",
          "]]>",
          "[",
          "]",
          "{",
          "}",
          "#",
          "//",
          "=",
          "+",
          "@",
          ",",
          ";",
          ":",
          "_",
          "$x",
          "é",
          "東京",
          "😀",
          "id",
          "label",
          "name",
          "source",
          "target",
          "graph",
          "node",
          "strict",
          "delay",
          "delay_ms",
          "back_",
          "unset",
          "queue",
          "Queue",
          "x",
          "lat",
          "pos",
          "nan",
          "attr_",
          "index",
          "key",
          "edgebed",
          "length",
          "stats",
          "Creator",
          "Topology Zoo",
          "(ms)");

  @Property(tries = 300, seed = "4")
  void theFirstFiveExportsLoseNothing(@ForAll long seed) {
    Samples.assertRoundTrips(network(new Random(seed)));
  }

  @Property(tries = 40, seed = "5")
  void theOtherExportsKeepTheGraph(@ForAll long seed) {
    Topology filled =
        FilledTopology.inPieces(network(new Random(seed)), GapRules.DEFAULTS).topology();
    for (Export export : EnumSet.range(Export.SHADOW, Export.INET)) {
      Topology back = Networks.parse(export.text(filled));
      assertEquals(filled.nodes().size(), back.nodes().size());
      assertEquals(ends(filled), ends(back), export.name());
    }
  }

  @Property(tries = 40, seed = "6")
  void labelsStayTextInADrawing(@ForAll long seed) {
    Topology topology = network(new Random(seed));
    String svg = Drawing.svg(FilledTopology.inPieces(topology, GapRules.DEFAULTS));
    List<Tree> circles =
        XmlParser.parse(new Source("map", svg, ReadOptions.DEFAULTS)).all("circle");
    assertEquals(topology.nodes().size(), circles.size());
    for (int i = 0; i < circles.size(); i++) {
      assertTrue(circles.get(i).textAt("title").startsWith(topology.nodes().get(i).label()));
    }
  }

  private static Set<Set<Integer>> ends(Topology topology) {
    return topology.links().stream()
        .map(l -> Set.of(l.source(), l.target()))
        .collect(Collectors.toSet());
  }

  private static Topology network(Random random) {
    TopologyBuilder builder = new TopologyBuilder("n" + text(random), "test");
    builder.coordinates(Coordinates.values()[random.nextInt(2)]);
    attributes(random).forEach(builder::attribute);
    boolean numbered = random.nextBoolean();
    int routers = 1 + random.nextInt(6);
    while (builder.nodes().size() < routers) {
      String name = numbered ? String.valueOf(random.nextInt(20)) : text(random);
      Point place =
          random.nextInt(4) == 0
              ? null
              : new Point(random.nextDouble(-180, 180), random.nextInt(90));
      if (!name.isBlank() && !builder.has(name)) {
        builder.add(
            new Topology.Node(
                name,
                random.nextBoolean() ? "same" : text(random),
                place,
                attributes(random),
                HERE));
      }
    }
    for (int i = random.nextInt(10); i > 0; i--) {
      LinkValues forward = values(random);
      LinkValues backward = random.nextBoolean() ? forward : values(random);
      builder.link(
          new Topology.Link(
              random.nextInt(routers), random.nextInt(routers), forward, backward, HERE));
    }
    return builder.build("test");
  }

  private static LinkValues values(Random random) {
    return new LinkValues(
        random.nextBoolean() ? null : new BitRate(random.nextLong(1L << 40)),
        random.nextBoolean()
            ? null
            : Duration.ofNanos(random.nextInt(3) * random.nextLong(1L << 32)),
        random.nextBoolean() ? null : random.nextInt(3) * Math.pow(10, random.nextDouble(-30, 15)),
        random.nextBoolean() ? null : random.nextInt(2) * random.nextDouble(),
        random.nextBoolean() ? null : random.nextInt(3) * random.nextDouble(5000),
        attributes(random));
  }

  private static Map<String, String> attributes(Random random) {
    Map<String, String> attributes = new TreeMap<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      attributes.put(text(random), text(random));
    }
    return attributes;
  }

  private static String text(Random random) {
    return random
        .ints(1 + random.nextInt(3), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
