package io.edgebed.simulation;

import io.edgebed.network.Aqm;
import io.edgebed.network.LinkModel;
import io.edgebed.network.QueueSize;

/**
 * The bytes that TCP keeps in one link's queue, and what the queue does about them. A stream keeps
 * there whatever it has in flight beyond what its path holds. Bytes are as on the wire.
 */
final class Backlog {
  /** The share of dropped packets is an average over about this many. */
  private static final double REMEMBERED_PACKETS = 1000;

  /** The least that an automatic queue holds. */
  private static final int AUTO_PACKETS = 64;

  /** What the queue holds at most. */
  double capacity;

  double bytes;

  private final Dice dice;
  private LinkModel model = LinkModel.IDEAL;
  private double rate;
  private double frame;
  private double dropShare;
  private long nextCoDelSignal = -1;
  private int coDelSignals;

  Backlog(Dice dice) {
    this.dice = dice;
  }

  void remodel(LinkModel changed, double bytesPerNano, long longestRoundTrip) {
    model = changed;
    rate = bytesPerNano;
    frame = model.mtu() + model.overhead();
    if (model.queue() instanceof QueueSize.Bytes limit) {
      capacity = limit.size().bytes() * frame / model.mtu();
    } else if (model.queue() instanceof QueueSize.Packets limit) {
      capacity = limit.count() * frame;
    } else if (model.queue() instanceof QueueSize.Time limit) {
      capacity = rate * limit.time().toNanos();
    } else {
      capacity = Math.max(AUTO_PACKETS * frame, rate * longestRoundTrip);
    }
  }

  /** How long a packet waits behind it. */
  double delay() {
    return Math.min(bytes, capacity) / rate;
  }

  /** How many segments of a burst find no room. One is sent at once, and so needs none. */
  int cutOff(double burstBytes) {
    return (int) Math.max(0, Math.ceil((burstBytes - Math.max(0, capacity - bytes)) / frame - 1));
  }

  /** Draws a flight's part of what the streams together keep in flight beyond what fits. */
  int overflow(int segments, double roundTrip) {
    double excess = bytes - capacity;
    return excess <= 0 ? 0 : (int) (segments * excess / (excess + rate * roundTrip) + dice.next());
  }

  /** How many of a flight's segments RED or CoDel drops or marks. */
  int earlySignals(int segments, long now) {
    if (model.aqm() instanceof Aqm.Red red) {
      double excess = (bytes / Math.max(1, capacity) - red.min()) / (red.max() - red.min());
      // Between the thresholds, RED spaces its signals evenly, which doubles their frequency.
      double each = excess <= 1 ? 2 * excess * red.probability() : 1;
      return excess <= 0 ? 0 : Math.min(segments, (int) (segments * each + dice.next()));
    }
    return model.aqm() instanceof Aqm.CoDel coDel ? coDelSignals(coDel, segments, now) : 0;
  }

  /** Notes what became of a flight, so that other packets can fare alike. */
  void offered(int segments, int dropped) {
    if (dropped > 0 || dropShare > 0) {
      dropShare += (dropped - segments * dropShare) / (REMEMBERED_PACKETS + segments);
    }
  }

  /**
   * Draws whether a packet of no flight is dropped. A small one fits where a full one would not.
   */
  boolean dropsLonePacket(int ipBytes) {
    return dropShare > 0
        && bytes > 0
        && dice.chance(
            model.queue() instanceof QueueSize.Packets
                ? dropShare
                : dropShare * ipBytes / model.mtu());
  }

  /** RFC 8289: signals start after an interval above the target, and come ever more often. */
  private int coDelSignals(Aqm.CoDel coDel, int segments, long now) {
    long interval = coDel.interval().toNanos();
    if (delay() < coDel.target().toNanos()) {
      nextCoDelSignal = -1;
      coDelSignals /= 2;
      return 0;
    }
    if (nextCoDelSignal < 0) {
      nextCoDelSignal = now + interval;
    }
    int signals = 0;
    while (nextCoDelSignal <= now && signals < segments) {
      signals++;
      nextCoDelSignal += Math.round(interval / Math.sqrt(++coDelSignals));
    }
    return signals;
  }
}
