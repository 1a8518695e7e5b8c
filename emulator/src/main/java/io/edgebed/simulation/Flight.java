package io.edgebed.simulation;

import org.jspecify.annotations.Nullable;

/** The segments that a stream sends on one opening of its window. Times are nanoseconds. */
final class Flight {
  static final int UNHARMED = Integer.MAX_VALUE;

  /** The one launched after it. */
  @Nullable Flight next;

  long launchedAt;
  int segments;

  /** What its first segment measures, queues included. */
  double roundTrip;

  /** The time between its segments, once they have passed the bottleneck. */
  double spacing;

  /** How many segments one acknowledgement covers. */
  int segmentsPerAck;

  /** Whether its first segments are acknowledged one by one all the same. */
  boolean quicklyAcknowledged;

  /** Whether the window, and not the program, set its size. */
  boolean filledWindow;

  /** The position of the first segment that was lost or marked. */
  int firstSignal = UNHARMED;

  /**
   * When its first acknowledgement lets the next flight start. The stream's own queue is no part of
   * this wait: a flight counts as launched only when those before it are through.
   */
  long acknowledgedAt;

  /** The segments that were acknowledged before any sign of congestion. */
  int unharmed() {
    return Math.min(segments, firstSignal);
  }
}
