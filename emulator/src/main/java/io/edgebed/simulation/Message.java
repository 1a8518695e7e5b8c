package io.edgebed.simulation;

import org.jspecify.annotations.Nullable;

/** Bytes that were written to a TCP stream together, and are of use only once all have arrived. */
abstract class Message extends Event {
  /** How many have yet to be sent. */
  long unsent;

  @Nullable Message next;

  Message(long bytes) {
    unsent = bytes;
  }

  /**
   * Hears that its last byte has left, if a server sent it. {@link #fire} hears that it has
   * arrived.
   */
  void departed() {}

  static Message of(long bytes, Runnable arrived) {
    return new Message(bytes) {
      @Override
      void fire() {
        arrived.run();
      }
    };
  }
}
