package io.edgebed.network.live;

import io.edgebed.network.LinkUpdate;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Plays a network's events: each changes its link at once, and the routes a while later. */
final class Timeline {
  private final NetworkSpec spec;
  private final Link[] links;
  private final Forwarding forwarding;
  private final List<LinkUpdate> updates;

  /** The times at which routes change, in order. */
  private final long[] reroutings;

  private boolean started;
  private long origin;
  private int applied;
  private int rerouted;
  private long next = Schedule.NEVER;

  Timeline(NetworkSpec spec, Link[] links, Forwarding forwarding) {
    this.spec = spec;
    this.links = links;
    this.forwarding = forwarding;
    updates = spec.updates();
    Map<Integer, LinkUpdate> latest = new HashMap<>();
    LongStream.Builder times = LongStream.builder();
    for (LinkUpdate update : updates) {
      int id = update.link();
      links[id].foresee(update.model());
      LinkUpdate before =
          latest.getOrDefault(
              id, new LinkUpdate(Duration.ZERO, id, true, spec.links().get(id).model()));
      if (before.up() != update.up()
          || before.model().weight() != update.model().weight()
          || !before.model().delay().equals(update.model().delay())) {
        times.add(update.time().plus(spec.convergence()).toNanos());
      }
      latest.put(id, update);
    }
    reroutings = times.build().distinct().toArray();
  }

  /** Sets the time from which events and traces count. Only the first call does anything. */
  void start(long now) {
    if (!started) {
      started = true;
      origin = now;
      for (Link link : links) {
        link.restartTrace(now);
      }
      next = findNext();
    }
  }

  /** When something happens next. */
  long next() {
    return next;
  }

  /** Does what is due at {@link #next()}. */
  void step() {
    for (; nextUpdate() == next; applied++) {
      links[updates.get(applied).link()].apply(updates.get(applied), next);
    }
    if (nextRerouting() == next) {
      forwarding.use(Routes.at(spec, Duration.ofNanos(reroutings[rerouted++])));
    }
    next = findNext();
  }

  private long findNext() {
    return Math.min(nextUpdate(), nextRerouting());
  }

  private long nextUpdate() {
    return applied < updates.size()
        ? origin + updates.get(applied).time().toNanos()
        : Schedule.NEVER;
  }

  private long nextRerouting() {
    return rerouted < reroutings.length ? origin + reroutings[rerouted] : Schedule.NEVER;
  }
}
