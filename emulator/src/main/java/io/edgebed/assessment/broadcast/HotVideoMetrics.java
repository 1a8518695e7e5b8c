package io.edgebed.assessment.broadcast;

import io.edgebed.results.Metric;
import java.util.List;

/** What is measured of schemes that broadcast, and of the unicast baseline beside them. */
final class HotVideoMetrics {
  static final Metric WAITING_MS_MEAN =
      new Metric(
          "waiting_ms_mean",
          "Mean waiting time",
          "ms",
          Metric.Better.LOWER,
          "Mean time from request until the title's first datagram, or its first whole HTTP answer, had come, DNS and handshakes included, over the viewings that got it.");
  static final Metric WAITING_MS_MAX =
      new Metric(
          "waiting_ms_max",
          "Longest waiting time",
          "ms",
          Metric.Better.LOWER,
          "The longest of the same times.");
  static final Metric SLOT_WAIT_MS_MAX =
      new Metric(
          "slot_wait_ms_max",
          "Longest wait for a slot",
          "ms",
          Metric.Better.LOWER,
          "The longest time from a proxy's answer to the first byte of a broadcast title; 0 for a viewer who patches it.");
  static final Metric SLOT_MS =
      new Metric(
          "slot_ms",
          "Waiting bound",
          "ms",
          Metric.Better.NEITHER,
          "The longest broadcast title's length over its number of segments, L / (2^K - 1) for fast broadcasting. It is computed, not measured.");
  static final Metric PEAK_STREAMS =
      new Metric(
          "proxy_peak_streams",
          "Peak egress of one title",
          "x bit rate",
          Metric.Better.LOWER,
          "The most content that any proxy sent for one broadcast title in one slot, repairs included, over that title's bit rate.");
  static final Metric PEAK_EGRESS_MBPS =
      new Metric(
          "proxy_peak_egress_mbps",
          "Peak proxy egress",
          "Mbit/s",
          Metric.Better.LOWER,
          "The busiest second on any edge's uplink, in wire bytes, as the network counted them.");
  static final Metric HIT_RATIO =
      new Metric(
          "proxy_hit_ratio",
          "Proxy hit ratio",
          Metric.SHARE,
          Metric.Better.HIGHER,
          "Of the bytes that the edges looked up in their caches, the share that they found. An airing is one look-up, however many watch it.");
  static final Metric VIDEO_SERVER_EGRESS_BYTES =
      new Metric(
          "video_server_egress_bytes",
          "Video server egress",
          Metric.BYTES,
          Metric.Better.LOWER,
          "Content bytes that the origin and the other video servers sent during play.");
  static final Metric BUFFER_PEAK =
      new Metric(
          "client_buffer_peak",
          "Client buffer peak",
          Metric.SHARE,
          Metric.Better.LOWER,
          "The most that any viewer held at once and had not yet played, as a share of its title.");
  static final Metric MULTICAST_SHARE =
      new Metric(
          "multicast_share",
          "Delivered by multicast",
          Metric.SHARE,
          Metric.Better.NEITHER,
          "The share of the viewers' verified bytes that came by multicast.");
  static final Metric PATCHED_SHARE =
      new Metric(
          "patched_share",
          "Peers' share",
          Metric.SHARE,
          Metric.Better.NEITHER,
          "The share of the viewers' verified bytes that they patched from peers.");
  static final Metric REPAIRED_SHARE =
      new Metric(
          "repaired_share",
          "Repaired by unicast",
          Metric.SHARE,
          Metric.Better.LOWER,
          "The share of the viewers' verified bytes that a proxy sent by unicast, as their datagrams were lost or no airing came in time.");

  static final List<Metric> ALL =
      List.of(
          WAITING_MS_MEAN,
          WAITING_MS_MAX,
          SLOT_WAIT_MS_MAX,
          SLOT_MS,
          PEAK_STREAMS,
          PEAK_EGRESS_MBPS,
          HIT_RATIO,
          VIDEO_SERVER_EGRESS_BYTES,
          BUFFER_PEAK,
          MULTICAST_SHARE,
          PATCHED_SHARE,
          REPAIRED_SHARE);

  private HotVideoMetrics() {}
}
