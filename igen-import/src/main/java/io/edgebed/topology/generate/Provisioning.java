package io.edgebed.topology.generate;

import io.edgebed.topology.Coordinates;
import io.edgebed.topology.ShortestPaths;
import io.edgebed.topology.Topology;
import io.edgebed.units.BitRate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/** Gives generated links their delays, IGP weights and capacities. */
final class Provisioning {
  private static final long[] CAPACITIES_MBPS = {34, 45, 155, 622, 1000, 2400, 10_000};
  private static final double LARGEST_MBPS = 1e12;
  private static final double PARETO_SHAPE = 1.5;
  private static final double LEAST_WEIGHT = 0.001;
  private static final double WEIGHT_GRAIN = 1e6;

  private final Design design;
  private final Sites sites;
  private final BitSet access;
  private final SplittableRandom random;

  Provisioning(Design design, Sites sites, BitSet access, SplittableRandom random) {
    this.design = design;
    this.sites = sites;
    this.access = access;
    this.random = random;
  }

  Topology applyTo(Topology bare) {
    if (design.load != null && design.weights == Design.Weights.INVERSE_CAPACITY) {
      throw new IllegalArgumentException(
          "capacities by load follow the weights, so the weights cannot follow the capacities."
              + " Choose other weights.");
    }
    double kmPerUnit =
        bare.coordinates() == Coordinates.GEOGRAPHIC ? 1 : design.gapRules.kmPerUnit();
    long fastest =
        bare.links().stream().mapToLong(link -> byRole(link).bitsPerSecond()).max().orElse(1);
    List<Topology.Link> links = new ArrayList<>();
    for (Topology.Link link : bare.links()) {
      double length =
          sites.distance(link.source(), link.target()) * (kmPerUnit > 0 ? kmPerUnit : 1);
      BitRate bandwidth = byRole(link);
      double exact = weight(length, (double) fastest / bandwidth.bitsPerSecond());
      double weight = Math.max(LEAST_WEIGHT, Math.rint(exact * WEIGHT_GRAIN) / WEIGHT_GRAIN);
      Duration delay = kmPerUnit > 0 ? design.gapRules.delayOver(length) : null;
      links.add(link.changed(v -> v.withBandwidth(bandwidth).withDelay(delay).withWeight(weight)));
    }
    Topology weighted = bare.with(bare.nodes(), links);
    return design.load == null ? weighted : sizedByLoad(weighted, design.load);
  }

  private BitRate byRole(Topology.Link link) {
    return access.get(link.source()) || access.get(link.target())
        ? design.accessBandwidth
        : design.backboneBandwidth;
  }

  private double weight(double length, double inverseCapacity) {
    return switch (design.weights) {
      case DISTANCE -> length;
      case STEPPED_DISTANCE -> length + Math.max(0, length - 1000) + Math.max(0, length - 5000);
      case FIXED -> 1;
      case INVERSE_CAPACITY -> inverseCapacity;
      case RANDOM -> 1 + random.nextInt(100);
    };
  }

  /** Routes all demands on shortest paths, and adds up both directions of each link. */
  private Topology sizedByLoad(Topology network, Design.Load load) {
    int routers = network.nodes().size();
    Sites.requireFewEnough(routers, "sizing by load");
    ShortestPaths paths = new ShortestPaths(network, v -> Objects.requireNonNull(v.weight()));
    double[] demands = new double[network.links().size()];
    for (int origin = 0; origin < routers; origin++) {
      int[] reached = paths.search(origin);
      double[] beyond = new double[routers];
      for (int i = reached.length - 1; i > 0; i--) {
        int router = reached[i];
        int index = paths.lastLinkTo(router);
        Topology.Link link = network.links().get(index);
        double carried = beyond[router] + multipleOfMean(load.traffic());
        demands[index] += carried;
        beyond[link.source() == router ? link.target() : link.source()] += carried;
      }
    }
    List<Topology.Link> links = new ArrayList<>();
    for (int i = 0; i < demands.length; i++) {
      BitRate capacity =
          capacity(demands[i] * load.demand().bitsPerSecond() / 1e6 / load.utilisation());
      links.add(network.links().get(i).changed(values -> values.withBandwidth(capacity)));
    }
    return network.with(network.nodes(), links);
  }

  private double multipleOfMean(Design.Traffic traffic) {
    return switch (traffic) {
      case FIXED -> 1;
      case UNIFORM -> 2 * random.nextDouble();
      case PARETO ->
          (1 - 1 / PARETO_SHAPE) * StrictMath.pow(1 - random.nextDouble(), -1 / PARETO_SHAPE);
    };
  }

  /**
   * The next standard capacity. IGen gives an unused link 0, which would carry nothing after a
   * failure, so we give it the smallest; beyond the largest we bundle as many as are needed.
   */
  private static BitRate capacity(double mbps) {
    if (mbps > LARGEST_MBPS) {
      throw new IllegalArgumentException("no link can carry this traffic. Lower the demand.");
    }
    long largest = CAPACITIES_MBPS[CAPACITIES_MBPS.length - 1];
    return new BitRate(
        1_000_000
            * Arrays.stream(CAPACITIES_MBPS)
                .filter(step -> step >= mbps)
                .findFirst()
                .orElse(largest * (long) Math.ceil(mbps / largest)));
  }
}
