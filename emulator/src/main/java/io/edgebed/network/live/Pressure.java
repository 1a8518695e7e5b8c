package io.edgebed.network.live;

/** Decides whether there is so much work that the {@link Courier} is worth its wake-ups. */
final class Pressure {
  private static final long SPAN = 2_000_000;
  private static final double HIGH_LOAD = 0.7;

  private final boolean mayShare;
  private long spanStart;
  private long spanWork;
  private boolean high;

  Pressure(int processors) {
    mayShare = processors > 1;
  }

  /** Either thread spent this long on packets. */
  void worked(long nanos) {
    spanWork += nanos;
  }

  /** Judges the last span, if it is over by this time. */
  void review(long now) {
    if (now - spanStart >= SPAN) {
      high = mayShare && (double) spanWork > HIGH_LOAD * (double) (now - spanStart);
      spanStart = now;
      spanWork = 0;
    }
  }

  boolean isHigh() {
    return high;
  }
}
