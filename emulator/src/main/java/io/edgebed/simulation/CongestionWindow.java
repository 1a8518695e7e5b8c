package io.edgebed.simulation;

/** CUBIC's window (RFC 9438) in segments, with Linux's restart after idle. */
final class CongestionWindow {
  /** RFC 6928. */
  static final int INITIAL = 10;

  private static final double BETA = 0.7;
  private static final double C = 0.4;

  private double window = INITIAL;
  private double threshold = Double.POSITIVE_INFINITY;
  private double lastMaximum;
  private long epochStart = -1;
  private double origin;
  private double secondsToOrigin;
  private double renoWindow;

  int segments() {
    return (int) window;
  }

  void acknowledged(int segments, int mostInFlight, long now, double roundTrip) {
    if (window < threshold) {
      window =
          Math.max(window, Math.min(threshold, Math.min(window + segments, 2.0 * mostInFlight)));
    } else if (mostInFlight >= segments()) {
      if (epochStart < 0) {
        epochStart = now;
        origin = Math.max(window, lastMaximum);
        secondsToOrigin = StrictMath.cbrt((origin - window) / C);
        renoWindow = window;
      }
      double t = (now - epochStart + roundTrip) / 1e9 - secondsToOrigin;
      double target = Math.min(1.5 * window, Math.max(window, origin + C * t * t * t));
      renoWindow += 3 * (1 - BETA) / (1 + BETA) * segments / window;
      window = Math.max(renoWindow, window + (target - window) * Math.min(1, segments / window));
    }
  }

  void congested() {
    lastMaximum = window < lastMaximum ? window * (1 + BETA) / 2 : window;
    threshold = Math.max(2, window * BETA);
    window = threshold;
    epochStart = -1;
  }

  void timedOut() {
    threshold = Math.max(2, window * BETA);
    window = 1;
    lastMaximum = 0;
    epochStart = -1;
  }

  void resume(long idleNanos, long timeoutNanos) {
    if (epochStart >= 0) {
      epochStart += idleNanos;
    }
    if (idleNanos > timeoutNanos) {
      threshold = Math.max(threshold, 0.75 * window);
      long halvings = Math.min(62, (idleNanos - 1) / timeoutNanos);
      window = Math.max(Math.min(INITIAL, window), Math.floor(window / (1L << halvings)));
    }
  }
}
