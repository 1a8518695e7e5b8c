package io.edgebed.simulation;

/** Something that is due at one virtual time. It can be set again, so its owner needs only one. */
abstract class Event {
  static final int UNSET = -1;

  /** What the clock knows it by while it is set. */
  int ticket = UNSET;

  abstract void fire();

  final boolean isSet() {
    return ticket != UNSET;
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
