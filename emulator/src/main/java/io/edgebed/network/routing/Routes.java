package io.edgebed.network.routing;

import io.edgebed.network.LinkDirection;
import io.edgebed.network.LinkModel;
import io.edgebed.network.LinkUpdate;
import io.edgebed.network.NetworkSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The paths that packets take while a given set of links is up. Paths are lists of link direction
 * ids. They are worked out on demand and cached within a fixed budget, so memory does not grow with
 * the square of the routers. One instance serves one thread.
 */
public final class Routes {
  private final NetworkSpec spec;
  private final BitSet down;
  private final RouterGraph graph;
  private final DistanceCache towards;
  private final DistanceCache awayFrom;
  private final int[] scratch;

  private Routes(NetworkSpec spec, List<LinkModel> models, BitSet down) {
    this.spec = spec;
    this.down = down;
    graph = new RouterGraph(spec, models, down);
    towards = new DistanceCache(graph.routers, (table, root) -> graph.distancesTo(root, table));
    awayFrom = new DistanceCache(graph.routers, (table, root) -> graph.distancesFrom(root, table));
    scratch = new int[graph.routers + 1];
  }

  /** The routes before any event. */
  public static Routes of(NetworkSpec spec) {
    return of(spec, new BitSet());
  }

  /** The routes that avoid the link directions whose ids are set. */
  public static Routes of(NetworkSpec spec, BitSet down) {
    return new Routes(spec, initialModels(spec), (BitSet) down.clone());
  }

  /** The routes in use at a time: they know of the events that are a convergence delay old. */
  public static Routes at(NetworkSpec spec, Duration time) {
    List<LinkModel> models = initialModels(spec);
    BitSet down = new BitSet();
    for (LinkUpdate update : spec.updates()) {
      if (update.time().plus(spec.convergence()).compareTo(time) <= 0) {
        models.set(update.link(), update.model());
        down.set(update.link(), !update.up());
      }
    }
    return new Routes(spec, models, down);
  }

  private static List<LinkModel> initialModels(NetworkSpec spec) {
    List<LinkModel> models = new ArrayList<>(spec.links().size());
    spec.links().forEach(link -> models.add(link.model()));
    return models;
  }

  /** The hash by which the packet loop spreads a flow over paths of equal cost. */
  public static int flowHash(
      int source, int destination, int protocol, int sourcePort, int destinationPort) {
    long addresses = (long) source << 32 | Integer.toUnsignedLong(destination);
    long rest = (long) protocol << 32 | (long) sourcePort << 16 | destinationPort;
    return (int) mix(mix(addresses) + rest);
  }

  /** The path between two hosts, access links included; empty if there is none. */
  public Optional<int[]> betweenHosts(int from, int to, int flowHash) {
    return betweenNodes(graph.routers + from, graph.routers + to, flowHash);
  }

  /** Whether every flow between two hosts takes the same path, or none, whatever its hash. */
  public boolean hasOnePath(int from, int to) {
    int last = spec.routerOf(to);
    long[] distance = towards.get(last);
    int router = spec.routerOf(from);
    while (spec.ecmp() && router != last && distance[router] != RouterGraph.UNREACHABLE) {
      int chosen = nextLink(router, distance, 0);
      for (int i = graph.firstOut[router]; i < graph.firstOut[router + 1]; i++) {
        int link = graph.out[i];
        if (link != chosen && isTight(link, distance[router], distance[graph.head[link]])) {
          return false;
        }
      }
      router = graph.head[chosen];
    }
    return true;
  }

  /** The path between two routers; empty if there is none. */
  public Optional<int[]> betweenRouters(int from, int to, int flowHash) {
    return betweenNodes(from, to, flowHash);
  }

  /**
   * The path between two nodes, numbered as in {@link LinkDirection#fromNode()}. Each router picks
   * among its best next links by the flow's hash, or without ECMP takes the lowest id. From a node
   * to itself the path has no links.
   */
  public Optional<int[]> betweenNodes(int from, int to, int flowHash) {
    if (from == to) {
      return Optional.of(new int[0]);
    }
    int uplink = from < graph.routers ? -1 : spec.uplink(from - graph.routers);
    int downlink = to < graph.routers ? -1 : spec.downlink(to - graph.routers);
    int router = uplink < 0 ? from : spec.routerOf(from - graph.routers);
    int last = downlink < 0 ? to : spec.routerOf(to - graph.routers);
    long[] distance = towards.get(last);
    if (distance[router] == RouterGraph.UNREACHABLE
        || (uplink >= 0 && down.get(uplink))
        || (downlink >= 0 && down.get(downlink))) {
      return Optional.empty();
    }
    int length = 0;
    if (uplink >= 0) {
      scratch[length++] = uplink;
    }
    while (router != last) {
      int link = nextLink(router, distance, flowHash);
      scratch[length++] = link;
      router = graph.head[link];
    }
    if (downlink >= 0) {
      scratch[length++] = downlink;
    }
    return Optional.of(Arrays.copyOf(scratch, length));
  }

  /**
   * The shortest-path tree from a host to the member hosts that it can reach. Each link comes once,
   * after the link that feeds it. Ties go to the lowest link id, so a branch does not depend on who
   * else is a member. The source itself is no member: its own kernel loops its packets back.
   */
  public int[] multicastTree(int source, Collection<Integer> members) {
    int root = spec.routerOf(source);
    long[] distance = awayFrom.get(root);
    IntStream.Builder tree = IntStream.builder().add(spec.uplink(source));
    BitSet reached = new BitSet();
    reached.set(root);
    for (int member : new TreeSet<>(members)) {
      int router = spec.routerOf(member);
      if (member == source
          || distance[router] == RouterGraph.UNREACHABLE
          || down.get(spec.downlink(member))) {
        continue;
      }
      int length = 0;
      while (!reached.get(router)) {
        reached.set(router);
        int link = feedingLink(router, distance);
        scratch[length++] = link;
        router = graph.head[link ^ 1];
      }
      while (length > 0) {
        tree.add(scratch[--length]);
      }
      tree.add(spec.downlink(member));
    }
    int[] links = tree.build().toArray();
    return links.length == 1 || down.get(spec.uplink(source)) ? new int[0] : links;
  }

  /**
   * About the longest round trip between two hosts, by a double sweep: from the first host to the
   * farthest, and from there to the farthest again. Where routes follow delay, that is at least
   * half of the true figure, and usually all of it.
   */
  public Duration longestRoundTrip() {
    long longest = 0;
    int end = 0;
    for (int sweep = 0; sweep < 2; sweep++) {
      int start = end;
      for (int host = 0; host < spec.hosts().size(); host++) {
        long trip = betweenHosts(host, start, 0).map(this::thereAndBack).orElse(0L);
        if (trip > longest) {
          longest = trip;
          end = host;
        }
      }
    }
    return Duration.ofNanos(longest);
  }

  /** The memory that cached distances take. */
  long cachedBytes() {
    return towards.bytes() + awayFrom.bytes();
  }

  private long thereAndBack(int[] path) {
    long nanos = 0;
    for (int link : path) {
      nanos += spec.links().get(link).model().delay().toNanos();
      nanos += spec.links().get(link ^ 1).model().delay().toNanos();
    }
    return nanos;
  }

  private int nextLink(int router, long[] distance, int flowHash) {
    // Highest random weight: a flow keeps its link when another of the best ones goes down, and
    // routers along a path choose independently.
    int chosen = -1;
    long highest = 0;
    for (int i = graph.firstOut[router]; i < graph.firstOut[router + 1]; i++) {
      int link = graph.out[i];
      if (isTight(link, distance[router], distance[graph.head[link]])) {
        if (!spec.ecmp()) {
          return link;
        }
        long draw = mix((long) flowHash << 32 | link);
        if (chosen < 0 || draw > highest) {
          chosen = link;
          highest = draw;
        }
      }
    }
    return chosen;
  }

  private int feedingLink(int router, long[] distance) {
    int i = graph.firstOut[router];
    while (!isTight(graph.out[i] ^ 1, distance[router], distance[graph.head[graph.out[i]]])) {
      i++;
    }
    return graph.out[i] ^ 1;
  }

  private boolean isTight(int link, long farther, long nearer) {
    return graph.cost[link] > 0 && farther - graph.cost[link] == nearer;
  }

  /** Spreads every bit of the input over the output, as SplitMix64's last step does. */
  private static long mix(long value) {
    long bits = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
    return bits ^ bits >>> 31;
  }
}
