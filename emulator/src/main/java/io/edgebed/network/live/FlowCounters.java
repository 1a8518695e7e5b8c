package io.edgebed.network.live;

import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.Drops;
import io.edgebed.network.statistics.FlowStatistics;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The running sums behind {@link FlowStatistics}. */
final class FlowCounters {
  private long sentPackets;
  private long sentBytes;
  private long receivedPackets;
  private long receivedBytes;
  private long timesForwarded;
  private long delaySum;
  private long minDelay;
  private long maxDelay;
  private long lastDelay;
  private long jitterSum;
  private long firstSent;
  private long lastSent;
  private long firstReceived;
  private long lastReceived;
  private long @Nullable [] drops;

  void sent(Packet packet) {
    if (sentPackets == 0) {
      firstSent = packet.sentAt;
    }
    lastSent = packet.sentAt;
    sentPackets += packet.segments;
    sentBytes += packet.ipBytes();
  }

  void received(Packet packet) {
    long least = packet.head - packet.sentAt;
    long most = packet.tail - packet.sentAt;
    if (receivedPackets == 0) {
      firstReceived = packet.head;
      minDelay = least;
      lastDelay = least;
    }
    lastReceived = packet.tail;
    receivedPackets += packet.segments;
    receivedBytes += packet.ipBytes();
    timesForwarded += (long) packet.segments * packet.routersPassed;
    delaySum += packet.segments * (least + most) / 2;
    minDelay = Math.min(minDelay, least);
    maxDelay = Math.max(maxDelay, most);
    jitterSum += Math.abs(least - lastDelay) + most - least;
    lastDelay = most;
  }

  void dropped(DropCause cause, int packets) {
    if (drops == null) {
      drops = new long[Ledger.CAUSES.size()];
    }
    drops[Ledger.slot(cause)] += packets;
  }

  FlowCounters copy() {
    var copy = new FlowCounters();
    copy.sentPackets = sentPackets;
    copy.sentBytes = sentBytes;
    copy.receivedPackets = receivedPackets;
    copy.receivedBytes = receivedBytes;
    copy.timesForwarded = timesForwarded;
    copy.delaySum = delaySum;
    copy.minDelay = minDelay;
    copy.maxDelay = maxDelay;
    copy.jitterSum = jitterSum;
    copy.firstSent = firstSent;
    copy.lastSent = lastSent;
    copy.firstReceived = firstReceived;
    copy.lastReceived = lastReceived;
    copy.drops = drops == null ? null : drops.clone();
    return copy;
  }

  FlowStatistics statistics(FlowStatistics.@Nullable Key key, long origin) {
    return new FlowStatistics(
        key,
        sentPackets,
        sentBytes,
        receivedPackets,
        receivedBytes,
        drops == null ? Drops.NONE : Ledger.drops(drops),
        timesForwarded,
        Duration.ofNanos(delaySum),
        Duration.ofNanos(minDelay),
        Duration.ofNanos(maxDelay),
        Duration.ofNanos(jitterSum),
        since(origin, firstSent),
        since(origin, lastSent),
        since(origin, firstReceived),
        since(origin, lastReceived));
  }

  private static Duration since(long origin, long time) {
    return Duration.ofNanos(Math.max(0, time - origin));
  }
}
