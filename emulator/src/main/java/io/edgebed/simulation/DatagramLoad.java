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
  private final long[] windowEnds;
  private final double[] windowBytes;
  private final double[] rates;
  private final boolean[] metered;

  DatagramLoad(VirtualClock clock, FairShare sharing, int links) {
    this.clock = clock;
    this.sharing = sharing;
    windowEnds = new long[links];
    windowBytes = new double[links];
    rates = new double[links];
    metered = new boolean[links];
  }

  void add(Link link, int wireBytes) {
    int id = link.id;
    if (!metered[id] && clock.now() >= windowEnds[id]) {
      windowEnds[id] = clock.now() + WINDOW_NANOS;
      windowBytes[id] = 0;
    }
    windowBytes[id] += wireBytes;
    if (!metered[id] && isNoticeable(link)) {
      metered[id] = true;
      clock.at(windowEnds[id], () -> closeWindow(link));
    }
  }

  /** Gives the flows what the link's present rate leaves. */
  void leaveRestToFlows(Link link) {
    sharing.resize(link.share, Math.max(link.presentRate - rates[link.id], NOTICEABLE * link.rate));
  }

  private boolean isNoticeable(Link link) {
    return windowBytes[link.id] > NOTICEABLE * link.rate * WINDOW_NANOS;
  }

  private void closeWindow(Link link) {
    int id = link.id;
    metered[id] = isNoticeable(link);
    rates[id] = metered[id] ? windowBytes[id] / WINDOW_NANOS : 0;
    windowBytes[id] = 0;
    leaveRestToFlows(link);
    if (metered[id]) {
      clock.after(WINDOW_NANOS, () -> closeWindow(link));
    }
  }
}
