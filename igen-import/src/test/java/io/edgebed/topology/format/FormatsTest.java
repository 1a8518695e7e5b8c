package io.edgebed.topology.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.Table;
import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Networks;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.units.Numbers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  static List<String> formats() {
    return TopologyFiles.readableFormats();
  }

  private static String firstRouter(Topology topology) {
    Topology.Node node = topology.nodes().get(0);
    Point place = node.position();
    return node.name()
        + " '"
        + node.label()
        + "'"
        + (place == null
            ? ""
            : " "
                + topology.coordinates()
                + " "
                + Numbers.format(place.x())
                + " "
                + Numbers.format(place.y()));
  }

  private static String values(Topology.Link link) {
    return Fields.ofLink(link).entrySet().stream()
        .map(field -> field.getKey() + "=" + field.getValue().text())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void eachFormatIsRecognisedByContentAndSurvivesExport(String format) {
    Topology topology = Networks.parse(Samples.text(format));
    assertEquals(format, topology.origin().format());
    Samples.assertRoundTrips(topology);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          zoo-gml          |3|3| 0 'None' GEOGRAPHIC 4.9 52.37       | bandwidth_mbps=10000 LinkSpeed=10 LinkSpeedUnits=G attr_id=e1
          igen-gml         |2|1| 0 'a' GEOGRAPHIC 4.9 52.37          | bandwidth_mbps=155 weight=357.5
          shadow-gml       |2|1| 0 '0'                               | delay_ms=0.036 loss_fraction=0.01 shadow_jitter=1 ms back_delay_ms=2000 back_unset=loss shadow_jitter
          gml              |2|1| a 'café "one" two' PLANE 10 20      | bandwidth_mbps=100 delay_ms=3
          zoo-graphml      |2|1| 0 'R&D' GEOGRAPHIC 4.9 52.37        | bandwidth_mbps=2500
          graphml          |2|1| a 'Hub' PLANE 5 -8                  | delay_ms=7 back_delay_ms=9
          dot              |5|5| leaf1 'Leaf one' PLANE 3 4          | bandwidth_mbps=10000 delay_ms=2 weight=2.5 headport=p2:n tailport=swp1 back_unset=bandwidth weight headport tailport
          node-link-json   |2|1| 7 'Gdynia' GEOGRAPHIC 18.53 54.52   | length_km=300.5 ecmp_fwd_uni=66.6
          miniedit         |2|1| h1 'h1' PLANE 10 -20                | bandwidth_mbps=5 delay_ms=5 loss_fraction=0.01 jitter=1ms queue=10packets
          containerlab     |2|2| a 'a'                               | mtu=2000
          totem-xml        |2|1| a 'a' PLANE 784 335                 | bandwidth_mbps=200 delay_ms=1.5 weight=4 back_bandwidth_mbps=100 back_unset=weight
          sndlib-xml       |2|1| a 'a' PLANE 1.5 20                  | bandwidth_mbps=2500
          sndlib-native    |2|1| a 'a' GEOGRAPHIC 18.53 54.52        | largest_module=622Mbit/s back_bandwidth_mbps=40 back_unset=largest_module
          brite            |3|2| 30 '30' PLANE 0 0                   | bandwidth_mbps=0.25 delay_ms=1.001 length_km=300
          gtitm-alt        |2|1| 0 'T:0.0' PLANE 3 4                 | weight=3
          repetita         |3|1| 0_Amsterdam '0_Amsterdam' GEOGRAPHIC 4.9 52.37 | bandwidth_mbps=9953.28 delay_ms=0.597 weight=10 back_weight=20
          rocketfuel-intra |2|1| Alice+Springs,+Australia12 'Alice Springs, Australia' | weight=2.5 back_weight=3
          rocketfuel-cch   |3|1| 1 'Oslo, Norway'                    | ``
          caida-as-rel     |3|2| 64500 '64500'                       | relationship=provider-customer back_relationship=customer-provider
          inet             |2|1| 0 '0' PLANE 5625 2473               | weight=1973
          orbis            |3|3| 2 '2'                               | ``
          ntf              |3|2| 192.0.2.1 '192.0.2.1'               | delay_ms=12 weight=0
          igen-rig         |3|2| 1:0 'Den Haag' GEOGRAPHIC 4.9 52.37 | bandwidth_mbps=155 weight=357 length_km=357.5
          igen-merindol    |3|2| 0 '0'                               | weight=4
          cbgp             |2|2| 192.0.2.1 'Den Haag'                | bandwidth_mbps=1 delay_ms=5 weight=10 back_weight=20
          csv              |3|2| ams 'ams'                           | bandwidth_mbps=100 delay_ms=1.5 loss_fraction=0.001 queue=256KB
          """)
  void valuesAreReadInTheFormatsUnits(
      String format, int routers, int links, String router, String link) {
    Topology topology = Networks.parse(Samples.text(format));
    assertEquals(routers, topology.nodes().size());
    assertEquals(links, topology.links().size());
    assertEquals(router, firstRouter(topology));
    assertEquals(link, values(topology.links().get(0)));
  }

  @Test
  void listsOfPlacesPutLatitudeFirst() {
    assertEquals(
        "1:0 '1:0' GEOGRAPHIC 4.9 52.37", firstRouter(Networks.parse(Samples.text("igen-pops"))));
    assertEquals(
        "ams 'ams' GEOGRAPHIC 4.9 52.37", firstRouter(Networks.parse(Samples.text("csv-routers"))));
  }

  @Test
  void rocketfuelValuesAreLatenciesWhenTheFileNameSaysSo() {
    Topology topology =
        TopologyFiles.parse(
            Samples.text("rocketfuel-intra"),
            "weights-dist/1/latencies.intra",
            ReadOptions.DEFAULTS);
    assertEquals("delay_ms=2.5 back_delay_ms=3", values(topology.links().get(0)));
    assertEquals(List.of(), topology.origin().warnings());
  }

  @Test
  void repetitaFilesFromDefoGiveMillisecondsAndLatitudeFirst() {
    Topology topology = Networks.parse(Samples.text("repetita").replace("edge_", "Link_"));
    assertEquals(Duration.ofMillis(597), topology.links().get(0).forward().delay());
    assertEquals(new Point(52.37, 4.9), topology.nodes().get(0).position());
  }

  @Test
  void igensBriteAndTotemExportsAreInBitsPerSecondAndDegrees() {
    Topology brite =
        Networks.parse(
            """
            Topology: ( 2 Nodes, 1 Edges )
            Model ( 1 - XXX ): generated by IGen::FilterBRITE
            Nodes: (2)
            0 4.9 52.37 1 1 1 RT_NONE
            1 -0.13 51.51 1 1 1 RT_NONE
            Edges: (1)
            0 0 1 0 0 155000000 1 1 E_RT_NONE U
            """);
    Topology totem =
        Networks.parse(
            """
            <domain><info><title>Topology generated by IGen::FilterTOTEM</title></info><topology>
            <nodes><node id="0"><location latitude="52.37" longitude="4.9"/></node><node id="1"/></nodes>
            <links><link id="0_1"><from node="0"/><to node="1"/><bw>155000000</bw></link></links>
            </topology></domain>
            """);
    for (Topology topology : List.of(brite, totem)) {
      assertEquals("0 '0' GEOGRAPHIC 4.9 52.37", firstRouter(topology));
      assertEquals("bandwidth_mbps=155", values(topology.links().get(0)));
      assertEquals(List.of(), topology.origin().warnings());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gml", "brite", "repetita", "miniedit", "ntf", "cbgp"})
  void anOpenUnitIsWarnedOfUntilTheUserStatesIt(String format) {
    Predicate<String> aboutUnits = warning -> warning.contains("does not state the unit");
    String text = Samples.text(format);
    assertTrue(Networks.parse(text).origin().warnings().stream().anyMatch(aboutUnits));
    Topology told = TopologyFiles.parse(text, "net", new ReadOptions(null, "kbit/s", "us", null));
    assertFalse(told.origin().warnings().stream().anyMatch(aboutUnits));
  }

  @Test
  void aNamedFormatOverridesRecognition() {
    Topology pairs =
        TopologyFiles.parse("a b\nb c\n", "net", new ReadOptions("orbis", null, null, null));
    assertEquals(Set.of("a-b", "b-c"), Networks.pairs(pairs));
  }

  @Test
  void aStrictDotGraphMergesRepeatedEdges() {
    Topology topology = Networks.parse("strict graph { a -- b; b -- a [weight=3] }");
    assertEquals(List.of("weight=3"), topology.links().stream().map(FormatsTest::values).toList());
  }

  @Test
  void olderNodeLinkFilesNameEndsByRow() {
    String links = ", \"links\": [{\"source\": 0, \"target\": 1}]}";
    assertEquals(
        Set.of("a-b"),
        Networks.pairs(Networks.parse("{\"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}]" + links)));
    assertEquals(
        Set.of("0-1"),
        Networks.pairs(
            Networks.parse("{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}]" + links)));
  }

  @Test
  void publicFilesHaveTheirKnownCountsAndCanBeEmulatedAndExported() {
    Path folder = Networks.referenceFiles();
    for (Table.Row row : Table.read(folder.resolve("expected.tsv"), "file", "format").rows()) {
      Topology topology = TopologyFiles.read(folder.resolve(row.text("file")));
      assertEquals(
          Stream.of("format", "nodes", "links", "connected_components").map(row::text).toList(),
          Stream.of(
                  topology.origin().format(),
                  topology.nodes().size(),
                  topology.links().size(),
                  Networks.components(topology))
              .map(String::valueOf)
              .toList(),
          row.text("file"));
      assertEquals(
          1, Networks.components(FilledTopology.connected(topology, GapRules.DEFAULTS).topology()));
      Samples.assertRoundTrips(topology);
    }
  }
}
