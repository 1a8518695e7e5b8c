package io.edgebed.simulation;

/** Something that is due at one virtual time. It can be set again, so its owner needs only one. */
abstract class Event {
  static final int UNSET = -1;

  /** Its place in the clock's heap. */
  int slot = UNSET;

  /** Orders events that are due at the same time. */
  long order;

  abstract void fire();

  final boolean isSet() {
    return slot != UNSET;
  }

  static Event of(Runnable task) {
    return new Event() {
      @Override
      void fire() {
        task.run();
      }
    };
  }
}
