package io.edgebed.topology.generate;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Runs IGen's steps once: routers, PoPs, backbones, links between ASes, and link values. */
final class Generator {
  private static final String SOURCE = "generator";
  private static final Location HERE = Location.of(SOURCE);
  private static final String ROLE = "role";
  private static final String POP = "pop";

  private final Design design;
  private final SplittableRandom random;
  private final List<Topology.Node> routers;
  private final Coordinates kind;
  private final Sites sites;
  private final Wiring wiring = new Wiring();
  private final Map<Wiring.Pair, Topology.Link> betweenAses = new HashMap<>();
  private final BitSet access = new BitSet();
  private final List<Map<String, String>> attributes = new ArrayList<>();
  private int popsBuilt;

  Generator(Design design) {
    this.design = design;
    random = new SplittableRandom(design.seed);
    routers = design.points == null ? scattered(design, random) : design.points.nodes();
    kind = design.points == null ? Coordinates.GEOGRAPHIC : design.points.coordinates();
    sites = new Sites(routers.stream().map(Generator::position).toList(), kind);
    routers.forEach(router -> attributes.add(new HashMap<>(router.attributes())));
  }

  private static List<Topology.Node> scattered(Design design, SplittableRandom random) {
    List<Point> places = design.region.scatter(design.routers, random);
    return IntStream.range(0, places.size())
        .mapToObj(i -> new Topology.Node(String.valueOf(i), "", places.get(i), Map.of(), HERE))
        .toList();
  }

  private static Point position(Topology.Node router) {
    if (router.position() == null) {
      throw new BadInputException(
          router.location(), "router '" + router.name() + "' has no position. Give it one.");
    }
    return router.position();
  }

  Topology generate() {
    AutonomousSystems ases = AutonomousSystems.of(design, routers, random);
    boolean several = ases.members().size() > 1;
    int pops = Objects.requireNonNullElse(design.pops, several ? 10 : 5);
    ases.members()
        .forEach(
            (name, members) -> {
              buildAs(members, pops);
              if (several) {
                mark(members, AutonomousSystems.AS, name);
              }
            });
    joinAses(ases);
    return new Provisioning(design, sites, access, random).applyTo(assembled());
  }

  private void buildAs(int[] members, int pops) {
    if (pops > 0) {
      List<int[]> clusters =
          switch (design.clustering) {
            case K_MEDOIDS -> KMedoids.clusters(sites, members, pops, random);
            case WARD -> Ward.clusters(sites, members, pops, design.maxVariance);
          };
      clusters.forEach(this::buildPop);
    }
    int[] backbone = Arrays.stream(members).filter(router -> !access.get(router)).toArray();
    new Backbone(design, sites, backbone, wiring, random).link();
  }

  /** IGen's "Sprint-like" PoP: a clique of backbone routers, and access routers homed on them. */
  private void buildPop(int[] members) {
    int[] backbone = sites.mostCentral(members, design.backbonePerPop);
    wiring.clique(backbone);
    for (int router : members) {
      if (Arrays.stream(backbone).noneMatch(central -> central == router)) {
        access.set(router);
        for (int uplink : sites.nearestTo(router, backbone, design.uplinks)) {
          wiring.link(uplink, router);
        }
      }
    }
    mark(members, POP, String.valueOf(++popsBuilt));
    mark(members, ROLE, "access");
    mark(backbone, ROLE, "backbone");
  }

  private void mark(int[] group, String key, String value) {
    Arrays.stream(group).forEach(router -> attributes.get(router).put(key, value));
  }

  private void joinAses(AutonomousSystems ases) {
    double largest = ases.members().values().stream().mapToInt(as -> as.length).max().orElse(1);
    for (AutonomousSystems.Relation relation : ases.relations()) {
      int[] from = Objects.requireNonNull(ases.members().get(relation.from()));
      int[] to = Objects.requireNonNull(ases.members().get(relation.to()));
      int bySize = (int) Math.ceil(1 + 9.0 * from.length * to.length / (largest * largest));
      for (var pair :
          Backbone.join(sites, from, to, design.asLinks > 0 ? design.asLinks : bySize)) {
        wiring.link(pair.a(), pair.b());
        betweenAses.put(
            Wiring.Pair.ordered(pair.a(), pair.b()),
            new Topology.Link(pair.a(), pair.b(), relation.forward(), relation.backward(), HERE));
      }
    }
  }

  private Topology assembled() {
    TopologyBuilder builder = new TopologyBuilder(design.name, SOURCE);
    builder.coordinates(kind);
    for (int i = 0; i < routers.size(); i++) {
      Topology.Node router = routers.get(i);
      builder.add(
          new Topology.Node(router.name(), router.label(), sites.at(i), attributes.get(i), HERE));
    }
    for (Wiring.Pair pair : wiring.pairs()) {
      builder.link(
          betweenAses.getOrDefault(
              pair, new Topology.Link(pair.a(), pair.b(), LinkValues.NONE, LinkValues.NONE, HERE)));
    }
    return builder.build("generated");
  }
}
