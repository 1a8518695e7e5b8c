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

  /** How many segments did not arrive, and the position of the last of them. */
  int lost;

  int lastLoss = -1;

  /**
   * Meets the bottleneck's queue, and gives how many segments that drops. One always gets through.
   *
   * @param cutOff how many a burst loses for want of room
   * @param paced whether the segments come no more than twice as fast as they leave
   */
  int passQueue(Route out, int hop, int cutOff, boolean paced) {
    Link link = out.links[hop];
    Backlog backlog = link.backlog();
    int overflow = Math.min(segments - 1, Math.max(cutOff, backlog.overflow(segments, roundTrip)));
    int signals = Math.min(segments - 1 - overflow, backlog.earlySignals(segments, launchedAt));
    int early = link.model.ecn() ? 0 : signals;
    lost = overflow + early;
    backlog.offered(segments, lost);
    if (overflow + signals > 0) {
      // A burst loses its tail; other losses are spread over the flight.
      firstSignal =
          cutOff > 0
              ? Math.max(1, segments - (paced ? 2 : 1) * overflow)
              : segments / (overflow + signals + 1);
      lastLoss = Math.min(segments - 1, firstSignal + lost - 1);
      link.drop(Drop.QUEUE_FULL, overflow);
      link.drop(Drop.AQM, early);
      out.carryBefore(hop, lost, out.mtu);
    }
    return lost;
  }

  /** Takes the segments that the queue let in over the wires. */
  void cross(Route out, long ipBytes) {
    int each = (int) (ipBytes / segments);
    int admitted = segments - lost;
    if (!out.lossy) {
      out.carry(admitted, ipBytes - (long) lost * each);
      return;
    }
    for (int position = 0; position < admitted; position++) {
      if (!out.carrySegment(each)) {
        lost++;
        lastLoss = Math.max(lastLoss, position);
        firstSignal = Math.min(firstSignal, position);
      }
    }
  }

  /** Counts its acknowledgements on the way back. Each segment after a hole gets one at once. */
  void acknowledge(Route back, int quickAcks) {
    int singly =
        segmentsPerAck > 2 ? 0 : Math.max(Math.min(quickAcks, segments), segments - unharmed());
    back.carryAll(
        singly + (segments - singly + segmentsPerAck - 1) / segmentsPerAck, Tcp.HEADER_BYTES);
  }

  /** The segments that were acknowledged before any sign of congestion. */
  int unharmed() {
    return Math.min(segments, firstSignal);
  }
}
