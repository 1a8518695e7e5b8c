package io.edgebed.simulation;

import java.util.Map;
import java.util.function.Supplier;

/** One sender's congestion control, told of whole flights. Times are nanoseconds. */
interface CongestionControl {
  /** RFC 6928. */
  int INITIAL_WINDOW = 10;

  /** The models, by Linux's names. */
  Map<String, Supplier<CongestionControl>> KNOWN =
      Map.of("cubic", Cubic::new, "reno", Reno::new, "bbr", Bbr::new);

  /** How many segments may be unacknowledged. */
  int window();

  /** The least time between segments, or 0 if they leave as the window allows. */
  double pacing(double roundTrip);

  /**
   * Hears of a flight's acknowledgements, up to any loss.
   *
   * @param mostInFlight the most segments that were out at once since the sender was last idle
   */
  void acknowledged(Flight flight, int mostInFlight);

  /** Hears of a loss or a mark, at most once a round trip, and says whether it backs off. */
  boolean congested();

  void timedOut();

  /** Hears that there is something to send again, after all was acknowledged. */
  void resume(long idleNanos, long timeoutNanos);
}
