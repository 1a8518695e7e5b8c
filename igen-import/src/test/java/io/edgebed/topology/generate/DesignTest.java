package io.edgebed.topology.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.topology.GapRules;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Networks;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.format.Export;
import io.edgebed.topology.format.TopologyFiles;
import io.edgebed.units.BitRate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DesignTest {
  private static Topology points(String... rows) {
    return Networks.parse("id,x,y\n" + String.join("\n", rows));
  }

  private static Design mesh(Mesh mesh, Topology points) {
    return new Design().points(points).pops(0).mesh(mesh);
  }

  private static Set<String> pairs(String list) {
    return new TreeSet<>(List.of(list.split(" ")));
  }

  private static List<String> values(Topology topology, Function<LinkValues, Object> value) {
    return topology.links().stream()
        .map(link -> String.valueOf(value.apply(link.forward())))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"test.gml,TWO_TREES", "gen100.gml,DELAUNAY", "gen500.gml,DELAUNAY"})
  void meshesGiveExactlyIgensLinks(String file, Mesh mesh) {
    Topology igen = TopologyFiles.read(Networks.referenceFiles().resolve("igen-gml").resolve(file));
    Topology ours = mesh(mesh, igen).generate();
    assertEquals(Networks.pairs(igen), Networks.pairs(ours));
    for (Topology.Link link : igen.links()) {
      if (link.forward().weight() != null) {
        var graph = ours.graph();
        int edge =
            graph.getEdge(
                igen.nodes().get(link.source()).name(), igen.nodes().get(link.target()).name());
        assertEquals(link.forward().weight(), graph.getEdgeWeight(edge), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Mesh.class)
  void everyMeshIsConnectedAndSimpleOnAnyPoints(Mesh mesh) {
    List<Topology> networks = new ArrayList<>();
    for (int routers : new int[] {1, 2, 3, 4, 5, 40}) {
      networks.add(new Design().routers(routers).pops(0).mesh(mesh).generate());
      networks.add(new Design().routers(routers).mesh(mesh).generate());
    }
    networks.add(mesh(mesh, points("a,0,0", "b,1,1", "c,2,2", "d,3,3", "e,9,9")).generate());
    networks.add(mesh(mesh, points("a,5,5", "b,5,5", "c,5,5", "d,5,5")).pops(2).generate());
    networks.add(mesh(mesh, points("a,0,0", "b,0,1", "c,1,0", "d,1,1", "e,1,1")).generate());
    for (Topology network : networks) {
      assertEquals(1, Networks.components(network));
      assertEquals(0, network.parallelLinks());
    }
  }

  @ParameterizedTest
  @EnumSource(Mesh.class)
  void theSeedAloneDecidesTheFile(Mesh mesh) {
    LongFunction<String> file =
        seed -> Export.GML.text(new Design().mesh(mesh).seed(seed).generate());
    assertEquals(file.apply(3), file.apply(3));
    assertNotEquals(file.apply(3), file.apply(4));
  }

  @ParameterizedTest
  @CsvSource({
    "MST,        a-e b-e c-d d-e",
    "TWO_TREES,  a-e b-e c-d d-e a-b a-d b-c c-e",
    "DELAUNAY,   a-b a-d a-e b-c b-e c-d c-e d-e",
    "RING,       a-b b-c c-d d-e a-e",
    "HARARY,     a-b b-c c-d d-e a-e"
  })
  void smallMeshesAreAsWorkedOutOnPaper(Mesh mesh, String expected) {
    Topology points = points("a,0,0", "b,10,0", "c,9,11", "d,2,10", "e,3,4");
    assertEquals(pairs(expected), Networks.pairs(mesh(mesh, points).generate()));
  }

  @Test
  void mentorRunsFromTheSpanningTreeToAStar() {
    Design design = new Design().routers(30).pops(0);
    Set<String> tree = Networks.pairs(design.mesh(Mesh.MST).generate());
    assertEquals(tree, Networks.pairs(design.mesh(Mesh.MENTOR).alpha(0).generate()));
    assertNotEquals(tree, Networks.pairs(design.alpha(0.3).generate()));
    var star = design.alpha(1).generate().graph();
    assertEquals(29, star.vertexSet().stream().mapToInt(star::degreeOf).max().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "RING,31,2,31",
    "RING_NEAREST,31,2,31",
    "MENTOUR,31,2,31",
    "MULTI_TOURS,90,2,94",
    "CLIQUE,31,2,465",
    "NODE_LINKING,31,2,30",
    "WAXMAN,31,3,87",
    "HARARY,8,4,16",
    "HARARY,8,5,20",
    "HARARY,9,5,23",
    "HARARY,9,1,8"
  })
  void meshesHaveTheirNumberOfLinks(Mesh mesh, int routers, int degree, int links) {
    assertEquals(
        links,
        new Design().routers(routers).pops(0).mesh(mesh).degree(degree).generate().links().size());
  }

  @ParameterizedTest
  @EnumSource(names = {"DELAUNAY", "RING", "RING_NEAREST", "MULTI_TOURS", "HARARY"})
  void theseMeshesSurviveTheLossOfAnyRouter(Mesh mesh) {
    Topology network = new Design().routers(60).pops(12).mesh(mesh).generate();
    assertTrue(new BiconnectivityInspector<>(network.graph()).isBiconnected());
  }

  @Test
  void aSmallerWaxmanBetaGivesShorterLinks() {
    DoubleUnaryOperator length =
        beta ->
            new Design()
                .routers(80).pops(0).mesh(Mesh.WAXMAN).beta(beta).generate().links().stream()
                    .mapToDouble(link -> Objects.requireNonNull(link.forward().weight()))
                    .sum();
    assertTrue(length.applyAsDouble(0.02) < length.applyAsDouble(5) / 2);
  }

  @ParameterizedTest
  @EnumSource(Design.Clustering.class)
  void accessRoutersAreHomedOnTheTwoCentralRoutersOfTheirPop(Design.Clustering clustering) {
    Topology towns =
        points("a,0,0", "b,2,0", "c,3,0", "d,5,0", "w,90,0", "x,92,0", "y,93,0", "z,95,0");
    Topology network = mesh(Mesh.MST, towns).pops(2).clustering(clustering).generate();
    assertEquals(pairs("a-b a-c b-c b-d c-d c-x w-x w-y x-y x-z y-z"), Networks.pairs(network));
    assertEquals(3, Collections.frequency(values(network, LinkValues::bandwidth), "10Gbit/s"));
    assertEquals(8, Collections.frequency(values(network, LinkValues::bandwidth), "155Mbit/s"));
  }

  @ParameterizedTest
  @CsvSource({"0.9,3", "1,2", "18,2", "19,1"})
  void wardStopsAtTheVarianceOfTheUnion(double variance, int pops) {
    // The variance of {0, 2} is 1, and that of {0, 2, 10} is 18.67.
    Design design = mesh(Mesh.MST, points("a,0,0", "b,2,0", "c,10,0")).pops(1);
    Topology network = design.clustering(Design.Clustering.WARD).maxVariance(variance).generate();
    assertEquals(
        pops, network.nodes().stream().map(n -> n.attributes().get("pop")).distinct().count());
  }

  @ParameterizedTest
  @CsvSource({"DISTANCE,500.0,6000.0", "STEPPED_DISTANCE,500.0,12000.0", "FIXED,1.0,1.0"})
  void weightsAndDelaysFollowLength(Design.Weights rule, String first, String second) {
    Design design = mesh(Mesh.MST, points("a,0,0", "b,500,0", "c,6500,0")).weights(rule);
    Topology network = design.delays(GapRules.DEFAULTS.withKmPerUnit(1)).generate();
    assertEquals(List.of(first, second), values(network, LinkValues::weight));
    assertEquals(List.of("PT0.0025S", "PT0.03S"), values(network, LinkValues::delay));
  }

  @Test
  void inverseCapacityMakesAccessLinksDear() {
    Design design =
        new Design().accessBandwidth(BitRate.parse("1G")).weights(Design.Weights.INVERSE_CAPACITY);
    assertEquals(Set.of("1.0", "10.0"), Set.copyOf(values(design.generate(), LinkValues::weight)));
  }

  @ParameterizedTest
  @CsvSource({"1M,34Mbit/s,34Mbit/s", "10M,155Mbit/s,622Mbit/s", "1.5G,20Gbit/s,30Gbit/s"})
  void capacitiesByLoadCoverBothDirectionsAtHalfLoad(String demand, String outer, String middle) {
    // A chain of four: 6 demands cross an outer link, and 8 the middle one.
    Design design = mesh(Mesh.MST, points("a,0,0", "b,1,0", "c,2,0", "d,3,0"));
    Topology network =
        design.capacitiesByLoad(Design.Traffic.FIXED, BitRate.parse(demand), 0.5).generate();
    assertEquals(List.of(outer, middle, outer), values(network, LinkValues::bandwidth));
  }

  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "PARETO"})
  void randomTrafficKeepsItsMean(Design.Traffic traffic) {
    ToDoubleFunction<Design.Traffic> total =
        kind ->
            new Design()
                    .routers(100)
                    .capacitiesByLoad(kind, BitRate.parse("10G"), 0.5)
                    .generate()
                    .links()
                    .stream()
                    .mapToLong(
                        link -> Objects.requireNonNull(link.forward().bandwidth()).bitsPerSecond())
                    .sum();
    double ratio = total.applyAsDouble(traffic) / total.applyAsDouble(Design.Traffic.FIXED);
    assertEquals(1, ratio, 0.15);
    assertNotEquals(1, ratio);
  }

  @ParameterizedTest
  @CsvSource({"3,6", "0,20"})
  void relatedAsesAreJoinedByLinksThatShareNoRouter(int asLinks, int expected) {
    Topology network =
        new Design()
            .routers(90)
            .asGraph(Networks.parse("7|8|-1\n8|9|0"))
            .asLinks(asLinks)
            .generate();
    IntFunction<String> as =
        router -> network.nodes().get(router).attributes().getOrDefault("as", "");
    List<Topology.Link> between =
        network.links().stream()
            .filter(l -> !as.apply(l.source()).equals(as.apply(l.target())))
            .toList();
    assertEquals(
        Set.of("7 8 provider-customer", "8 9 peers"),
        between.stream()
            .map(
                l ->
                    as.apply(l.source())
                        + " "
                        + as.apply(l.target())
                        + " "
                        + l.forward().attributes().get("relationship"))
            .collect(Collectors.toSet()));
    assertEquals(expected, between.stream().map(Topology.Link::target).distinct().count());
    assertEquals(1, Networks.components(new Design().routers(90).ases(9).generate()));
  }

  @Test
  void routersStayInTheirRegion() {
    for (Topology.Node router :
        new Design().region(Region.parse("10,-5,12,0")).generate().nodes()) {
      Point place = Objects.requireNonNull(router.position());
      assertTrue(place.x() >= 10 && place.x() <= 12 && place.y() >= -5 && place.y() <= 0);
    }
    Predicate<Point> midAtlantic = p -> p.x() > -34 && p.x() < -18;
    assertTrue(
        Region.parse("world").scatter(2000, new SplittableRandom(1)).stream()
            .noneMatch(midAtlantic));
  }

  @Test
  void designsBeyondTheLimitsAreRefused() {
    for (Design design :
        List.of(
            new Design().routers(3000).pops(0).mesh(Mesh.CLIQUE),
            new Design().routers(20_001).clustering(Design.Clustering.WARD),
            new Design().routers(3).ases(4))) {
      assertThrows(IllegalArgumentException.class, design::generate);
    }
  }
}
