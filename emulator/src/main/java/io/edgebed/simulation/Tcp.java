package io.edgebed.simulation;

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

  private Tcp() {}
}
