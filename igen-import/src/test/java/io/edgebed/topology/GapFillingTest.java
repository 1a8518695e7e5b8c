package io.edgebed.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.topology.generate.Design;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapFillingTest {
  /** On the equator, where a degree is 111.125 km. The middle router has no position. */
  private static final String CHAIN =
      """
      graph [
        node [ id 0 longitude 0 latitude 0 ]
        node [ id 1 ]
        node [ id 2 longitude 18 latitude 0 ]
        node [ id 3 longitude 19 latitude 0 ]
        edge [ source 0 target 1 LinkLabel "OC-48" ]
        edge [ source 1 target 2 delay "7ms" ]
      ]
      """;

  private static ReadyTopology ready(String text, GapRules rules) {
    return ReadyTopology.of(Networks.parse(text), rules);
  }

  @Test
  void gapsAreFilledByRuleAndEveryGuessIsCounted() {
    ReadyTopology ready = ready(CHAIN, GapRules.DEFAULTS);
    assertEquals(9, ready.routers().get(1).x());
    assertEquals(
        new ReadyTopology.Direction(
            new BitRate(2_488_320_000L),
            Durations.parse("5.001ms"),
            5.001,
            0,
            Map.of("LinkLabel", "OC-48")),
        ready.links().get(0).backward());
    assertEquals(
        List.of(
            "position: 2 read, 1 guessed (from neighbours)",
            "bandwidth: 0 read, 2 guessed (1 from labels, 1 by default 1Gbit/s)",
            "delay: 1 read, 1 guessed (from distance at 200 km/ms)",
            "weight: 0 read, 2 guessed (as the delay in ms)"),
        ready.gaps().summary());
    assertEquals(
        "net:3: router 1: position 9 0 (from neighbours)",
        ready.gaps().guesses().get(0).toString());
    assertTrue(ready.gaps().warnings().get(0).endsWith("3 of 4 routers. Left out: 3."));
  }

  @Test
  void eachRuleCanBeOverridden() {
    GapRules rules =
        GapRules.DEFAULTS
            .withSpeedFromLabels(false)
            .withDefaultBandwidth(BitRate.parse("5M"))
            .withKmPerMs(100)
            .withDelays(GapRules.Delays.DISTANCE)
            .withWeights(GapRules.Weights.HOPS)
            .withPieces(GapRules.Pieces.JOIN);
    ReadyTopology ready = ready(CHAIN, rules);
    assertEquals(
        List.of("0-1 5Mbit/s 10.001ms 1.0", "1-2 5Mbit/s 10.001ms 1.0", "3-2 5Mbit/s 1.111ms 1.0"),
        ready.links().stream()
            .map(
                l ->
                    "%s-%s %s %s %s"
                        .formatted(
                            l.source(),
                            l.target(),
                            l.forward().bandwidth(),
                            Durations.format(l.forward().delay()),
                            l.forward().weight()))
            .toList());
    assertThrows(
        BadInputException.class, () -> ready(CHAIN, rules.withPieces(GapRules.Pieces.REFUSE)));
  }

  @Test
  void aDelayFasterThanLightIsKeptWithAWarning() {
    String text = "source,target,delay,length\na,b,3ms,1000km\nb,c,3.4ms,1000km";
    ReadyTopology ready = ready(text, GapRules.DEFAULTS);
    assertEquals(Duration.ofMillis(3), ready.links().get(0).forward().delay());
    assertTrue(ready.gaps().warnings().get(0).matches("net:2: .*faster than light \\(1 of 2 .*"));
  }

  @Test
  void placesInADrawingGiveNoDelayUnlessTheyHaveAScale() {
    String inet = "2 1\n0 0 0\n1 300 400\n0 1 500";
    assertEquals(Duration.ofMillis(1), ready(inet, GapRules.DEFAULTS).direction(0).delay());
    assertEquals(
        Duration.ofMillis(5), ready(inet, GapRules.DEFAULTS.withKmPerUnit(2)).direction(0).delay());
    assertEquals(
        Duration.ofMillis(1),
        ready("0 1", GapRules.DEFAULTS.withKmPerUnit(2)).direction(0).delay());
  }

  @Test
  void aRouterGuessedOntoItsNeighbourIsNotTakenToBeNextDoor() {
    String text = "graph [ node [ id 0 lon 5 lat 52 ] node [ id 1 ] edge [ source 0 target 1 ] ]";
    assertEquals(
        "delay: 0 read, 1 guessed (by default 1ms)",
        ready(text, GapRules.DEFAULTS).gaps().summary().get(2));
  }

  @Test
  void aRouterBetweenTwoSidesOfThePacificIsInThePacific() {
    String text =
        CHAIN.replace("longitude 0", "longitude 140").replace("longitude 18", "longitude -120");
    assertEquals(-170, ready(text, GapRules.DEFAULTS).routers().get(1).x());
  }

  @ParameterizedTest
  @CsvSource({
    "OC-192c,9953.28M", "STM-16,2488.32M", "45 Mbps DS-3,45M", "1-2.5 Gb/s,1G", "2x10GE,20G",
        "T1,1.544M",
    "Fast Ethernet,100M", "GigE,1G", "'2,5 Gbit/s',2.5G", "<10 Gbps,10G", "34-155 Mbit/s,34M",
        "512 Kbps,512k",
    "155 Mbps - 1 Gbps,155M", "Yellow,", "Planned 2012,", "40 km,", "10 metres,"
  })
  void speedsAreReadFromLabels(String label, @Nullable String speed) {
    assertEquals(Optional.ofNullable(speed).map(BitRate::parse), SpeedLabels.parse(label));
  }

  @Test
  void shortestPathsAgreeWithJgraphts() {
    Topology network = new Design().routers(300).pops(0).weights(Design.Weights.RANDOM).generate();
    ShortestPaths ours = new ShortestPaths(network, link -> Objects.requireNonNull(link.weight()));
    for (int origin : new int[] {0, 150}) {
      var theirs = new DijkstraShortestPath<>(network.graph()).getPaths(String.valueOf(origin));
      int[] reached = ours.search(origin);
      assertEquals(300, reached.length);
      for (int router : reached) {
        assertEquals(theirs.getWeight(String.valueOf(router)), ours.costTo(router));
      }
    }
  }

  @Test
  void figuresCountTheFileAndMeasureItsLargestPiece() {
    Topology stated = Networks.parse("source,target,delay\na,b,1ms\nb,c,2ms\nc,b,5ms\nx,y,9ms");
    Figures figures = Figures.of(stated, FilledTopology.connected(stated, GapRules.DEFAULTS));
    assertEquals(List.of(2, 1), List.of(figures.components(), figures.parallelLinks()));
    assertEquals(new Figures.Spread(1, 1, 1.6, 3), figures.degree());
    assertEquals(new Figures.Spread(1, 2, 8.0 / 3, 5), figures.delayMs());
    assertEquals(new Figures.PathFigures(2, 4.0 / 3, 3, 2, true), figures.paths());
  }
}
