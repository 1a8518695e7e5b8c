package io.edgebed.network.live;

import io.edgebed.network.Aqm;
import java.util.SplittableRandom;

/**
 * Floyd and Jacobson, "Random Early Detection Gateways for Congestion Avoidance" (1993), in O(1)
 * for a packet. It is the "gentle" variant: from the upper threshold to twice that, the probability
 * rises on to 1. Fillings are shares of the queue's size.
 */
final class RandomEarlyDetection {
  private static final double WEIGHT = 0.002;

  private final Aqm.Red settings;
  private final SplittableRandom random;
  private double average;
  private int sinceSignal;

  RandomEarlyDetection(Aqm.Red settings, SplittableRandom random) {
    this.settings = settings;
    this.random = random;
  }

  /** Whether no signal can come while the queue stays within this filling. */
  boolean isCalm(double filling) {
    return Math.max(average, filling) < settings.min();
  }

  /** Whether the average is so high that even an ECN-capable packet is dropped. */
  boolean isOverwhelmed() {
    return average >= 2 * settings.max();
  }

  /** Lets the average decay over an idle time in which so many packets could have been sent. */
  void idled(double packets) {
    average *= Math.pow(1 - WEIGHT, packets);
  }

  /** Takes note of an arrival that finds this filling, and says whether to signal congestion. */
  boolean signals(double filling) {
    average += WEIGHT * (filling - average);
    if (average < settings.min()) {
      sinceSignal = 0;
      return false;
    }
    double top = settings.probability();
    double base =
        average < settings.max()
            ? top * (average - settings.min()) / (settings.max() - settings.min())
            : top + (1 - top) * (average - settings.max()) / settings.max();
    // Dividing by (1 - count * base) spreads the signals evenly.
    boolean signal = random.nextDouble() * (1 - sinceSignal * base) < base;
    sinceSignal = signal ? 0 : sinceSignal + 1;
    return signal;
  }
}
