package io.edgebed.simulation;

import io.edgebed.schemes.Seeds;

/** A seeded stream of random numbers, the same on every Java. */
final class Dice {
  private long state;

  Dice(long seed) {
    state = Seeds.mix(seed);
  }

  /** Evenly from 0 up to 1. */
  double next() {
    return (Seeds.mix(state++) >>> 11) * 0x1p-53;
  }

  boolean chance(double probability) {
    return probability > 0 && next() < probability;
  }
}
