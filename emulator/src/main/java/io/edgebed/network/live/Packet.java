package io.edgebed.network.live;

import org.jspecify.annotations.Nullable;

/**
 * An IP packet, or a train: consecutive TCP segments of one burst that travel together. A train's
 * segments reach a place at even steps from {@link #head} to {@link #tail}.
 */
@SuppressWarnings("NullAway.Init") // The pool fills in a packet before it hands it out.
final class Packet extends Event {
  /** Traceroute's probes are answered from the middle of their path. */
  private static final int PROBE_TTL = 32;

  Buffer buffer;
  Flow flow;

  /** The link that it is on, or waits for. */
  Hop hop;

  int segments;

  /** The index within the buffer's burst of this train's first segment. */
  int firstSegment;

  /** The headers that each segment repeats. */
  int headerBytes;

  /** The payload of each segment but the last. */
  int segmentPayload;

  int payloadBytes;
  long head;
  long tail;
  long sentAt;

  /** How long it may have waited in its host's device before it was read. */
  long readWait;

  int ttl;
  int routersPassed;
  boolean congestionMarked;

  /** Whether it is the rest of a train, still to be offered to its hop's link. */
  boolean resumed;

  /** Its link's count of outages when it was sent. */
  int outages;

  @Nullable Packet next;

  int ipBytes() {
    return segments * headerBytes + payloadBytes;
  }

  /** The IP length of the first segment, which no other exceeds. */
  int leadBytes() {
    return headerBytes + Math.min(segmentPayload, payloadBytes);
  }

  int lastBytes() {
    return headerBytes + payloadBytes - (segments - 1) * segmentPayload;
  }

  long timeOf(int segment) {
    return segment == 0 ? head : head + (tail - head) * segment / (segments - 1);
  }

  boolean isUrgent() {
    return hop.delayBeyond < Schedule.LOOKAHEAD || ttl < PROBE_TTL;
  }

  /** Whether this is the train that was split off just behind the other. */
  boolean continues(Packet other) {
    return buffer == other.buffer
        && hop == other.hop
        && firstSegment == other.firstSegment + other.segments
        && congestionMarked == other.congestionMarked;
  }

  void copyFrom(Packet other) {
    buffer = other.buffer;
    flow = other.flow;
    hop = other.hop;
    segments = other.segments;
    firstSegment = other.firstSegment;
    headerBytes = other.headerBytes;
    segmentPayload = other.segmentPayload;
    payloadBytes = other.payloadBytes;
    head = other.head;
    tail = other.tail;
    sentAt = other.sentAt;
    readWait = other.readWait;
    ttl = other.ttl;
    routersPassed = other.routersPassed;
    congestionMarked = other.congestionMarked;
  }
}
