package io.edgebed.simulation;

import io.edgebed.network.BurstLoss;
import io.edgebed.network.LinkModel;
import io.edgebed.network.QueueSize;
import java.util.EnumMap;
import java.util.Map;

/** One link direction. Rates are wire bytes a nanosecond, and times are nanoseconds. */
final class Link {
  /** Stands in for no limit, so that sums of rates stay finite: 8 Pbit/s. */
  static final double UNLIMITED = 1e6;

  final int id;
  final SharedCapacity share = new SharedCapacity();
  final Map<Drop, Long> drops = new EnumMap<>(Drop.class);
  long bytes;
  long packets;

  boolean up = true;
  LinkModel model;
  double rate;
  long delay;
  int overhead;
  boolean lossy;

  /** The wire bytes that the queue holds at most. */
  double buffer;

  /** The wire bytes that TCP keeps in the queue, or would if it had room. */
  double standing;

  /** When the datagrams in the queue will all have been sent. */
  long busyUntil;

  private final Dice dice;
  private final long longestRoundTrip;
  private boolean inBadSpell;
  private long lastArrival;

  Link(int id, LinkModel model, long longestRoundTrip, long seed) {
    this.id = id;
    this.model = model;
    this.longestRoundTrip = longestRoundTrip;
    this.dice = new Dice(seed + id);
    remodel(model);
    share.capacity = rate;
  }

  void remodel(LinkModel changed) {
    model = changed;
    rate = Math.min(UNLIMITED, changed.meanBitsPerSecond() / 8e9);
    delay = changed.delay().toNanos();
    overhead = changed.overhead();
    lossy = changed.meanLoss() > 0;
    buffer = bufferBytes(changed.queue());
  }

  void carry(long count, long ipBytes) {
    packets += count;
    bytes += ipBytes + count * overhead;
  }

  void drop(Drop cause, long count) {
    drops.merge(cause, count, Long::sum);
  }

  /** How long a packet waits behind the queue that TCP keeps. */
  double standingDelay() {
    return Math.min(standing, buffer) / rate;
  }

  /** Draws whether the wire loses the next packet, and counts it if so. */
  boolean losesPacket() {
    if (!lossy) {
      return false;
    }
    BurstLoss burst = model.burstLoss();
    if (burst != null) {
      inBadSpell ^= dice.chance(inBadSpell ? burst.leave() : burst.enter());
      if (dice.chance(inBadSpell ? burst.lossWhenBad() : burst.lossWhenGood())) {
        drop(Drop.BURST_LOSS, 1);
        return true;
      }
    }
    boolean lost = dice.chance(model.loss());
    if (lost) {
      drop(Drop.RANDOM_LOSS, 1);
    }
    return lost;
  }

  /** Draws what jitter adds to one packet's delay; never more than the delay is taken off. */
  long jitter() {
    long most = model.jitter().toNanos();
    return most == 0 ? 0 : Math.max(-delay, Math.round((2 * dice.next() - 1) * most));
  }

  /** When a datagram that has left the transmitter reaches the far end. */
  long arrivalOf(long sentAt) {
    long arrival = sentAt + delay + jitter();
    lastArrival = model.reorder() ? arrival : Math.max(lastArrival, arrival);
    return lastArrival;
  }

  private double bufferBytes(QueueSize size) {
    double frame = model.mtu() + overhead;
    if (size instanceof QueueSize.Bytes limit) {
      return limit.size().bytes() * frame / model.mtu();
    } else if (size instanceof QueueSize.Packets limit) {
      return limit.count() * frame;
    } else if (size instanceof QueueSize.Time limit) {
      return rate * limit.time().toNanos();
    }
    return Math.max(64 * frame, rate * longestRoundTrip);
  }
}
