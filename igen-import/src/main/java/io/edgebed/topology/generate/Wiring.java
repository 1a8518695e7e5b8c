package io.edgebed.topology.generate;

import io.edgebed.topology.TopologyBuilder;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The links of a network being designed, in the order they were made. None is parallel. */
final class Wiring {
  private final Set<Pair> pairs = new LinkedHashSet<>();

  /** Two routers. */
  record Pair(int a, int b) {
    static Pair ordered(int a, int b) {
      return new Pair(Math.min(a, b), Math.max(a, b));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Pair pair && a == pair.a && b == pair.b;
    }

    /** A record's own hash, 31a + b, collides far too often on small numbers. */
    @Override
    public int hashCode() {
      return a * 1_000_003 + b;
    }
  }

  void link(int a, int b) {
    if (a != b && pairs.add(Pair.ordered(a, b))) {
      requireRoom(pairs.size());
    }
  }

  void clique(int[] group) {
    requireRoom(group.length * (group.length - 1L) / 2);
    for (int i = 0; i < group.length; i++) {
      for (int j = i + 1; j < group.length; j++) {
        link(group[i], group[j]);
      }
    }
  }

  void ring(int[] order) {
    for (int i = 0; i < order.length; i++) {
      link(order[i], order[(i + 1) % order.length]);
    }
  }

  private static void requireRoom(long links) {
    if (links > TopologyBuilder.MOST_LINKS) {
      throw new IllegalArgumentException(
          "this design has more than the limit of "
              + TopologyBuilder.MOST_LINKS
              + " links. Use fewer routers or a sparser mesh.");
    }
  }

  List<Pair> pairs() {
    return List.copyOf(pairs);
  }
}
