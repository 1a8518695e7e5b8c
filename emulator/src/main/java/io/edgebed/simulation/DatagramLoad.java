package io.edgebed.simulation;

/**
 * Takes what datagram streams use of a link away from TCP. They do not yield to congestion, so TCP
 * shares the rest. A link is metered only while datagrams take a noticeable part of it.
 */
final class DatagramLoad {
  private static final long WINDOW_NANOS = 50_000_000;

  /** The part of a link below which datagrams are ignored, and which TCP always keeps. */
  private static final double NOTICEABLE = 0.01;

  private final VirtualClock clock;
  private final FairShare sharing;
  private final double[] rates;

  DatagramLoad(VirtualClock clock, FairShare sharing, int links) {
    this.clock = clock;
    this.sharing = sharing;
    rates = new double[links];
  }

  /** Counts a datagram on a whole route, unless it would make or meet a noticeable load there. */
  boolean addIfQuiet(Route route, int ipBytes) {
    for (Link link : route.links) {
      startWindowIfDue(link);
      if (link.metered || isNoticeable(link, ipBytes + link.overhead)) {
        return false;
      }
    }
    for (Link link : route.links) {
      link.datagramBytes += ipBytes + link.overhead;
    }
    return true;
  }

  void add(Link link, int wireBytes) {
    startWindowIfDue(link);
    link.datagramBytes += wireBytes;
    if (!link.metered && isNoticeable(link, 0)) {
      link.metered = true;
      clock.at(link.datagramWindowEnd, () -> closeWindow(link));
    }
  }

  /** Gives the flows what the link's present rate leaves. */
  void leaveRestToFlows(Link link) {
    sharing.resize(link, Math.max(link.presentRate - rates[link.id], NOTICEABLE * link.rate));
  }

  private void startWindowIfDue(Link link) {
    if (!link.metered && clock.now() >= link.datagramWindowEnd) {
      link.datagramWindowEnd = clock.now() + WINDOW_NANOS;
      link.datagramBytes = 0;
    }
  }

  private boolean isNoticeable(Link link, double moreBytes) {
    return link.datagramBytes + moreBytes > NOTICEABLE * link.rate * WINDOW_NANOS;
  }

  private void closeWindow(Link link) {
    int id = link.id;
    link.metered = isNoticeable(link, 0);
    rates[id] = link.metered ? link.datagramBytes / WINDOW_NANOS : 0;
    link.datagramBytes = 0;
    leaveRestToFlows(link);
    if (link.metered) {
      clock.after(WINDOW_NANOS, () -> closeWindow(link));
    }
  }
}
