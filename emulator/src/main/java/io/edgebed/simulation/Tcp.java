package io.edgebed.simulation;

import io.edgebed.network.NetworkSpec;

/** Linux's TCP constants. Times are nanoseconds. */
final class Tcp {
  static final int PROTOCOL = 6;

  /** IPv4 20, TCP 20, and the timestamp option 12 (RFC 7323). */
  static final int HEADER_BYTES = 52;

  /** A SYN or its answer: the options are MSS, SACK, timestamps and window scale. */
  static final int SYN_BYTES = 60;

  static final int RESET_BYTES = 40;

  /** TCP_TIMEOUT_INIT (RFC 6298, section 2.1). */
  static final long INITIAL_TIMEOUT = 1_000_000_000L;

  /** TCP_RTO_MIN. */
  static final long LEAST_TIMEOUT = 200_000_000L;

  /** TCP_RTO_MAX. */
  static final long LONGEST_TIMEOUT = 120_000_000_000L;

  /** The most that the send buffer grows to: the third value of tcp_wmem. */
  static final int SEND_BUFFER_BYTES = 4 << 20;

  /** How many later segments prove a loss without a timer (RFC 5681). */
  static final int DUPLICATE_ACKS = 3;

  /** A receiver acknowledges this many segments singly, at the start and after a pause. */
  static final int QUICK_ACKS = 16;

  /**
   * At the start it also does so while its window opens, by two segments for each that arrives,
   * from 64 KB to the 128 KB of tcp_rmem.
   */
  static final int FIRST_QUICK_ACKS = QUICK_ACKS + 65_536 / (2 * 1448);

  /** TCP_ATO_MIN: how long an acknowledgement may wait for data to ride on. */
  static final long ACK_DELAY = 40_000_000;

  /** A link that takes longer to send a burst delivers it in parts, as the emulator does. */
  private static final double LONGEST_BURST_NANOS = (double) NetworkSpec.LONGEST_TRAIN.toNanos();

  private static final int LARGEST_BURST_BYTES = 65_536;

  private Tcp() {}

  /**
   * A receiver acknowledges every second segment, or each burst that it gets whole. Linux makes a
   * burst of a millisecond's data at twice the window's rate, and more on a very short path
   * (tcp_tso_autosize).
   */
  static int segmentsPerAck(int window, double roundTrip, Route path, boolean bursts) {
    double whole = LONGEST_BURST_NANOS * path.rate / (path.mtu + path.overhead);
    if (!bursts || whole < 3) {
      return 2;
    }
    int mss = path.mtu - HEADER_BYTES;
    int halvings = (int) Math.min(31, roundTrip / 512e3);
    double segments =
        2e6 * window / Math.max(1, roundTrip) + (double) (LARGEST_BURST_BYTES >> halvings) / mss;
    return (int)
        Math.max(
            2, Math.min(Math.min(whole, segments), Math.min(window, LARGEST_BURST_BYTES / mss)));
  }

  /**
   * How long after sending a segment its loss is known, by how many follow it (RFC 8985): one or
   * two start the reordering timer, and with none the sender probes.
   */
  static double timeToNoticeLoss(int followers, double roundTrip) {
    if (followers >= DUPLICATE_ACKS) {
      return roundTrip;
    }
    return followers > 0 ? 1.25 * roundTrip : 3 * roundTrip;
  }
}
