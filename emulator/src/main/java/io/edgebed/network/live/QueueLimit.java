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
  static QueueLimit of(LinkModel model, Duration longestRoundTrip) {
    if (model.queue() instanceof QueueSize.Packets packets) {
      return new QueueLimit(1, 0, packets.count());
    }
    if (model.queue() instanceof QueueSize.Bytes bytes) {
      return new QueueLimit(0, 1, bytes.size().bytes());
    }
    if (model.queue() instanceof QueueSize.Time time) {
      return new QueueLimit(model.overhead(), 1, time.wireBytes(model));
    }
    return new QueueLimit(model.overhead(), 1, QueueSize.Auto.wireBytes(model, longestRoundTrip));
  }

  long sizeOf(long packets, long ipBytes) {
    return perPacket * packets + perByte * ipBytes;
  }
}
