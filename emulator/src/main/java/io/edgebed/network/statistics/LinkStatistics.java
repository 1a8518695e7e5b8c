package io.edgebed.network.statistics;

import io.edgebed.network.LinkDirection;
import java.time.Duration;
import java.util.List;

/**
 * What one link direction did. A burst counts as the packets that it stands for.
 *
 * @param packets those put on the wire, including any that were then lost on it
 * @param wireBytes their IP bytes plus frame overhead
 * @param marked packets given an ECN congestion mark
 * @param drops a router's own drops, such as an expired TTL, count on the link they came in by
 * @param queueDelay the waiting times of all packets sent, added up
 * @param samples the steps of {@link NetworkStatistics#sampleInterval()} in which anything happened
 */
public record LinkStatistics(
    LinkDirection link,
    long packets,
    long ipBytes,
    long wireBytes,
    long marked,
    Drops drops,
    long maxQueueBytes,
    Duration queueDelay,
    List<Sample> samples) {
  /**
   * One step of a link's time series.
   *
   * @param index counted from 0 at the start of the measurement
   */
  public record Sample(int index, long wireBytes, long maxQueueBytes, Drops drops) {}

  public Duration meanQueueDelay() {
    return packets == 0 ? Duration.ZERO : queueDelay.dividedBy(packets);
  }
}
