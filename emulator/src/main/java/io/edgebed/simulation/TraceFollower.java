package io.edgebed.simulation;

import io.edgebed.network.RateTrace;
import java.util.Arrays;
import java.util.BitSet;

/** Gives TCP, step by step, the capacity of the links that follow a rate trace. */
final class TraceFollower {
  private static final long STEP_NANOS = 20_000_000;

  private final VirtualClock clock;
  private final Link[] links;
  private final DatagramLoad load;
  private final BitSet followed = new BitSet();
  private long start;

  TraceFollower(VirtualClock clock, Link[] links, DatagramLoad load) {
    this.clock = clock;
    this.links = links;
    this.load = load;
  }

  /** Starts every trace now. Until then, a link has its trace's mean rate. */
  void start() {
    start = clock.now();
    Arrays.stream(links).forEach(this::follow);
  }

  /** Puts a link's present model into effect, whether or not it has a trace. */
  void follow(Link link) {
    RateTrace trace = link.model.trace();
    if (trace != null) {
      long elapsed = clock.now() - start;
      long packets = trace.firstAtOrAfter(elapsed + STEP_NANOS) - trace.firstAtOrAfter(elapsed);
      link.presentRate =
          (double) packets * (RateTrace.OPPORTUNITY_BYTES + link.overhead) / STEP_NANOS;
      if (!followed.get(link.id)) {
        followed.set(link.id);
        clock.after(
            STEP_NANOS,
            () -> {
              followed.clear(link.id);
              follow(link);
            });
      }
    }
    load.leaveRestToFlows(link);
  }
}
