package io.edgebed.topology.generate;

import io.edgebed.topology.Coordinates;
import io.edgebed.topology.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** The places of all routers. A group of routers is an array of indices into them. */
final class Sites {
  private static final int MOST_FOR_ALL_PAIRS = 20_000;

  private final List<Point> points;
  private final Coordinates kind;
  private final double[] space;

  Sites(List<Point> points, Coordinates kind) {
    this.points = points;
    this.kind = kind;
    space = points.stream().flatMapToDouble(point -> Arrays.stream(inSpace(point))).toArray();
  }

  /** Refuses a group too large for a method that compares every pair. */
  static void requireFewEnough(int routers, String method) {
    if (routers > MOST_FOR_ALL_PAIRS) {
      throw new IllegalArgumentException(
          "%s compares every pair, so it takes at most %s routers, not %s. Use fewer, or another method."
              .formatted(method, MOST_FOR_ALL_PAIRS, routers));
    }
  }

  private double[] inSpace(Point point) {
    if (kind == Coordinates.PLANE) {
      return new double[] {point.x(), point.y(), 0};
    }
    double east = Math.toRadians(point.x());
    double north = Math.toRadians(point.y());
    double ring = StrictMath.cos(north);
    return new double[] {
      ring * StrictMath.cos(east), ring * StrictMath.sin(east), StrictMath.sin(north)
    };
  }

  Point at(int router) {
    return points.get(router);
  }

  double distance(int a, int b) {
    return kind.distance(at(a), at(b));
  }

  /** The squared chord, which orders pairs as {@link #distance} does at a fraction of its cost. */
  double remoteness(int a, int b) {
    return chord(space, 3 * a, b);
  }

  private double chord(double[] from, int offset, int router) {
    double dx = from[offset] - space[3 * router];
    double dy = from[offset + 1] - space[3 * router + 1];
    double dz = from[offset + 2] - space[3 * router + 2];
    return dx * dx + dy * dy + dz * dz;
  }

  /** The members of a group that are nearest to a router, nearest first. */
  int[] nearestTo(int router, int[] group, int count) {
    return least(group, count, member -> remoteness(router, member));
  }

  /** The members nearest to the group's centre, which is the plain mean of the coordinates. */
  int[] mostCentral(int[] group, int count) {
    double x = 0;
    double y = 0;
    for (int router : group) {
      x += at(router).x();
      y += at(router).y();
    }
    double[] centre = inSpace(new Point(x / group.length, y / group.length));
    return least(group, count, member -> chord(centre, 0, member));
  }

  int central(int[] group) {
    return mostCentral(group, 1)[0];
  }

  /** The closest pair with one end in each group, leaving out the routers in {@code used}. */
  Optional<Wiring.Pair> closestPair(int[] one, int[] other, Set<Integer> used) {
    int[] free = Arrays.stream(other).filter(router -> !used.contains(router)).toArray();
    return Arrays.stream(one)
        .filter(router -> free.length > 0 && !used.contains(router))
        .mapToObj(router -> new Wiring.Pair(router, nearestTo(router, free, 1)[0]))
        .min(Comparator.comparingDouble(pair -> remoteness(pair.a(), pair.b())));
  }

  private static int[] least(int[] group, int count, IntToDoubleFunction cost) {
    if (count == 1) {
      return new int[] {group[indexOfLeast(group.length, i -> cost.applyAsDouble(group[i]))]};
    }
    return Arrays.stream(group)
        .boxed()
        .sorted(Comparator.comparingDouble(cost::applyAsDouble))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The first index below {@code size} that has the least cost. */
  static int indexOfLeast(int size, IntToDoubleFunction cost) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double value = cost.applyAsDouble(i);
      if (value < least) {
        least = value;
        best = i;
      }
    }
    return best;
  }
}
