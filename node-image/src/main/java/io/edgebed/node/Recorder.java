package io.edgebed.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What one host measures, over all its lives in a run. */
public final class Recorder {
  private final int site;
  private final RunClock clock;
  private final long warmUpNanos;
  private final Map<String, double[]> preparing = new HashMap<>();
  private final Map<String, double[]> playing = new HashMap<>();
  private final List<NodeRecord.Event> events = new ArrayList<>();

  Recorder(int site, RunClock clock, long warmUpNanos) {
    this.site = site;
    this.clock = clock;
    this.warmUpNanos = warmUpNanos;
  }

  /** Adds to a counter. Preparation is counted apart from play, and the warm-up not at all. */
  public void count(String name, double amount) {
    counter(name)[0] += amount;
  }

  /** Raises a counter to a value, if it is lower. */
  public void peak(String name, double value) {
    double[] counter = counter(name);
    counter[0] = Math.max(counter[0], value);
  }

  /** The seconds of a span of play, from then until now, that fall after the warm-up. */
  public double measuredSecondsSince(long elapsedNanos) {
    return Math.max(0, clock.elapsed() - Math.max(elapsedNanos, warmUpNanos)) / 1e9;
  }

  /** Notes something that happened now. */
  public void event(String kind, String subject, double value) {
    events.add(new NodeRecord.Event(clock.elapsed(), kind, subject, value));
  }

  NodeRecord toRecord() {
    return new NodeRecord(site, values(preparing), values(playing), List.copyOf(events));
  }

  private double[] counter(String name) {
    if (clock.playing() && clock.elapsed() < warmUpNanos) {
      return new double[1];
    }
    return (clock.playing() ? playing : preparing).computeIfAbsent(name, unused -> new double[1]);
  }

  private static Map<String, Double> values(Map<String, double[]> counters) {
    Map<String, Double> values = new TreeMap<>();
    counters.forEach((name, value) -> values.put(name, value[0]));
    return values;
  }
}
