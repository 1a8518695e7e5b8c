package io.edgebed.node;

import java.util.List;
import java.util.Map;

/**
 * What one host measured in a run.
 *
 * @param preparing its counters before play
 * @param counters its counters during play, without the warm-up
 */
public record NodeRecord(
    int site, Map<String, Double> preparing, Map<String, Double> counters, List<Event> events) {

  /** Something that happened at a time from the start of play; 0 for the preparation. */
  public record Event(long nanos, String kind, String subject, double value) {}

  public double counter(String name) {
    return counters.getOrDefault(name, 0.0);
  }
}
