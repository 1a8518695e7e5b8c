package io.edgebed.simulation;

/** A transfer that takes a share of some links. As an event, it is its own next step. */
abstract class Flow extends Event {
  private static final SharedCapacity[] NOWHERE = {};

  SharedCapacity[] links = NOWHERE;

  /** Its index among each link's flows. */
  int[] slots = {};

  /** The most that it would take of idle links. */
  double demand;

  double rate;

  /** Hears that another flow's coming or going has changed its rate. */
  abstract void rateChanged(double before);
}
