package io.edgebed.network.live;

import org.jspecify.annotations.Nullable;

/** Packets, first in and first out, chained through their own link field. */
final class PacketLine {
  private @Nullable Packet first;
  private @Nullable Packet last;

  @Nullable Packet first() {
    return first;
  }

  void add(Packet packet) {
    packet.next = null;
    if (last == null) {
      first = packet;
    } else {
      last.next = packet;
    }
    last = packet;
  }

  @Nullable Packet poll() {
    Packet taken = first;
    if (taken != null) {
      first = taken.next;
      if (first == null) {
        last = null;
      }
    }
    return taken;
  }
}
