package io.edgebed.simulation;

import io.edgebed.network.LinkModel;

/** The links from one host to another, and what follows from them until the next link event. */
final class Route {
  /** What {@link #cross} gives for a packet that does not arrive. */
  static final long LOST = -1;

  final Link[] links;
  final SharedCapacity[] shares;

  /** The state of the network that it was made for. */
  final int epoch;

  /** Whether nothing gets through: a link is down or loses everything, or there is no path. */
  final boolean broken;

  final boolean lossy;
  final int mtu;

  /** The slowest link's rate. */
  final double rate;

  /** The slowest link's frame overhead. */
  final int overhead;

  private final boolean complete;
  private final boolean jittery;
  private final double emptyPacketNanos;
  private final double nanosPerByte;

  /** A route that is not complete ends at the router that knows no way on. */
  Route(Link[] links, boolean complete, int epoch) {
    this.links = links;
    this.complete = complete;
    this.epoch = epoch;
    shares = new SharedCapacity[links.length];
    boolean blocked = !complete;
    boolean anyLoss = false;
    boolean anyJitter = false;
    int smallestMtu = links.length == 0 ? LinkModel.IDEAL.mtu() : Integer.MAX_VALUE;
    double slowest = Link.UNLIMITED;
    int slowestOverhead = 0;
    double fixed = 0;
    double perByte = 0;
    for (int hop = 0; hop < links.length; hop++) {
      Link link = links[hop];
      shares[hop] = link.share;
      blocked |= !link.up || (link.lossy && link.model.meanLoss() == 1);
      anyLoss |= link.lossy;
      anyJitter |= !link.model.jitter().isZero();
      smallestMtu = Math.min(smallestMtu, link.model.mtu());
      if (link.rate < slowest) {
        slowest = link.rate;
        slowestOverhead = link.overhead;
      }
      fixed += link.delay + link.overhead / link.rate;
      perByte += 1 / link.rate;
    }
    broken = blocked;
    lossy = anyLoss;
    jittery = anyJitter;
    mtu = smallestMtu;
    rate = slowest;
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
      if (link.standing > 0) {
        nanos += link.standingDelay();
      }
    }
    return nanos;
  }

  /** Draws what jitter adds to one packet's trip. */
  long jitter() {
    long nanos = 0;
    for (int hop = 0; jittery && hop < links.length; hop++) {
      nanos += links[hop].jitter();
    }
    return nanos;
  }

  /** The link that holds a flow back. The route must have one. */
  Link bottleneck() {
    Link tightest = links[0];
    double least = Double.POSITIVE_INFINITY;
    for (Link link : links) {
      double allowed = Math.min(link.share.level, link.share.capacity);
      if (allowed < least) {
        least = allowed;
        tightest = link;
      }
    }
    return tightest;
  }

  /** Counts packets on every link. */
  void carry(long packets, long ipBytes) {
    for (Link link : links) {
      link.carry(packets, ipBytes);
    }
  }

  /** Counts one packet as far as it gets, and says whether it arrives. */
  boolean carryOne(int ipBytes) {
    for (Link link : links) {
      if (!link.up) {
        link.drop(Drop.LINK_DOWN, 1);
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
