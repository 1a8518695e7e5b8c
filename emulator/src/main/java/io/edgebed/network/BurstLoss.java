package io.edgebed.network;

import io.edgebed.units.Fractions;

/**
 * The Gilbert-Elliott channel: a good and a bad state, each with its own loss. The state may change
 * before each packet.
 *
 * @param enter the chance of going from good to bad
 * @param leave the chance of going from bad to good; a bad spell lasts 1/leave packets on average
 */
public record BurstLoss(double enter, double leave, double lossWhenBad, double lossWhenGood) {
  public BurstLoss {
    if (leave <= 0) {
      throw new IllegalArgumentException("the chance of leaving the bad state must be above 0.");
    }
  }

  /** Reads ENTER:LEAVE[:BAD[:GOOD]]. By default the bad state loses all and the good one none. */
  public static BurstLoss parse(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length < 2 || parts.length > 4) {
      throw new IllegalArgumentException(
          "'" + text.strip() + "' is not ENTER:LEAVE[:BAD[:GOOD]], such as 1%:25%.");
    }
    return new BurstLoss(
        Fractions.parse(parts[0]),
        Fractions.parse(parts[1]),
        parts.length > 2 ? Fractions.parse(parts[2]) : 1,
        parts.length > 3 ? Fractions.parse(parts[3]) : 0);
  }

  /** The share of packets lost in the long run. */
  public double meanLoss() {
    return (enter * lossWhenBad + leave * lossWhenGood) / (enter + leave);
  }
}
