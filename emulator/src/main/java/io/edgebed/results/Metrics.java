package io.edgebed.results;

import static io.edgebed.results.Metric.BYTES;
import static io.edgebed.results.Metric.Better.HIGHER;
import static io.edgebed.results.Metric.Better.LOWER;
import static io.edgebed.results.Metric.Better.NEITHER;
import static io.edgebed.results.Metric.SHARE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The metrics of every run that plays viewings. The warm-up is in none of them. */
public final class Metrics {
  private static final List<Metric> STANDARD = new ArrayList<>();

  public static final Metric SESSIONS =
      standard(
          "sessions",
          "Viewings",
          "",
          NEITHER,
          "Viewings requested after the warm-up, failed ones included.");
  public static final Metric SESSIONS_FAILED =
      standard(
          "sessions_failed",
          "Failed viewings",
          "",
          LOWER,
          "Viewings that ended before the viewer had all that they wanted.");
  public static final Metric BYTES_DELIVERED =
      standard(
          "bytes_delivered",
          "Content delivered",
          BYTES,
          NEITHER,
          "Verified content that reached viewers, in failed viewings too.");
  public static final Metric BACKBONE_BYTES =
      standard(
          "backbone_bytes",
          "Backbone traffic",
          BYTES,
          LOWER,
          "Wire bytes during play, summed over all router-to-router link directions.");
  public static final Metric EDGE_EGRESS_BYTES =
      standard(
          "edge_egress_bytes",
          "Edge egress",
          BYTES,
          NEITHER,
          "Content bytes that the edges sent during play, by their own counters.");
  public static final Metric ORIGIN_EGRESS_BYTES =
      standard(
          "origin_egress_bytes",
          "Origin egress",
          BYTES,
          LOWER,
          "Content bytes that the origin sent during play, by its own counter.");
  public static final Metric STARTUP_MS_P50 =
      standard(
          "startup_ms_p50",
          "Median start-up",
          "ms",
          LOWER,
          "Median time from request to first picture, over the viewings that began to play.");
  public static final Metric STARTUP_MS_P95 =
      standard(
          "startup_ms_p95",
          "95th-percentile start-up",
          "ms",
          LOWER,
          "The 95th percentile of the same times.");
  public static final Metric RTT_MS_P50 =
      standard(
          "rtt_ms_p50",
          "Median RTT",
          "ms",
          LOWER,
          "Median time of a viewer's TCP handshake with the first server that sent it content.");
  public static final Metric THROUGHPUT_MBPS_P50 =
      standard(
          "throughput_mbps_p50",
          "Median throughput",
          "Mbit/s",
          HIGHER,
          "Median over the viewings of their content bits divided by the time that their transfers took.");
  public static final Metric STALL_RATIO =
      standard(
          "stall_ratio",
          "Time stalled",
          SHARE,
          LOWER,
          "Time stalled over time stalled or playing, summed over all viewings; start-up is no stall.");
  public static final Metric REPLICAS =
      standard(
          "replicas",
          "Replicas",
          "",
          NEITHER,
          "Whole titles in the edges' stores at the end of the run; caches do not count.");
  public static final Metric REPLICAS_PEAK =
      standard(
          "replicas_peak",
          "Most replicas",
          "",
          NEITHER,
          "The most whole titles that the edges' stores held at once.");
  public static final Metric LOAD_IMBALANCE =
      standard(
          "load_imbalance",
          "Load imbalance",
          "",
          LOWER,
          "The busiest edge's bytes to viewers over the mean in its area, for the worst area; 1 if no edge served anyone.");
  public static final Metric EDGE_SERVED_BYTES =
      standard(
          "edge_served_bytes",
          "Served by edges",
          BYTES,
          NEITHER,
          "The part of the edges' egress that went to viewers.");
  public static final Metric PACKETS_DROPPED =
      standard(
          "packets_dropped",
          "Packets dropped",
          "",
          LOWER,
          "Packets that any link dropped during play, for any cause.");
  public static final Metric PUSH_BACKBONE_BYTES =
      standard(
          "push_backbone_bytes",
          "Push traffic",
          BYTES,
          LOWER,
          "Wire bytes on router-to-router links before play, while the replicas were put in place.");
  public static final Metric PUSH_SECONDS =
      standard(
          "push_seconds",
          "Push time",
          "s",
          LOWER,
          "How long the replicas took to reach the edges; no value if that could not be timed faithfully.");

  private Metrics() {}

  /** The standard metrics and those of every {@link Assessor}, by name. */
  public static Map<String, Metric> known() {
    Map<String, Metric> known = new LinkedHashMap<>();
    STANDARD.forEach(metric -> known.put(metric.name(), metric));
    for (Assessor assessor : Assessor.KNOWN.all()) {
      for (Metric metric : assessor.metrics()) {
        Metric rival = known.putIfAbsent(metric.name(), metric);
        if (rival != null && !rival.equals(metric)) {
          throw new IllegalStateException(
              assessor.getClass().getName()
                  + " gives the metric "
                  + metric.name()
                  + " a second meaning");
        }
      }
    }
    return known;
  }

  private static Metric standard(
      String name, String label, String unit, Metric.Better better, String definition) {
    var metric = new Metric(name, label, unit, better, definition);
    STANDARD.add(metric);
    return metric;
  }
}
