package io.edgebed.simulation;

import io.edgebed.network.Aqm;
import io.edgebed.network.BurstLoss;
import io.edgebed.network.LinkModel;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One link direction. Rates are wire bytes a nanosecond, and times are nanoseconds. */
final class Link extends SharedCapacity {
  /** Stands in for no limit, so that sums of rates stay finite: 8 Pbit/s. */
  static final double UNLIMITED = 1e6;

  final int id;

  final Map<Drop, Long> drops = new EnumMap<>(Drop.class);
  long bytes;
  long packets;

  boolean up = true;
  LinkModel model;

  /** The mean, where the link follows a trace. */
  double rate;

  /** The rate at this moment. */
  double presentRate;

  long delay;
  int overhead;
  int mtu;
  long jitter;
  boolean lossy;

  /** Whether the wire loses every packet. */
  boolean blocked;

  /** The end of the window in which datagrams are being added up, and their wire bytes in it. */
  long datagramWindowEnd;

  double datagramBytes;

  /** Whether datagrams take a noticeable part of it. */
  boolean metered;

  /** Most links are never a bottleneck, and so never have one. */
  private @Nullable Backlog backlog;

  /** When the datagrams in the queue will all have been sent. */
  long busyUntil;

  private final Dice dice;
  private final Duration longestRoundTrip;
  private boolean inBadSpell;
  private long lastArrival;

  Link(int id, LinkModel model, Duration longestRoundTrip, long seed) {
    this.id = id;
    this.model = model;
    this.longestRoundTrip = longestRoundTrip;
    this.dice = new Dice(seed + id);

    remodel(model);
    capacity = rate;
  }

  void remodel(LinkModel changed) {
    model = changed;
    rate = Math.min(UNLIMITED, changed.meanBitsPerSecond() / 8e9);
    presentRate = rate;
    delay = changed.delay().toNanos();
    overhead = changed.overhead();
    lossy = changed.meanLoss() > 0;
    blocked = changed.meanLoss() == 1;
    mtu = changed.mtu();
    jitter = changed.jitter().toNanos();
    if (backlog != null) {
      backlog.remodel(changed, rate, longestRoundTrip);
    }
  }

  Backlog backlog() {
    if (backlog == null) {
      backlog = new Backlog(dice);
      backlog.remodel(model, rate, longestRoundTrip);
    }
    return backlog;
  }

  /** How long a packet waits behind the queue that TCP keeps. */
  double standingDelay() {
    return backlog == null || backlog.bytes == 0 ? 0 : backlog.delay();
  }

  void carry(long count, long ipBytes) {
    packets += count;
    bytes += ipBytes + count * overhead;
  }

  void drop(Drop cause, long count) {
    if (count > 0) {
      drops.merge(cause, count, Long::sum);
    }
  }

  /** Draws whether the queue that TCP fills drops a packet of no flight, and counts it if so. */
  boolean crowdsOut(int ipBytes) {
    boolean dropped = backlog != null && backlog.dropsLonePacket(ipBytes);
    if (dropped) {
      drop(model.aqm() instanceof Aqm.DropTail ? Drop.QUEUE_FULL : Drop.AQM, 1);
    }
    return dropped;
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
  long drawJitter() {
    return jitter == 0 ? 0 : Math.max(-delay, Math.round((2 * dice.next() - 1) * jitter));
  }

  /** When a datagram that has left the transmitter reaches the far end. */
  long arrivalOf(long sentAt) {
    long arrival = sentAt + delay + drawJitter();
    lastArrival = model.reorder() ? arrival : Math.max(lastArrival, arrival);
    return lastArrival;
  }
}
