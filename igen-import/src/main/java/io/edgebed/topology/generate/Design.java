package io.edgebed.topology.generate;

import io.edgebed.topology.GapRules;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.units.BitRate;
import io.edgebed.units.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The choices from which a network is generated. The defaults are IGen's, and the same choices and
 * seed give the same network on every machine. A setter throws {@link IllegalArgumentException} for
 * a value out of range.
 *
 * <pre>{@code
 * Topology network = new Design().routers(200).pops(12).mesh(Mesh.TWO_TREES).seed(7).generate();
 * }</pre>
 */
public final class Design {
  /** How routers are grouped into points of presence (PoPs). */
  public enum Clustering {
    K_MEDOIDS,
    WARD
  }

  /** How IGP weights are set. */
  public enum Weights {
    /** The length of the link. */
    DISTANCE,
    /** The length, counted twice beyond 1000 km and three times beyond 5000 km. */
    STEPPED_DISTANCE,
    /** 1 for every link. */
    FIXED,
    /** The largest capacity over the link's own. */
    INVERSE_CAPACITY,
    /** A whole number from 1 to 100. */
    RANDOM
  }

  /** How the traffic from one router to another varies about its mean. */
  public enum Traffic {
    FIXED,
    /** From nothing to twice the mean. */
    UNIFORM,
    /** With shape 1.5. */
    PARETO
  }

  record Load(Traffic traffic, BitRate demand, double utilisation) {}

  String name = "generated";
  long seed = 1;
  int routers = 50;
  Region region = Region.parse("europe");
  @Nullable Topology points;
  @Nullable Integer pops;
  Clustering clustering = Clustering.K_MEDOIDS;
  double maxVariance = Double.POSITIVE_INFINITY;
  int backbonePerPop = 2;
  int uplinks = 2;
  Mesh mesh = Mesh.DELAUNAY;
  double alpha = 0.3;
  double beta = 0.2;
  int meshClusters = 3;
  int degree = 2;
  Weights weights = Weights.DISTANCE;
  BitRate backboneBandwidth = new BitRate(10_000_000_000L);
  BitRate accessBandwidth = new BitRate(155_000_000);
  @Nullable Load load;
  GapRules gapRules = GapRules.DEFAULTS;
  int ases = 1;
  @Nullable Topology asGraph;
  int asLinks = 3;

  public Design name(String value) {
    name = value;
    return this;
  }

  public Design seed(long value) {
    seed = value;
    return this;
  }

  /** How many routers to place, in all ASes together. */
  public Design routers(int count) {
    routers = within(count, 1, TopologyBuilder.MOST_ROUTERS);
    return this;
  }

  public Design region(Region value) {
    region = value;
    return this;
  }

  /** Takes the routers of a topology, which must all have positions, in place of random ones. */
  public Design points(Topology value) {
    points = value;
    return this;
  }

  /** PoPs in each AS: 5, or 10 if there are several ASes. With 0, the mesh links all routers. */
  public Design pops(int count) {
    pops = within(count, 0, 10_000);
    return this;
  }

  public Design clustering(Clustering value) {
    clustering = value;
    return this;
  }

  /** Stops Ward clustering before any PoP's variance exceeds this many square degrees. */
  public Design maxVariance(double value) {
    maxVariance = within(value, 0, 1e12);
    return this;
  }

  /** How many of a PoP's most central routers are backbone routers. */
  public Design backbonePerPop(int count) {
    backbonePerPop = within(count, 1, 100);
    return this;
  }

  /** To how many backbone routers of its PoP each access router is linked. */
  public Design uplinks(int count) {
    uplinks = within(count, 1, 100);
    return this;
  }

  public Design mesh(Mesh value) {
    mesh = value;
    return this;
  }

  /** For MENTOR and MENTour: 0 gives minimum spanning trees and 1 gives stars. */
  public Design alpha(double value) {
    alpha = within(value, 0, 1);
    return this;
  }

  /** For Waxman: the larger it is, the likelier long links are. */
  public Design beta(double value) {
    beta = within(value, 0.001, 1000);
    return this;
  }

  /** The number of clusters in MENTour and multi-tours. */
  public Design meshClusters(int count) {
    meshClusters = within(count, 1, 10_000);
    return this;
  }

  /** Harary's connectivity, or the links that each router adds in Waxman's mesh. */
  public Design degree(int count) {
    degree = within(count, 1, 1000);
    return this;
  }

  public Design weights(Weights value) {
    weights = value;
    return this;
  }

  /** The capacity of a link between two backbone routers. */
  public Design backboneBandwidth(BitRate value) {
    backboneBandwidth = positive(value);
    return this;
  }

  /** The capacity of every other link. */
  public Design accessBandwidth(BitRate value) {
    accessBandwidth = positive(value);
    return this;
  }

  /**
   * Sizes links by the traffic that they would carry, in place of fixed capacities.
   *
   * @param demand the mean traffic from each router to each other
   * @param utilisation the share of a link's capacity that its load may reach
   */
  public Design capacitiesByLoad(Traffic traffic, BitRate demand, double utilisation) {
    load = new Load(traffic, positive(demand), within(utilisation, 0.01, 1));
    return this;
  }

  /** Takes the signal speed, and the scale of plane coordinates, that turn length into delay. */
  public Design delays(GapRules rules) {
    gapRules = rules;
    return this;
  }

  /** Several ASes, each a customer of one or two earlier ones. */
  public Design ases(int count) {
    ases = within(count, 1, 100_000);
    return this;
  }

  /** Several ASes: one for each node of this graph, joined where it has a link. */
  public Design asGraph(Topology value) {
    asGraph = value;
    return this;
  }

  /** Links between two related ASes; 0 chooses from 2 to 10 by their sizes. */
  public Design asLinks(int count) {
    asLinks = within(count, 0, 100);
    return this;
  }

  /**
   * Builds the network.
   *
   * @throws IllegalArgumentException if the choices contradict each other or exceed a limit
   */
  public Topology generate() {
    return new Generator(this).generate();
  }

  private static BitRate positive(BitRate rate) {
    if (rate.bitsPerSecond() == 0) {
      throw new IllegalArgumentException("the rate must be above zero.");
    }
    return rate;
  }

  private static int within(int value, int least, int most) {
    return (int) within((double) value, least, most);
  }

  private static double within(double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          "%s is out of range. Give a value from %s to %s."
              .formatted(Numbers.format(value), Numbers.format(least), Numbers.format(most)));
    }
    return value;
  }
}
