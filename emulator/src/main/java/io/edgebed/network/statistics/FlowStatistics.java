package io.edgebed.network.statistics;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a conversation, as ns-3's FlowMonitor sees it: IP packets and bytes, with delays
 * from host to host in model time. A multicast flow receives once for each member.
 *
 * @param key null for the sum of the flows that came after the table was full
 * @param timesForwarded routers passed, added up over the packets received
 * @param jitterSum the differences in delay between packets received in turn, added up
 * @param firstSent like the other three times, counted from the start of the measurement
 */
public record FlowStatistics(
    @Nullable Key key,
    long sentPackets,
    long sentBytes,
    long receivedPackets,
    long receivedBytes,
    Drops drops,
    long timesForwarded,
    Duration delaySum,
    Duration minDelay,
    Duration maxDelay,
    Duration jitterSum,
    Duration firstSent,
    Duration lastSent,
    Duration firstReceived,
    Duration lastReceived) {
  /** The five-tuple. Ports are 0 for fragments, and for protocols other than TCP and UDP. */
  public record Key(
      int source, int destination, int protocol, int sourcePort, int destinationPort) {}

  public Duration meanDelay() {
    return receivedPackets == 0 ? Duration.ZERO : delaySum.dividedBy(receivedPackets);
  }

  public Duration meanJitter() {
    return receivedPackets < 2 ? Duration.ZERO : jitterSum.dividedBy(receivedPackets - 1);
  }
}
