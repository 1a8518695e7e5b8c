package io.edgebed.simulation;

import io.edgebed.network.Aqm;
import io.edgebed.network.LinkModel;
import io.edgebed.network.QueueSize;
import java.time.Duration;

/**
 * The bytes that TCP keeps in one link's queue, and what the queue does about them. A stream keeps
 * there whatever it has in flight beyond what its path holds. Bytes are as on the wire.
 */
final class Backlog {
  /** The share of dropped packets is an average over about this many. */
  private static final double REMEMBERED_PACKETS = 1000;

  /** What one packet counts for in RED's average. */
  private static final double RED_WEIGHT = 0.002;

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
  private double averageFilling;
  private long averagedAt;

  Backlog(Dice dice) {
    this.dice = dice;
  }

  void remodel(LinkModel changed, double bytesPerNano, Duration longestRoundTrip) {
    model = changed;
    rate = bytesPerNano;
    frame = model.mtu() + model.overhead();
    if (model.queue() instanceof QueueSize.Bytes limit) {
      capacity = limit.size().bytes() * frame / model.mtu();
    } else if (model.queue() instanceof QueueSize.Packets limit) {
      capacity = limit.count() * frame;
    } else if (model.queue() instanceof QueueSize.Time limit) {
      capacity = limit.wireBytes(model);
    } else {
      capacity = QueueSize.Auto.wireBytes(model, longestRoundTrip);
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
      return redSignals(red, segments, now);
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

  /**
   * Floyd and Jacobson (1993), in the gentle variant. Even spacing doubles the signals' frequency.
   */
  private int redSignals(Aqm.Red red, int segments, long now) {
    double packets = (now - averagedAt) * rate / frame;
    averagedAt = now;
    double filling = Math.min(1, bytes / Math.max(1, capacity));
    averageFilling = filling + (averageFilling - filling) * StrictMath.exp(-RED_WEIGHT * packets);
    double chance =
        averageFilling < red.max()
            ? red.probability() * (averageFilling - red.min()) / (red.max() - red.min())
            : red.probability()
                + (1 - red.probability()) * (averageFilling - red.max()) / red.max();
    return chance <= 0 ? 0 : (int) Math.min(segments, 2 * chance * segments + dice.next());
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
