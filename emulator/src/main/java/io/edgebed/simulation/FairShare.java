package io.edgebed.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Max-min fair rates, kept up as flows come and go.
 *
 * <p>Each full link advertises a level, and a flow takes the lowest level on its path. A link whose
 * load no longer fits its level works the level out again from what its flows can get elsewhere,
 * which may unsettle others in turn (Charny, Clark and Jain, 1995). The lowest level is right after
 * one pass, then the next lowest, and so on, so this ends at the max-min allocation.
 *
 * <p>A flow that fills no shared link costs O(path). We depart from the paper in leaving a link
 * alone while its load is within a tolerance of its capacity: among n flows a level is then worked
 * out once in n × tolerance changes, so a change costs O(path / tolerance) however large n is.
 */
final class FairShare {
  private final double tolerance;
  private final ArrayDeque<SharedCapacity> unsettled = new ArrayDeque<>();
  private double[] limits = new double[16];

  FairShare(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Starts a flow, and gives it its rate. It may hear of a change before this returns. */
  void add(Flow flow, SharedCapacity[] links, double demand) {
    flow.links = links;
    flow.demand = demand;
    if (flow.slots.length < links.length) {
      flow.slots = new int[links.length];
    }
    flow.rate = limitBeyond(flow, null);
    for (int hop = 0; hop < links.length; hop++) {
      SharedCapacity link = links[hop];
      if (link.count == link.flows.length) {
        link.flows = Arrays.copyOf(link.flows, Math.max(4, 2 * link.count));
      }
      flow.slots[hop] = link.count;
      link.flows[link.count++] = flow;
      link.load += flow.rate;
      check(link);
    }
    settle();
  }

  void remove(Flow flow) {
    for (int hop = 0; hop < flow.links.length; hop++) {
      SharedCapacity link = flow.links[hop];
      Flow last = link.flows[--link.count];
      if (link.count == 0) {
        link.load = 0;
        link.level = Double.POSITIVE_INFINITY;
      } else {
        link.flows[flow.slots[hop]] = last;
        last.slots[hopOf(last, link)] = flow.slots[hop];
        link.load -= flow.rate;
        check(link);
      }
    }
    settle();
  }

  void resize(SharedCapacity link, double capacity) {
    link.capacity = capacity;
    check(link);
    settle();
  }

  private static int hopOf(Flow flow, SharedCapacity link) {
    int hop = 0;
    while (flow.links[hop] != link) {
      hop++;
    }
    return hop;
  }

  private void check(SharedCapacity link) {
    double excess = link.load - link.capacity;
    double misfit = link.level == Double.POSITIVE_INFINITY ? excess : Math.abs(excess);
    if (misfit > tolerance * link.capacity && !link.unsettled) {
      link.unsettled = true;
      unsettled.add(link);
    }
  }

  private void settle() {
    while (!unsettled.isEmpty()) {
      SharedCapacity link = unsettled.remove();
      relevel(link);
      link.unsettled = false;
    }
  }

  private void relevel(SharedCapacity link) {
    if (limits.length < link.count) {
      limits = new double[2 * link.count];
    }
    for (int i = 0; i < link.count; i++) {
      limits[i] = limitBeyond(link.flows[i], link);
    }
    link.level = level(link.capacity, link.count);
    for (int i = 0; i < link.count; i++) {
      Flow flow = link.flows[i];
      double before = flow.rate;
      flow.rate = Math.min(limits[i], link.level);
      if (flow.rate != before) {
        for (SharedCapacity crossed : flow.links) {
          crossed.load += flow.rate - before;
          check(crossed);
        }
        flow.rateChanged(before);
      }
    }
  }

  /** Water-filling: flows that cannot use an equal part leave the rest to the others. */
  private double level(double capacity, int count) {
    double level = 0;
    int satisfied = -1;
    while (true) {
      double left = capacity;
      int below = 0;
      for (int i = 0; i < count; i++) {
        if (limits[i] <= level) {
          left -= limits[i];
          below++;
        }
      }
      if (below == count) {
        return Double.POSITIVE_INFINITY;
      } else if (below <= satisfied) {
        return level;
      }
      satisfied = below;
      level = left / (count - below);
    }
  }

  private static double limitBeyond(Flow flow, @Nullable SharedCapacity ignored) {
    double limit = flow.demand;
    for (SharedCapacity link : flow.links) {
      if (link.level < limit && link != ignored) {
        limit = link.level;
      }
    }
    return limit;
  }
}
