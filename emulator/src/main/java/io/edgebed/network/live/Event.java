package io.edgebed.network.live;

import org.jspecify.annotations.Nullable;

/** Something that happens at a model time: a packet arrives, or a transmitter becomes free. */
abstract sealed class Event permits Packet, Link {
  long time;

  /** Breaks ties: what was scheduled first happens first. */
  long order;

  /** The link in whose line this event waits in an {@link Agenda}, or -1. */
  int line = -1;

  @Nullable Event follower;

  final boolean isBefore(Event other) {
    return time < other.time || (time == other.time && order < other.order);
  }
}
