package io.edgebed.network.live;

import io.edgebed.network.Addresses;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import io.edgebed.network.statistics.DropCause;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each flow its path or tree, by the routes and the group members of the moment. */
final class Forwarding {
  /** Working out routes ahead spares a flow's first packet the wait; more would not stay cached. */
  private static final int PREPARED_ROUTER_PAIRS = 2_000_000;

  final Memberships memberships = new Memberships();

  private final NetworkSpec spec;
  private final Link[] links;
  private final int routers;
  private final Map<Integer, Integer> hostByAddress = new HashMap<>();
  private Routes routes;
  private long routesVersion;

  Forwarding(NetworkSpec spec, Routes routes, Link[] links) {
    this.spec = spec;
    this.routes = routes;
    this.links = links;
    routers = spec.routers().size();
    for (int host = 0; host < spec.hosts().size(); host++) {
      hostByAddress.put(spec.hosts().get(host).address(), host);
      if (host < PREPARED_ROUTER_PAIRS / routers) {
        routes.betweenNodes(spec.routerOf(host), routers + host, 0);
      }
    }
  }

  void use(Routes converged) {
    routes = converged;
    routesVersion++;
  }

  /** The flow's first hop. Only a flow that starts at a router can have none. */
  @Nullable Hop pathOf(Flow flow) {
    boolean multicast = Addresses.isMulticast(flow.destination);
    long version = routesVersion << 32 | (multicast ? memberships.version(flow.destination) : 0);
    if (flow.pathVersion != version) {
      flow.pathVersion = version;
      flow.path = multicast && flow.node >= routers ? tree(flow) : path(flow);
    }
    return flow.path;
  }

  private @Nullable Hop path(Flow flow) {
    if (flow.protocol == Ipv4.IGMP) {
      return toOwnRouter(flow, null);
    }
    int target = nodeAt(flow.destination);
    int[] ids = target < 0 ? null : routes.betweenNodes(flow.node, target, flow.hash).orElse(null);
    if (ids == null || ids.length == 0) {
      return flow.node < routers ? null : toOwnRouter(flow, DropCause.NO_ROUTE);
    }
    var first = new Hop(links[ids[ids.length - 1]]);
    for (int i = ids.length - 2; i >= 0; i--) {
      var earlier = new Hop(links[ids[i]]);
      earlier.feed(first);
      first = earlier;
    }
    return first;
  }

  private Hop tree(Flow flow) {
    // Routers never forward 224.0.0.0/24.
    if (flow.protocol == Ipv4.IGMP || flow.destination >>> 8 == 0xe00000) {
      return toOwnRouter(flow, null);
    }
    int[] ids =
        routes.multicastTree(
            flow.node - routers, memberships.members(flow.destination, flow.source));
    if (ids.length == 0) {
      return toOwnRouter(flow, DropCause.NO_MEMBERS);
    }
    Map<Integer, Hop> into = new HashMap<>();
    for (int id : ids) {
      into.put(links[id].toNode, new Hop(links[id]));
    }
    for (int i = ids.length - 1; i > 0; i--) {
      Link link = links[ids[i]];
      Objects.requireNonNull(into.get(link.fromNode))
          .feed(Objects.requireNonNull(into.get(link.toNode)));
    }
    return Objects.requireNonNull(into.get(links[ids[0]].toNode));
  }

  private Hop toOwnRouter(Flow flow, @Nullable DropCause deadEnd) {
    var hop = new Hop(links[spec.uplink(flow.node - routers)]);
    hop.deadEnd = deadEnd;
    return hop;
  }

  private int nodeAt(int address) {
    Integer host = hostByAddress.get(address);
    if (host != null) {
      return routers + host;
    }
    int router = address - Addresses.ofRouter(0);
    return router >= 0 && router < routers ? router : -1;
  }
}
