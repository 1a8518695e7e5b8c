package io.edgebed.topology.generate;

import io.edgebed.topology.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * IGen's version of Ward's clustering: merges the two clusters whose union has the least variance,
 * where the textbook takes the least increase. Variance is the mean squared distance to the centre
 * on the plane of the coordinates. Each cluster remembers its best partner, so the time is about
 * O(routers²).
 */
final class Ward {
  private final List<Cluster> clusters = new ArrayList<>();

  private static final class Cluster {
    private int[] members;
    private double x;
    private double y;
    private double squares;
    private Cluster partner = this;
    private double variance;

    Cluster(int router, Point place) {
      members = new int[] {router};
      x = place.x();
      y = place.y();
    }

    double varianceWith(Cluster other) {
      double size = members.length + (double) other.members.length;
      double apart = (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
      return (squares + other.squares + apart * members.length * other.members.length / size)
          / size;
    }

    void consider(Cluster other) {
      double union = other.equals(this) ? Double.POSITIVE_INFINITY : varianceWith(other);
      if (union < variance) {
        variance = union;
        partner = other;
      }
    }

    void absorb(Cluster other) {
      int size = members.length + other.members.length;
      squares = varianceWith(other) * size;
      x += (other.x - x) * other.members.length / size;
      y += (other.y - y) * other.members.length / size;
      members = IntStream.concat(Arrays.stream(members), Arrays.stream(other.members)).toArray();
    }
  }

  private Ward() {}

  /** Merges until {@code k} clusters are left, or every union would exceed the variance. */
  static List<int[]> clusters(Sites sites, int[] group, int k, double maxVariance) {
    Sites.requireFewEnough(group.length, "Ward clustering");
    Ward ward = new Ward();
    for (int router : group) {
      ward.clusters.add(new Cluster(router, sites.at(router)));
    }
    ward.merge(k, maxVariance);
    return ward.clusters.stream().map(c -> Arrays.stream(c.members).sorted().toArray()).toList();
  }

  private void merge(int k, double maxVariance) {
    clusters.forEach(this::findPartner);
    while (clusters.size() > k) {
      Cluster kept =
          clusters.get(Sites.indexOfLeast(clusters.size(), i -> clusters.get(i).variance));
      if (kept.variance > maxVariance) {
        return;
      }
      Cluster gone = kept.partner;
      kept.absorb(gone);
      clusters.remove(gone);
      for (Cluster cluster : clusters) {
        if (cluster.partner.equals(kept) || cluster.partner.equals(gone)) {
          findPartner(cluster);
        } else {
          cluster.consider(kept);
        }
      }
    }
  }

  private void findPartner(Cluster cluster) {
    cluster.variance = Double.POSITIVE_INFINITY;
    for (Cluster other : clusters) {
      cluster.consider(other);
    }
  }
}
