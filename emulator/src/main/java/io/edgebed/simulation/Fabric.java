package io.edgebed.simulation;

import io.edgebed.network.LinkUpdate;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import io.edgebed.schemes.Seeds;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;

/** The links and the routes over them, as the scenario's events change them. */
final class Fabric {
  /** Sharing is exact for up to 128 equal flows on a link, and within this much for more. */
  private static final double SHARING_TOLERANCE = 1.0 / 128;

  private static final int CACHED_ROUTES = 1 << 17;

  final VirtualClock clock;
  final NetworkSpec spec;
  final Link[] links;
  final FairShare sharing = new FairShare(SHARING_TOLERANCE);
  final DatagramLoad datagramLoad;
  final Supplier<CongestionControl> congestionControl;
  final boolean bursts;

  private final TraceFollower traces;
  private final long[] cachedPairs = new long[CACHED_ROUTES];
  private final Route[] cached = new Route[CACHED_ROUTES];
  private Routes routes;
  private int epoch;

  Fabric(VirtualClock clock, NetworkSpec spec, Supplier<CongestionControl> congestionControl) {
    this.congestionControl = congestionControl;
    this.bursts = spec.bursts();
    this.clock = clock;
    this.spec = spec;
    routes = Routes.of(spec);
    Duration longestRoundTrip = routes.longestRoundTrip();
    long seed = Seeds.derive(spec.seed(), "simulated links");
    links =
        spec.links().stream()
            .map(link -> new Link(link.id(), link.model(), longestRoundTrip, seed))
            .toArray(Link[]::new);
    datagramLoad = new DatagramLoad(clock, sharing, links.length);
    traces = new TraceFollower(clock, links, datagramLoad);
  }

  /** Counts the changes to links and routes. What was worked out in an earlier epoch is stale. */
  int epoch() {
    return epoch;
  }

  /** Sets the link events, whose times count from now. */
  void startEvents() {
    traces.start();
    for (LinkUpdate update : spec.updates()) {
      clock.after(update.time().toNanos(), () -> apply(update));
    }
    spec.updates().stream()
        .map(update -> update.time().plus(spec.convergence()))
        .distinct()
        .forEach(time -> clock.after(time.toNanos(), () -> converge(time)));
  }

  /** The route between two hosts; a negative destination is an address that no host has. */
  Route route(int from, int to, int flowHash) {
    int slot = (int) Seeds.mix((long) from << 32 | to) & (CACHED_ROUTES - 1);
    long pair = (long) from * spec.hosts().size() + to;
    if (to >= 0
        && cachedPairs[slot] == pair
        && cached[slot] != null
        && cached[slot].epoch == epoch) {
      return cached[slot];
    }
    Route route = findRoute(from, to, flowHash);
    if (to >= 0 && routes.hasOnePath(from, to)) {
      cachedPairs[slot] = pair;
      cached[slot] = route;
    }
    return route;
  }

  private Route findRoute(int from, int to, int flowHash) {
    Optional<int[]> path = to < 0 ? Optional.empty() : routes.betweenHosts(from, to, flowHash);
    return new Route(
        linksOf(path.orElseGet(() -> new int[] {spec.uplink(from)})), path.isPresent(), epoch);
  }

  /** The links of a source's tree, each after the link that feeds it. */
  Link[] multicastTree(int source, Collection<Integer> members) {
    return linksOf(routes.multicastTree(source, members));
  }

  private Link[] linksOf(int[] ids) {
    Link[] found = new Link[ids.length];
    Arrays.setAll(found, hop -> links[ids[hop]]);
    return found;
  }

  private void apply(LinkUpdate update) {
    Link link = links[update.link()];
    link.up = update.up();
    link.remodel(update.model());
    if (!link.up) {
      link.busyUntil = clock.now();
    }
    traces.follow(link);
    epoch++;
  }

  private void converge(Duration time) {
    routes = Routes.at(spec, time);
    epoch++;
  }
}
