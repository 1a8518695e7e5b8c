package io.edgebed.topology.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Links a group of routers by the design's mesh. */
final class Backbone {
  private static final double MULTI_TOURS_ALPHA = 0.3;

  private final Design design;
  private final Sites sites;
  private final int[] group;
  private final Wiring wiring;
  private final SplittableRandom random;

  Backbone(Design design, Sites sites, int[] group, Wiring wiring, SplittableRandom random) {
    this.design = design;
    this.sites = sites;
    this.group = group;
    this.wiring = wiring;
    this.random = random;
  }

  void link() {
    switch (design.mesh) {
      case DELAUNAY -> Delaunay.link(sites, group, wiring);
      case TWO_TREES -> new SpanningTrees(sites, group, wiring).twoTrees();
      case MST -> new SpanningTrees(sites, group, wiring).minimum();
      case MENTOR -> new SpanningTrees(sites, group, wiring).mentor(design.alpha);
      case MENTOUR -> mentour();
      case RING -> wiring.ring(new Tours(sites, group).farthestInsertion());
      case RING_NEAREST -> wiring.ring(new Tours(sites, group).nearestInsertion());
      case MULTI_TOURS -> multiTours();
      case HARARY -> harary(Math.min(design.degree, group.length - 1));
      case CLIQUE -> wiring.clique(group);
      case WAXMAN -> waxman();
      case NODE_LINKING -> nodeLinking();
    }
  }

  /** MENTour as IGen intends it; its release 0.15 swaps alpha and the root. */
  private void mentour() {
    List<int[]> clusters = KMedoids.clusters(sites, group, design.meshClusters, random);
    int[] medoids = clusters.stream().mapToInt(sites::central).toArray();
    wiring.ring(new Tours(sites, medoids).farthestInsertion());
    clusters.forEach(cluster -> new SpanningTrees(sites, cluster, wiring).mentor(design.alpha));
  }

  private void multiTours() {
    int centre = sites.central(group);
    List<int[]> clusters =
        KMedoids.clusters(sites, group, design.meshClusters, random).stream()
            .sorted(Comparator.comparingDouble(c -> sites.remoteness(centre, sites.central(c))))
            .toList();
    int[] medoids = clusters.stream().mapToInt(sites::central).toArray();
    clusters.forEach(cluster -> wiring.ring(new Tours(sites, cluster).farthestInsertion()));
    for (int i = 1; i < medoids.length; i++) {
      int medoid = medoids[i];
      int joined =
          Sites.indexOfLeast(
              i,
              j ->
                  sites.distance(medoid, medoids[j])
                      + MULTI_TOURS_ALPHA * sites.distance(centre, medoids[j]));
      join(sites, clusters.get(i), clusters.get(joined), 2).forEach(p -> wiring.link(p.a(), p.b()));
    }
  }

  /** Up to {@code count} links between two groups, each the shortest that shares no end. */
  static List<Wiring.Pair> join(Sites sites, int[] one, int[] other, int count) {
    Sites.requireFewEnough(Math.min(one.length, other.length), "joining two groups");
    Set<Integer> used = new HashSet<>();
    List<Wiring.Pair> links = new ArrayList<>();
    while (links.size() < Math.min(count, Math.min(one.length, other.length))) {
      Wiring.Pair pair = sites.closestPair(one, other, used).orElseThrow();
      used.addAll(List.of(pair.a(), pair.b()));
      links.add(pair);
    }
    return links;
  }

  /** Harary, "The maximum connectivity of a graph", 1962. For k = 1 it is a path. */
  private void harary(int k) {
    int n = group.length;
    for (int i = 0; i < n; i++) {
      for (int step = 1; step <= k / 2; step++) {
        wiring.link(group[i], group[(i + step) % n]);
      }
      if (k == 1) {
        wiring.link(group[Math.max(0, i - 1)], group[i]);
      } else if (k % 2 == 1 && i < n / 2) {
        wiring.link(group[i], group[i + (n + 1) / 2]);
      }
    }
    if (k > 1 && k % 2 == 1 && n % 2 == 1) {
      wiring.link(group[0], group[n / 2]);
    }
  }

  /**
   * Waxman, "Routing of multipoint connections", 1988, grown router by router so that it is
   * connected: each links to a fixed number of earlier ones, drawn with odds exp(-d / (beta × the
   * greatest distance)). Waxman's alpha scales all odds alike, so it has no effect here.
   */
  private void waxman() {
    Sites.requireFewEnough(group.length, "the Waxman mesh");
    double widest = 0;
    for (int a : group) {
      int farthest = Sites.indexOfLeast(group.length, i -> -sites.remoteness(a, group[i]));
      widest = Math.max(widest, sites.distance(a, group[farthest]));
    }
    double scale = widest == 0 ? 1 : design.beta * widest;
    double[] keys = new double[group.length];
    for (int i = 1; i < group.length; i++) {
      // The least keys of an exponential race are a weighted draw without replacement.
      for (int j = 0; j < i; j++) {
        keys[j] =
            sites.distance(group[i], group[j]) / scale
                + StrictMath.log(-StrictMath.log(1 - random.nextDouble()));
      }
      for (int link = 0; link < Math.min(design.degree, i); link++) {
        int drawn = Sites.indexOfLeast(i, j -> keys[j]);
        keys[drawn] = Double.POSITIVE_INFINITY;
        wiring.link(group[drawn], group[i]);
      }
    }
  }

  private void nodeLinking() {
    Sites.requireFewEnough(group.length, "node linking");
    int[] left = group.clone();
    int next = random.nextInt(left.length);
    for (int count = left.length - 1; count > 0; count--) {
      int router = left[next];
      left[next] = left[count];
      next = Sites.indexOfLeast(count, i -> sites.remoteness(router, left[i]));
      wiring.link(router, left[next]);
    }
  }
}
