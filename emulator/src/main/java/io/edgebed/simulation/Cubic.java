package io.edgebed.simulation;

/**
 * CUBIC (RFC 9438), with the HyStart of Linux's tcp_cubic.c (Ha and Rhee, 2011). The window moves
 * once a flight, where Linux moves it at every acknowledgement.
 */
final class Cubic extends Reno {
  private static final double BETA = 0.7;
  private static final double C = 0.4;
  private static final long NO_EPOCH = Long.MIN_VALUE;

  private static final int HYSTART_LEAST_WINDOW = 16;
  private static final int HYSTART_SAMPLES = 8;
  private static final double HYSTART_ACK_GAP = 2e6;
  private static final double HYSTART_ACK_DELAY = 1e6;
  private static final double HYSTART_LEAST_RISE = 4e6;
  private static final double HYSTART_MOST_RISE = 16e6;

  private double leastRoundTrip = Double.POSITIVE_INFINITY;
  private boolean pipeFound;
  private double lastMaximum;
  private long epochStart = NO_EPOCH;
  private double origin;
  private double secondsToOrigin;
  private double renoWindow;

  @Override
  public void acknowledged(Flight flight, int mostInFlight) {
    leastRoundTrip = Math.min(leastRoundTrip, flight.roundTrip);
    if (!pipeFound && window < threshold && window >= HYSTART_LEAST_WINDOW) {
      double exit = segmentsUntilHyStart(flight);
      if (exit <= flight.unharmed()) {
        pipeFound = true;
        threshold = Math.min(threshold, Math.floor(window + exit));
      }
    }
    super.acknowledged(flight, mostInFlight);
  }

  @Override
  public boolean congested() {
    lastMaximum = window < lastMaximum ? window * (1 + BETA) / 2 : window;
    epochStart = NO_EPOCH;
    return super.congested();
  }

  @Override
  public void timedOut() {
    super.timedOut();
    lastMaximum = 0;
    pipeFound = false;
  }

  @Override
  public void resume(long idleNanos, long timeoutNanos) {
    if (epochStart != NO_EPOCH) {
      epochStart += idleNanos;
    }
    super.resume(idleNanos, timeoutNanos);
  }

  @Override
  double decrease() {
    return BETA;
  }

  @Override
  void avoidCongestion(double acknowledged, long now) {
    if (epochStart == NO_EPOCH) {
      epochStart = now;
      origin = Math.max(window, lastMaximum);
      secondsToOrigin = origin == window ? 0 : StrictMath.cbrt((origin - window) / C);
      renoWindow = window;
    }
    double t = (Math.max(0, now - epochStart) + leastRoundTrip) / 1e9 - secondsToOrigin;
    // Until its first loss, Linux probes by at least a twentieth each round trip.
    double least = lastMaximum == 0 ? 1.05 * window : window;
    double target = Math.min(1.5 * window, Math.max(least, origin + C * t * t * t));
    renoWindow += 3 * (1 - BETA) / (1 + BETA) * acknowledged / window;
    window = Math.max(renoWindow, window + (target - window) * Math.min(1, acknowledged / window));
  }

  /**
   * Slow start ends when closely spaced acknowledgements have lasted half a round trip, or when the
   * first few of a round all show a queue.
   */
  private double segmentsUntilHyStart(Flight flight) {
    double segments = Double.POSITIVE_INFINITY;
    int perAck = flight.quicklyAcknowledged ? 1 : flight.segmentsPerAck;
    if (flight.spacing * perAck <= HYSTART_ACK_GAP) {
      segments = perAck + (leastRoundTrip + HYSTART_ACK_DELAY) / 2 / flight.spacing;
    }
    double rise = Math.min(HYSTART_MOST_RISE, Math.max(HYSTART_LEAST_RISE, leastRoundTrip / 8));
    return flight.roundTrip > leastRoundTrip + rise
        ? Math.min(segments, HYSTART_SAMPLES * perAck)
        : segments;
  }
}
