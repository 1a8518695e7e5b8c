package io.edgebed.topology;

import io.edgebed.units.BitRate;
import java.time.Duration;

/**
 * How to fill what a topology file does not say.
 *
 * @param defaultBandwidth for a link whose speed is neither stated nor in its label
 * @param defaultDelay for a link whose delay and length are both unknown
 * @param kmPerMs the speed of a signal; lower it to allow for routes that are not straight
 * @param kmPerUnit the scale of plane coordinates, or 0 if they say nothing of distance
 * @param speedFromLabels whether to read speeds out of labels such as "OC-192"
 */
public record GapRules(
    BitRate defaultBandwidth,
    Duration defaultDelay,
    double kmPerMs,
    double kmPerUnit,
    boolean speedFromLabels,
    Delays delays,
    Weights weights,
    Pieces pieces) {
  /** 1 Gbit/s, 1 ms, light in fibre, the file's own values, and the largest component. */
  public static final GapRules DEFAULTS =
      new GapRules(
          new BitRate(1_000_000_000),
          Duration.ofMillis(1),
          200,
          0,
          true,
          Delays.FILE,
          Weights.FILE,
          Pieces.LARGEST);

  /** Where delays come from. */
  public enum Delays {
    /** The file's, and from distance where it has none. */
    FILE,
    /** From distance wherever that is known, whatever the file says. */
    DISTANCE
  }

  /** Where IGP weights come from. */
  public enum Weights {
    /** The file's, and their median where one is missing; the delays if it has none at all. */
    FILE,
    /** The delay in milliseconds. */
    DELAY,
    /** 1 for every link. */
    HOPS,
    /** The largest bandwidth over the link's own. */
    INVERSE_CAPACITY
  }

  /** What to do with a network that is not connected. */
  public enum Pieces {
    /** Keep the component with the most routers. */
    LARGEST,
    /** Link each other component to the nearest router of the largest. */
    JOIN,
    /** Stop with an error. */
    REFUSE
  }

  public GapRules {
    if (defaultBandwidth.bitsPerSecond() == 0) {
      throw new IllegalArgumentException("the default bandwidth must be above zero.");
    }
    if (defaultDelay.isNegative()) {
      throw new IllegalArgumentException("the default delay cannot be negative.");
    }
    if (!(kmPerMs >= 1 && kmPerMs <= 300)) {
      throw new IllegalArgumentException(
          "the signal speed must be from 1 to 300 km per ms; fibre gives about 200.");
    }
    if (!(kmPerUnit >= 0 && Double.isFinite(kmPerUnit))) {
      throw new IllegalArgumentException("the kilometres per unit must be zero or more.");
    }
  }

  /** The delay over a distance, to the microsecond. Routers in one place count as 1 km apart. */
  public Duration delayOver(double km) {
    return Duration.ofNanos((long) (Math.rint(Math.max(1, km) / kmPerMs * 1000) * 1000));
  }

  public GapRules withDefaultBandwidth(BitRate value) {
    return new GapRules(
        value, defaultDelay, kmPerMs, kmPerUnit, speedFromLabels, delays, weights, pieces);
  }

  public GapRules withDefaultDelay(Duration value) {
    return new GapRules(
        defaultBandwidth, value, kmPerMs, kmPerUnit, speedFromLabels, delays, weights, pieces);
  }

  public GapRules withKmPerMs(double value) {
    return new GapRules(
        defaultBandwidth, defaultDelay, value, kmPerUnit, speedFromLabels, delays, weights, pieces);
  }

  public GapRules withKmPerUnit(double value) {
    return new GapRules(
        defaultBandwidth, defaultDelay, kmPerMs, value, speedFromLabels, delays, weights, pieces);
  }

  public GapRules withSpeedFromLabels(boolean value) {
    return new GapRules(
        defaultBandwidth, defaultDelay, kmPerMs, kmPerUnit, value, delays, weights, pieces);
  }

  public GapRules withDelays(Delays value) {
    return new GapRules(
        defaultBandwidth,
        defaultDelay,
        kmPerMs,
        kmPerUnit,
        speedFromLabels,
        value,
        weights,
        pieces);
  }

  public GapRules withWeights(Weights value) {
    return new GapRules(
        defaultBandwidth, defaultDelay, kmPerMs, kmPerUnit, speedFromLabels, delays, value, pieces);
  }

  public GapRules withPieces(Pieces value) {
    return new GapRules(
        defaultBandwidth,
        defaultDelay,
        kmPerMs,
        kmPerUnit,
        speedFromLabels,
        delays,
        weights,
        value);
  }
}
