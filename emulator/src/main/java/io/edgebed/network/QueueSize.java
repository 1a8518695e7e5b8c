package io.edgebed.network;

import io.edgebed.units.ByteSize;
import io.edgebed.units.Durations;
import io.edgebed.units.Numbers;
import java.time.Duration;
import java.util.Locale;

/** How much may wait for a link's transmitter. The packet being sent does not count. */
public sealed interface QueueSize {
  /** One bandwidth-delay product of the network's longest path: enough for one CUBIC flow. */
  record Auto() implements QueueSize {
    /** On short paths, hosts' bursts and the scheduler's hiccups need more than the product. */
    private static final Duration SHORTEST = Duration.ofMillis(10);

    private static final int FEWEST_PACKETS = 20;

    /** The size for a link, frame overhead included. */
    public static long wireBytes(LinkModel model, Duration longestRoundTrip) {
      Duration time = longestRoundTrip.compareTo(SHORTEST) > 0 ? longestRoundTrip : SHORTEST;
      return Math.max(
          new Time(time).wireBytes(model),
          (long) FEWEST_PACKETS * (model.mtu() + model.overhead()));
    }

    @Override
    public String toString() {
      return "auto";
    }
  }

  /** IP bytes, without frame overhead. */
  record Bytes(ByteSize size) implements QueueSize {
    public Bytes {
      if (size.bytes() < LinkModel.SMALLEST_MTU) {
        throw new IllegalArgumentException(
            size + " holds no packet. For a link with no queue write 0packets.");
      }
    }

    @Override
    public String toString() {
      return size.toString();
    }
  }

  /** Packets of any size. */
  record Packets(int count) implements QueueSize {
    public Packets {
      if (count < 0) {
        throw new IllegalArgumentException("a queue cannot hold fewer than 0 packets.");
      }
    }

    @Override
    public String toString() {
      return count + "packets";
    }
  }

  /** What the link sends in this time. */
  record Time(Duration time) implements QueueSize {
    /** The size for a link, frame overhead included. */
    public long wireBytes(LinkModel model) {
      return (long) (model.meanBitsPerSecond() * (double) time.toNanos() / (Byte.SIZE * 1e9));
    }

    @Override
    public String toString() {
      return Durations.format(time);
    }
  }

  /** Reads auto, 256KB, 100packets (or 100p) or 20ms. */
  static QueueSize parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.equals("auto")) {
      return new Auto();
    }
    String count = word.replaceFirst("(?<=[\\d\\s\\p{Z}])(p|pkts?|packets?)$", "");
    if (!count.equals(word)) {
      return new Packets(Numbers.parseInt(count));
    }
    if (word.matches(".*(b|bytes?)")) {
      return new Bytes(ByteSize.parse(text));
    }
    if (word.matches(".*\\d.*(s|sec|second)")) {
      return new Time(Durations.parse(text));
    }
    throw new IllegalArgumentException(
        "'" + text.strip() + "' is not a queue size. Write 256KB, 100packets, 20ms or auto.");
  }
}
