package io.edgebed.topology.generate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * IGen's k-medoids. The first medoid is random and each next one is the router farthest from those
 * so far. Then routers join their nearest medoid, and each medoid moves to the member nearest its
 * cluster's centre, until nothing moves. A round takes O(routers × k) time. That rule can cycle, so
 * we stop after a fixed number of rounds.
 */
final class KMedoids {
  private static final int MOST_ROUNDS = 100;

  private KMedoids() {}

  /** At most {@code k} clusters, none empty; fewer only if there are fewer distinct places. */
  static List<int[]> clusters(Sites sites, int[] group, int k, SplittableRandom random) {
    int[] medoids = spreadOut(sites, group, k, random);
    List<int[]> clusters = assigned(sites, group, medoids);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int[] moved = clusters.stream().mapToInt(sites::central).toArray();
      if (Arrays.equals(moved, medoids)) {
        break;
      }
      medoids = moved;
      clusters = assigned(sites, group, medoids);
    }
    return clusters;
  }

  private static int[] spreadOut(Sites sites, int[] group, int k, SplittableRandom random) {
    int[] medoids = new int[Math.min(k, group.length)];
    double[] gap = new double[group.length];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    int next = random.nextInt(group.length);
    for (int m = 0; m < medoids.length; m++) {
      medoids[m] = group[next];
      for (int i = 0; i < group.length; i++) {
        gap[i] = Math.min(gap[i], sites.remoteness(group[i], medoids[m]));
      }
      next = Sites.indexOfLeast(group.length, i -> -gap[i]);
    }
    return medoids;
  }

  private static List<int[]> assigned(Sites sites, int[] group, int[] medoids) {
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(medoids.length).toList();
    for (int router : group) {
      members
          .get(Sites.indexOfLeast(medoids.length, m -> sites.remoteness(router, medoids[m])))
          .add(router);
    }
    return members.stream()
        .map(cluster -> cluster.build().toArray())
        .filter(cluster -> cluster.length > 0)
        .toList();
  }
}
