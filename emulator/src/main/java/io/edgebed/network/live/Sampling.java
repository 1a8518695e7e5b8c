package io.edgebed.network.live;

import io.edgebed.network.NetworkSpec;

/**
 * The steps of the links' time series. They double in length whenever there would be too many.
 *
 * @param origin the model time at which step 0 starts
 * @param finest the length of a step at first, in nanoseconds
 */
record Sampling(long origin, long finest, int mostSteps) {
  /** Bounds the memory of all series together. */
  private static final int STEPS_OF_ALL_LINKS = 2_000_000;

  static Sampling of(NetworkSpec spec, long origin) {
    int share = STEPS_OF_ALL_LINKS / Math.max(1, spec.links().size());
    return new Sampling(
        origin, spec.sampleInterval().toNanos(), Math.max(256, Math.min(16_384, share)));
  }

  /** How often the steps have doubled by this time. */
  int doublings(long now) {
    return Long.SIZE - Long.numberOfLeadingZeros((now - origin) / finest / mostSteps);
  }
}
