package io.edgebed.network.live;

import io.edgebed.network.statistics.DropCause;
import org.jspecify.annotations.Nullable;

/** One link of a path or of a multicast tree. */
final class Hop {
  final Link link;

  /** The first of the hops that follow; null where the path ends. */
  @Nullable Hop next;

  /** Another branch that leaves the same router. */
  @Nullable Hop sibling;

  /** The least time from this link's far end to the end of any branch. */
  long delayBeyond;

  /** Where the path ends at a router: why, or null if the packet is meant for that router. */
  @Nullable DropCause deadEnd;

  Hop(Link link) {
    this.link = link;
  }

  /** Adds a branch, which must be complete. */
  void feed(Hop branch) {
    // Before a narrower link, the router may answer at once that the packet is too big.
    long delay =
        branch.link.leastMtu < link.mostMtu ? 0 : branch.link.leastDelay + branch.delayBeyond;
    delayBeyond = next == null ? delay : Math.min(delayBeyond, delay);
    branch.sibling = next;
    next = branch;
  }
}
