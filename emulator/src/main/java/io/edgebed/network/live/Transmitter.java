package io.edgebed.network.live;

import io.edgebed.network.LinkModel;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.RateTrace;
import org.jspecify.annotations.Nullable;

/** Puts one link direction's packets on the wire, at a fixed rate or as a trace allows. */
final class Transmitter {
  /** This bounds how far a train can shift any packet. */
  private static final long LONGEST_TRAIN_NANOS = NetworkSpec.LONGEST_TRAIN.toNanos();

  private double nanosPerByte;
  private int overhead;
  private boolean singly;
  private long busyUntil;
  private int sendingSegments;
  private int sendingBytes;

  private @Nullable RateTrace trace;
  private long traceOrigin;
  private long opportunity;
  private int credit;

  /** A trace starts to play at the given time, unless it is playing already. */
  @SuppressWarnings("ReferenceEquality") // Events that leave the trace alone pass on the object.
  void configure(LinkModel model, long now) {
    nanosPerByte = Byte.SIZE * 1e9 / model.meanBitsPerSecond();
    overhead = model.overhead();
    singly = model.trace() != null || !model.jitter().isZero();
    if (model.trace() != trace) {
      trace = model.trace();
      restartTrace(now);
    }
  }

  void restartTrace(long now) {
    traceOrigin = now;
    opportunity = 0;
    credit = RateTrace.OPPORTUNITY_BYTES;
  }

  /** Gives up the packet that is being sent. */
  void abort(long now) {
    busyUntil = Math.min(busyUntil, now);
  }

  boolean isUnlimited() {
    return nanosPerByte == 0;
  }

  long busyUntil() {
    return busyUntil;
  }

  long wireBytes(Packet packet) {
    return packet.ipBytes() + (long) packet.segments * overhead;
  }

  /** How long one packet of this IP length takes; for a trace, on average. */
  long nanosFor(int ipBytes) {
    return (long) Math.ceil((ipBytes + overhead) * nanosPerByte);
  }

  /** How many of a train's segments may be sent as one. */
  int longestTrain(Packet train) {
    if (singly || train.segments == 1) {
      return 1;
    }
    long each = nanosFor(train.leadBytes());
    return each * train.segments <= LONGEST_TRAIN_NANOS
        ? train.segments
        : (int) Math.max(1, LONGEST_TRAIN_NANOS / each);
  }

  /** The segments of the train being sent whose turn has not come: they are still queueing. */
  int unstartedSegments(long now) {
    return sendingSegments == 1 || busyUntil <= now
        ? 0
        : (int) Math.min(sendingSegments - 1, (busyUntil - now - 1) / Math.max(1, sendingNanos()));
  }

  int sendingBytes() {
    return sendingBytes;
  }

  /**
   * Starts to send, and moves the packet's times to when its segments will have left. A train that
   * comes in more slowly than it could leave takes only its own share of the transmitter.
   *
   * @return the time that its segments waited, added up
   */
  long send(Packet packet, long now) {
    sendingSegments = packet.segments;
    sendingBytes = packet.leadBytes();
    long start = Math.max(now, packet.head);
    long waited = start - packet.head;
    if (packet.segments == 1) {
      busyUntil = trace == null ? now + sendingNanos() : nextOpportunity(trace, now);
      packet.head = trace == null ? busyUntil + start - now : Math.max(busyUntil, start);
      packet.tail = packet.head;
      return waited;
    }
    long lastNanos = nanosFor(packet.lastBytes());
    busyUntil = now + (long) Math.ceil((double) wireBytes(packet) * nanosPerByte);
    long lastWaited = busyUntil - lastNanos - packet.tail;
    packet.head = start + sendingNanos();
    packet.tail = Math.max(packet.head, Math.max(busyUntil, packet.tail + lastNanos));
    // Waits change evenly along the train, and stop at zero.
    return lastWaited >= 0
        ? packet.segments * (waited + lastWaited) / 2
        : (long) (packet.segments * (waited / 2.0) * waited / (double) (waited - lastWaited));
  }

  private long sendingNanos() {
    return nanosFor(sendingBytes);
  }

  /** As in Mahimahi, packets share and span opportunities, and one that finds none is wasted. */
  private long nextOpportunity(RateTrace playing, long now) {
    if (traceOrigin + playing.timeOf(opportunity) < now) {
      opportunity = playing.firstAtOrAfter(now - traceOrigin);
      credit = RateTrace.OPPORTUNITY_BYTES;
    }
    credit -= sendingBytes;
    while (credit < 0) {
      opportunity++;
      credit += RateTrace.OPPORTUNITY_BYTES;
    }
    return traceOrigin + playing.timeOf(opportunity);
  }
}
