package io.edgebed.results;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Observations;
import io.edgebed.engine.Observations.LinkTraffic;
import io.edgebed.network.LinkDirection;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.server.ContentServer;
import io.edgebed.plan.Plan;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Viewing;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToLongFunction;

/** One run's observations, without the warm-up, and the standard metrics that follow from them. */
final class Measurement {
  final Plan plan;
  final Observations observed;
  final List<ViewingRecord> viewings;
  final Samples startup;
  final Samples rtt;
  final Samples throughput;
  final ReplicaHistory replicas;

  Measurement(Plan plan, Observations observed) {
    if (observed.viewings().size() != plan.viewings().size()) {
      throw new RunFailedException(
          "the run accounts for "
              + observed.viewings().size()
              + " of its "
              + plan.viewings().size()
              + " viewings");
    }
    this.plan = plan;
    this.observed = observed;
    long warmUp = plan.warmUp().toNanos();
    viewings =
        observed.viewings().stream()
            .filter(each -> requestOf(each).startNanos() >= warmUp)
            .toList();
    startup = new Samples(viewings, Samples::startupMillis);
    rtt = new Samples(viewings, Samples::rttMillis);
    throughput = new Samples(viewings, Samples::throughputMbps);
    replicas = new ReplicaHistory(plan.cdn(), observed.nodes());
  }

  Viewing requestOf(ViewingRecord viewing) {
    return plan.viewings().get(viewing.viewing());
  }

  /** From the end of the warm-up to the end of the run. */
  double seconds() {
    return observed.play().minus(plan.warmUp()).toNanos() / 1e9;
  }

  double servedBytes(Site server) {
    return observed.nodes().get(server.id()).counter(ContentServer.SERVED_BYTES);
  }

  void putMetrics(Assessment into) {
    Cdn cdn = plan.cdn();
    into.put(Metrics.SESSIONS, viewings.size());
    into.put(Metrics.SESSIONS_FAILED, sum(each -> each.failure() == null ? 0 : 1));
    into.put(Metrics.BYTES_DELIVERED, sum(ViewingRecord::bytes));
    into.put(Metrics.BACKBONE_BYTES, onBackbone(LinkTraffic::bytes));
    into.put(Metrics.EDGE_EGRESS_BYTES, observed.total(ContentServer.EGRESS_BYTES, cdn.edges()));
    into.put(
        Metrics.ORIGIN_EGRESS_BYTES,
        observed.total(ContentServer.EGRESS_BYTES, List.of(cdn.origin())));
    into.put(Metrics.STARTUP_MS_P50, startup.quantile(0.5));
    into.put(Metrics.STARTUP_MS_P95, startup.quantile(0.95));
    into.put(Metrics.RTT_MS_P50, rtt.quantile(0.5));
    into.put(Metrics.THROUGHPUT_MBPS_P50, throughput.quantile(0.5));
    double stalled = sum(ViewingRecord::stallNanos);
    into.put(Metrics.STALL_RATIO, stalled / (stalled + sum(ViewingRecord::playedNanos)));
    into.put(Metrics.REPLICAS, replicas.totalAt(Long.MAX_VALUE));
    into.put(Metrics.REPLICAS_PEAK, replicas.peakFrom(plan.warmUp().toNanos()));
    into.put(
        Metrics.LOAD_IMBALANCE, cdn.areas().stream().mapToDouble(this::imbalance).max().orElse(1));
    into.put(Metrics.EDGE_SERVED_BYTES, observed.total(ContentServer.SERVED_BYTES, cdn.edges()));
    into.put(
        Metrics.PACKETS_DROPPED, observed.links().stream().mapToDouble(Measurement::drops).sum());
    into.put(Metrics.PUSH_BACKBONE_BYTES, onBackbone(LinkTraffic::preparationBytes));
    Duration push = observed.preparation();
    into.put(Metrics.PUSH_SECONDS, push == null ? Double.NaN : push.toNanos() / 1e9);
  }

  static long drops(LinkTraffic link) {
    return link.drops().values().stream().mapToLong(Long::longValue).sum();
  }

  private double imbalance(List<Site> area) {
    DoubleSummaryStatistics load = area.stream().mapToDouble(this::servedBytes).summaryStatistics();
    return load.getSum() > 0 ? load.getMax() / load.getAverage() : 1;
  }

  /** In doubles, since the nanoseconds of millions of viewings can pass a long. */
  private double sum(ToLongFunction<ViewingRecord> quantity) {
    return viewings.stream().mapToDouble(each -> (double) quantity.applyAsLong(each)).sum();
  }

  private double onBackbone(ToLongFunction<LinkTraffic> quantity) {
    return (double)
        plan.network().links().stream()
            .filter(LinkDirection::backbone)
            .mapToLong(link -> quantity.applyAsLong(observed.links().get(link.id())))
            .sum();
  }
}
