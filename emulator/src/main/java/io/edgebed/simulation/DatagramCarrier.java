package io.edgebed.simulation;

import io.edgebed.network.LinkDirection;
import io.edgebed.network.routing.Routes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Carries datagrams hop by hop, through each link's queue, transmitter and wire. */
final class DatagramCarrier {
  private static final int UDP = 17;

  /** Takes the datagrams that reach a host. */
  interface Receiver {
    void receive(int host, Datagram datagram);
  }

  /** A link of a multicast tree, with the links that it feeds. */
  private record Branch(Link link, int host, List<Branch> next) {}

  /** One group's members, and its trees by source. */
  private static final class Group {
    final SortedMap<Integer, Integer> portsByHost = new TreeMap<>();
    final Map<Integer, List<Branch>> trees = new HashMap<>();
    int epoch;
  }

  private final Fabric fabric;
  private final VirtualClock clock;
  private final Receiver receiver;
  private final Map<Integer, Group> groups = new HashMap<>();

  DatagramCarrier(Fabric fabric, Receiver receiver) {
    this.fabric = fabric;
    this.clock = fabric.clock;
    this.receiver = receiver;
  }

  /** Adds one of a host's ports to a group. */
  void join(int address, int host) {
    Group group = groups.computeIfAbsent(address, unused -> new Group());
    if (group.portsByHost.merge(host, 1, Integer::sum) == 1) {
      group.trees.clear();
    }
  }

  void leave(int address, int host) {
    Group group = Objects.requireNonNull(groups.get(address));
    if (group.portsByHost.merge(host, -1, Integer::sum) == 0) {
      group.portsByHost.remove(host);
      group.trees.clear();
    }
  }

  void unicast(int from, int to, int ttl, Datagram datagram) {
    int hash =
        Routes.flowHash(
            datagram.fromAddress(),
            datagram.toAddress(),
            UDP,
            datagram.fromPort(),
            datagram.toPort());
    new Trip(fabric.route(from, to, hash), to, ttl, datagram).start();
  }

  void multicast(int from, Datagram datagram) {
    Group group = groups.get(datagram.toAddress());
    if (group == null) {
      return;
    }
    if (group.epoch != fabric.epoch()) {
      group.epoch = fabric.epoch();
      group.trees.clear();
    }
    if (group.portsByHost.containsKey(from)) {
      clock.after(0, () -> receiver.receive(from, datagram));
    }
    forward(group.trees.computeIfAbsent(from, source -> tree(source, group)), datagram);
  }

  private List<Branch> tree(int source, Group group) {
    int routers = fabric.spec.routers().size();
    List<Branch> root = new ArrayList<>();
    Map<Integer, List<Branch>> leaving = new HashMap<>(Map.of(routers + source, root));
    for (Link link : fabric.multicastTree(source, group.portsByHost.keySet())) {
      LinkDirection ends = fabric.spec.links().get(link.id);
      var branch = new Branch(link, ends.toNode() - routers, new ArrayList<>());
      Objects.requireNonNull(leaving.get(ends.fromNode())).add(branch);
      leaving.put(ends.toNode(), branch.next);
    }
    return root;
  }

  private void forward(List<Branch> branches, Datagram datagram) {
    for (Branch branch : branches) {
      long arrival = transmit(branch.link, datagram);
      if (arrival != Route.LOST) {
        clock.set(new Copy(branch, datagram), arrival);
      }
    }
  }

  /** Offers a datagram to a link now, and gives when it reaches the far end, if it does. */
  private long transmit(Link link, Datagram datagram) {
    int fragments = datagram.fragments(link.mtu);
    int ipBytes = datagram.ipBytes(fragments);
    int wireBytes = ipBytes + fragments * link.overhead;
    long start = Math.max(clock.now(), link.busyUntil);
    if (!link.up
        || (start > clock.now() && (start - clock.now()) * link.rate > link.backlog().capacity)) {
      link.drop(link.up ? Drop.QUEUE_FULL : Drop.LINK_DOWN, fragments);
      return Route.LOST;
    }
    if (link.crowdsOut(ipBytes)) {
      return Route.LOST;
    }
    link.busyUntil = start + Math.round(wireBytes / link.rate);
    link.carry(fragments, ipBytes);
    fabric.datagramLoad.add(link, wireBytes);
    boolean lost = false;
    for (int i = 0; i < fragments; i++) {
      lost |= link.losesPacket();
    }
    return lost ? Route.LOST : link.arrivalOf(link.busyUntil + Math.round(link.standingDelay()));
  }

  /** A unicast datagram on its way. */
  private final class Trip extends Event {
    private final Route route;
    private final int destination;
    private final int ttl;
    private final Datagram datagram;
    private int hop;

    Trip(Route route, int destination, int ttl, Datagram datagram) {
      this.route = route;
      this.destination = destination;
      this.ttl = ttl;
      this.datagram = datagram;
    }

    /** Where datagrams are too few to queue behind each other, the whole trip is one step. */
    void start() {
      int ipBytes = datagram.ipBytes(1);
      boolean plain =
          !route.broken && !route.jittery && ipBytes <= route.mtu && route.links.length <= ttl;
      if (!plain || !fabric.datagramLoad.addIfQuiet(route, ipBytes)) {
        clock.set(this, clock.now());
        return;
      }
      long trip = route.cross(ipBytes);
      if (trip != Route.LOST) {
        hop = route.links.length;
        route.lastArrival = Math.max(route.lastArrival, clock.now() + trip);
        clock.set(this, route.lastArrival);
      }
    }

    @Override
    void fire() {
      if (hop > 0 && !route.links[hop - 1].up) {
        route.links[hop - 1].drop(Drop.LINK_DOWN, 1);
      } else if (hop == route.links.length) {
        // Only a route that ends at the first router, for want of a way on, has one link.
        if (hop == 1) {
          route.links[0].drop(Drop.NO_ROUTE, 1);
        } else {
          receiver.receive(destination, datagram);
        }
      } else if (hop == ttl) {
        route.links[hop - 1].drop(Drop.TTL_EXPIRED, 1);
      } else {
        long arrival = transmit(route.links[hop++], datagram);
        if (arrival != Route.LOST) {
          clock.set(this, arrival);
        }
      }
    }
  }

  /** A multicast datagram on one link. */
  private final class Copy extends Event {
    private final Branch branch;
    private final Datagram datagram;

    Copy(Branch branch, Datagram datagram) {
      this.branch = branch;
      this.datagram = datagram;
    }

    @Override
    void fire() {
      if (!branch.link.up) {
        branch.link.drop(Drop.LINK_DOWN, 1);
      } else if (branch.host >= 0) {
        receiver.receive(branch.host, datagram);
      } else {
        forward(branch.next, datagram);
      }
    }
  }
}
