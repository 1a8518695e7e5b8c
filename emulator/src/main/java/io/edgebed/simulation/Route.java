package io.edgebed.simulation;

import io.edgebed.network.LinkModel;

/** The links from one host to another, and what follows from them until the next link event. */
final class Route {
  /** What {@link #cross} gives for a packet that does not arrive. */
  static final long LOST = -1;

  final Link[] links;

  /** The state of the network that it was made for. */
  final int epoch;

  /** Whether nothing gets through: a link is down or loses everything, or there is no path. */
  final boolean broken;

  final boolean lossy;
  final boolean jittery;
  final int mtu;

  /** The slowest link's rate. */
  final double rate;

  /** The most that a flow can ever get, which is more where a link follows a trace. */
  final double peakRate;

  /** The slowest link's frame overhead. */
  final int overhead;

  /** When the last datagram that crossed it in one step arrives. */
  long lastArrival;

  private final boolean complete;

  private final double emptyPacketNanos;
  private final double nanosPerByte;

  /** A route that is not complete ends at the router that knows no way on. */
  Route(Link[] links, boolean complete, int epoch) {
    this.links = links;
    this.complete = complete;
    this.epoch = epoch;

    boolean blocked = !complete;
    boolean anyLoss = false;
    boolean anyJitter = false;
    int smallestMtu = links.length == 0 ? LinkModel.IDEAL.mtu() : Integer.MAX_VALUE;
    double slowest = Link.UNLIMITED;
    double slowestFixed = Link.UNLIMITED;
    int slowestOverhead = 0;
    double fixed = 0;
    double perByte = 0;
    for (int hop = 0; hop < links.length; hop++) {
      Link link = links[hop];

      blocked |= !link.up || link.blocked;
      anyLoss |= link.lossy;
      anyJitter |= link.jitter > 0;
      smallestMtu = Math.min(smallestMtu, link.mtu);
      if (link.rate < slowest) {
        slowest = link.rate;
        slowestOverhead = link.overhead;
      }
      if (link.model.trace() == null) {
        slowestFixed = Math.min(slowestFixed, link.rate);
      }
      fixed += link.delay + link.overhead / link.rate;
      perByte += 1 / link.rate;
    }
    broken = blocked;
    lossy = anyLoss;
    jittery = anyJitter;
    mtu = smallestMtu;
    rate = slowest;
    peakRate = slowestFixed;
    overhead = slowestOverhead;
    emptyPacketNanos = fixed;
    nanosPerByte = perByte;
  }

  /** How long one packet takes through empty queues: each link stores it, then forwards it. */
  double latency(int ipBytes) {
    return emptyPacketNanos + ipBytes * nanosPerByte;
  }

  /** How long a packet waits in the queues that TCP keeps. */
  double standingDelay() {
    double nanos = 0;
    for (Link link : links) {
      nanos += link.standingDelay();
    }
    return nanos;
  }

  /** Draws what jitter adds to one packet's trip. */
  long jitter() {
    long nanos = 0;
    for (int hop = 0; jittery && hop < links.length; hop++) {
      nanos += links[hop].drawJitter();
    }
    return nanos;
  }

  /** The hop that holds a flow back. The route must have a link. */
  int bottleneck() {
    int tightest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int hop = 0; hop < links.length; hop++) {
      double allowed = Math.min(links[hop].level, links[hop].capacity);
      if (allowed < least) {
        least = allowed;
        tightest = hop;
      }
    }
    return tightest;
  }

  /** The fastest that one sender's packets can reach a hop. */
  double rateBefore(int hop) {
    double slowest = Double.POSITIVE_INFINITY;
    for (int earlier = 0; earlier < hop; earlier++) {
      slowest = Math.min(slowest, links[earlier].rate);
    }
    return slowest;
  }

  /** Counts packets on every link. */
  void carry(long packets, long ipBytes) {
    for (Link link : links) {
      link.carry(packets, ipBytes);
    }
  }

  /** Counts packets of one size that are dropped at a hop. */
  void carryBefore(int hop, int packets, int ipBytesEach) {
    for (int earlier = 0; packets > 0 && earlier < hop; earlier++) {
      links[earlier].carry(packets, (long) packets * ipBytesEach);
    }
  }

  /** Counts packets of one size whose loss would do no harm, such as acknowledgements. */
  void carryAll(int packets, int ipBytesEach) {
    if (lossy) {
      for (int i = 0; i < packets; i++) {
        carrySegment(ipBytesEach);
      }
    } else {
      carry(packets, (long) packets * ipBytesEach);
    }
  }

  /** Counts one packet that the queues let in, as far as it gets, and says whether it arrives. */
  boolean carrySegment(int ipBytes) {
    for (Link link : links) {
      link.carry(1, ipBytes);
      if (link.losesPacket()) {
        return false;
      }
    }
    return true;
  }

  /** Counts one lone packet as far as it gets, and says whether it arrives. */
  boolean carryOne(int ipBytes) {
    for (Link link : links) {
      if (!link.up) {
        link.drop(Drop.LINK_DOWN, 1);
        return false;
      }
      if (link.crowdsOut(ipBytes)) {
        return false;
      }
      link.carry(1, ipBytes);
      if (link.losesPacket()) {
        return false;
      }
    }
    if (!complete) {
      links[0].drop(Drop.NO_ROUTE, 1);
    }
    return complete;
  }

  /** Sends one lone packet, and gives how long it takes, or {@link #LOST}. */
  long cross(int ipBytes) {
    return carryOne(ipBytes) ? Math.round(latency(ipBytes) + standingDelay()) + jitter() : LOST;
  }
}
