package io.edgebed.simulation;

/**
 * BBR version 1 (Cardwell and others, 2016), reduced to what sets a flow's rate: a paced start-up,
 * then pacing from the highest recent delivery rate, whatever is lost. Its cycle of gains becomes a
 * steady probe, and its pauses to measure the round trip are left out.
 */
final class Bbr implements CongestionControl {
  /** 2 / ln 2. */
  private static final double STARTUP_GAIN = 2.885;

  private static final double PROBE_GAIN = 1.25;
  private static final int FLAT_ROUNDS = 3;
  private static final int REMEMBERED_ROUNDS = 10;
  private static final int LEAST_WINDOW = 4;

  /** Segments a nanosecond, in each of the last rounds. */
  private final double[] deliveryRates = new double[REMEMBERED_ROUNDS];

  private double bandwidth;
  private double startupRate;
  private double leastRoundTrip = Double.POSITIVE_INFINITY;
  private double window = INITIAL_WINDOW;
  private double plateau;
  private int flatRounds;
  private int round;
  private long roundStart;
  private int delivered;

  @Override
  public int window() {
    return (int) window;
  }

  @Override
  public double pacing(double roundTrip) {
    if (startupRate == 0) {
      startupRate = STARTUP_GAIN * INITIAL_WINDOW / Math.max(1, roundTrip);
    }
    return 1 / (startingUp() ? startupRate : PROBE_GAIN * bandwidth);
  }

  @Override
  public void acknowledged(Flight flight, int mostInFlight) {
    leastRoundTrip = Math.min(leastRoundTrip, flight.roundTrip);
    double before = bandwidth;
    boolean newRound = flight.launchedAt >= roundStart;
    delivered = (newRound ? 0 : delivered) + flight.segments;
    double rate = Math.min(delivered / Math.max(1, flight.roundTrip), 1 / flight.spacing);
    if (newRound) {
      roundStart = flight.acknowledgedAt;
    }
    if (flight.filledWindow || rate > bandwidth) {
      sample(rate, newRound);
    }
    // These acknowledgements raise the estimate bit by bit while the next flight leaves.
    startupRate = Math.max(startupRate, STARTUP_GAIN * (before + bandwidth) / 2);
    double gain = startingUp() ? STARTUP_GAIN : PROBE_GAIN;
    double target = gain * bandwidth * leastRoundTrip + LEAST_WINDOW;
    if (!startingUp() || window < target) {
      window = Math.min(window + flight.segments, target);
    }
  }

  @Override
  public boolean congested() {
    return false;
  }

  @Override
  public void timedOut() {}

  @Override
  public void resume(long idleNanos, long timeoutNanos) {}

  private boolean startingUp() {
    return flatRounds < FLAT_ROUNDS;
  }

  private void sample(double rate, boolean newRound) {
    if (newRound) {
      round = (round + 1) % REMEMBERED_ROUNDS;
      deliveryRates[round] = 0;
    }
    deliveryRates[round] = Math.max(deliveryRates[round], rate);
    bandwidth = 0;
    for (double recent : deliveryRates) {
      bandwidth = Math.max(bandwidth, recent);
    }
    if (newRound && startingUp()) {
      flatRounds = bandwidth >= PROBE_GAIN * plateau ? 0 : flatRounds + 1;
      plateau = flatRounds == 0 ? bandwidth : plateau;
    }
  }
}
