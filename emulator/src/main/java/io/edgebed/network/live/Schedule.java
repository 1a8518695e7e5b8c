package io.edgebed.network.live;

import org.jspecify.annotations.Nullable;

/**
 * All pending events. Only a delivery needs the wall clock, so an event that cannot lead to one
 * soon is kept apart, and the loop sleeps through it and catches up later. The order in which
 * events are handled is the same either way.
 */
final class Schedule {
  /** An event is urgent if a delivery may follow within this many nanoseconds. */
  static final long LOOKAHEAD = 500_000;

  static final long NEVER = Long.MAX_VALUE;

  private final Agenda urgent;
  private final Agenda relaxed;
  private long scheduled;

  Schedule(int links) {
    urgent = new Agenda(links);
    relaxed = new Agenda(links);
  }

  long nextOrder() {
    return scheduled++;
  }

  /** A packet reaches the far end of a link. */
  void arrival(Packet packet, int link, long time) {
    packet.time = time;
    packet.order = scheduled++;
    (packet.isUrgent() ? urgent : relaxed).addInLine(packet, link);
  }

  /** The rest of a train comes up again, ahead of any packet that was sent after it. */
  void remainder(Packet packet) {
    packet.time = packet.head;
    packet.resumed = true;
    urgent.add(packet);
  }

  /** A link's transmitter becomes free. */
  void readiness(Link link, long time) {
    link.time = time;
    link.order = scheduled++;
    (link.leastDelay < LOOKAHEAD ? urgent : relaxed).add(link);
  }

  /** Removes and returns the first event, if it is due by this time. */
  @Nullable Event takeDue(long time) {
    Event first = urgent.first();
    Event other = relaxed.first();
    Agenda source = urgent;
    if (other != null && (first == null || other.isBefore(first))) {
      first = other;
      source = relaxed;
    }
    if (first == null || first.time > time) {
      return null;
    }
    source.removeFirst();
    return first;
  }

  /** No delivery can be due before this time. */
  long deadline() {
    Event first = urgent.first();
    Event other = relaxed.first();
    return Math.min(
        first == null ? NEVER : first.time, other == null ? NEVER : other.time + LOOKAHEAD);
  }
}
