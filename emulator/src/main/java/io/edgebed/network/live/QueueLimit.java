package io.edgebed.network.live;

import io.edgebed.network.LinkModel;
import io.edgebed.network.QueueSize;
import java.time.Duration;

/**
 * A queue's size, in whatever unit the user chose.
 *
 * @param perPacket what a packet counts for
 * @param perByte what each of its IP bytes counts for
 */
record QueueLimit(int perPacket, int perByte, long capacity) {
  /** On short paths, hosts' bursts and the scheduler's hiccups need more than the product. */
  private static final Duration SHORTEST_AUTO = Duration.ofMillis(10);

  private static final int FEWEST_AUTO_PACKETS = 20;

  static QueueLimit of(LinkModel model, Duration longestRoundTrip) {
    if (model.queue() instanceof QueueSize.Packets packets) {
      return new QueueLimit(1, 0, packets.count());
    }
    if (model.queue() instanceof QueueSize.Bytes bytes) {
      return new QueueLimit(0, 1, bytes.size().bytes());
    }
    if (model.queue() instanceof QueueSize.Time time) {
      return new QueueLimit(model.overhead(), 1, bytesIn(time.time(), model));
    }
    long product = Math.max(bytesIn(longestRoundTrip, model), bytesIn(SHORTEST_AUTO, model));
    long least = (long) FEWEST_AUTO_PACKETS * (model.mtu() + model.overhead());
    return new QueueLimit(model.overhead(), 1, Math.max(product, least));
  }

  long sizeOf(long packets, long ipBytes) {
    return perPacket * packets + perByte * ipBytes;
  }

  private static long bytesIn(Duration time, LinkModel model) {
    return (long) (model.meanBitsPerSecond() * (double) time.toNanos() / (Byte.SIZE * 1e9));
  }
}
