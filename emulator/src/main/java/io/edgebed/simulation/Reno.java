package io.edgebed.simulation;

/** Slow start and additive increase (RFC 5681), with Linux's restart after idle (RFC 2861). */
class Reno implements CongestionControl {
  double window = INITIAL_WINDOW;
  double threshold = Double.POSITIVE_INFINITY;

  @Override
  public final int window() {
    return (int) window;
  }

  @Override
  public final double pacing(double roundTrip) {
    return 0;
  }

  @Override
  public void acknowledged(Flight flight, int mostInFlight) {
    double acknowledged = flight.unharmed();
    if (window < threshold) {
      double growth = Math.min(acknowledged, Math.min(threshold, 2.0 * mostInFlight) - window);
      window += Math.max(0, growth);
      acknowledged -= growth;
    }
    if (window >= threshold && flight.filledWindow && acknowledged > 0) {
      avoidCongestion(acknowledged, flight.acknowledgedAt);
    }
  }

  @Override
  public boolean congested() {
    threshold = Math.max(2, Math.floor(window * decrease()));
    window = threshold;
    return true;
  }

  @Override
  public void timedOut() {
    congested();
    window = 1;
  }

  @Override
  public void resume(long idleNanos, long timeoutNanos) {
    if (idleNanos > timeoutNanos) {
      threshold = Math.max(threshold, Math.floor(0.75 * window));
      long halvings = Math.min(62, (idleNanos - 1) / timeoutNanos);
      window = Math.max(Math.min(INITIAL_WINDOW, window), Math.floor(window / (1L << halvings)));
    }
  }

  /** What a loss leaves of the window. */
  double decrease() {
    return 0.5;
  }

  void avoidCongestion(double acknowledged, long now) {
    window += acknowledged / window();
  }
}
