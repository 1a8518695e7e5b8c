package io.edgebed.assessment.broadcast;

import io.edgebed.engine.Observations;
import io.edgebed.node.Delivery;
import io.edgebed.node.Deployment;
import io.edgebed.node.Routings;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.broadcast.BroadcastCounters;
import io.edgebed.node.broadcast.BroadcastKeys;
import io.edgebed.node.broadcast.PatchedBroadcast;
import io.edgebed.node.broadcast.PeriodicBroadcast;
import io.edgebed.node.broadcast.TwoLevelDns;
import io.edgebed.node.client.Viewer;
import io.edgebed.node.server.ContentServer;
import io.edgebed.plan.Plan;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Assessor;
import io.edgebed.results.Figure;
import io.edgebed.results.Metric;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Sets waiting time, egress, hit ratio, buffers and the peers' share beside the paper's bounds. */
public final class HotVideoAssessor implements Assessor {
  private static final List<String> SOURCES =
      List.of(
          BroadcastCounters.MULTICAST_BYTES,
          BroadcastCounters.PATCHED_BYTES,
          BroadcastCounters.REPAIRED_BYTES);

  @Override
  public String name() {
    return "hot-video";
  }

  @Override
  public String description() {
    return "Waiting time, proxy egress, hit ratio, client buffers and the peers' share, for schemes that broadcast or use two-level DNS.";
  }

  @Override
  public List<Metric> metrics() {
    return HotVideoMetrics.ALL;
  }

  @Override
  public void assess(Trial trial, Observations observed, Assessment into) {
    Scheme scheme = trial.deployment().scheme();
    Delivery delivery = Delivery.KNOWN.get(scheme.delivery());
    boolean broadcasts =
        delivery instanceof PeriodicBroadcast || delivery instanceof PatchedBroadcast;
    if (!broadcasts && !(Routings.KNOWN.get(scheme.routing()) instanceof TwoLevelDns)) {
      return;
    }
    Plan plan = trial.plan();
    List<ViewingRecord> viewings =
        observed.viewings().stream()
            .filter(
                each -> plan.viewings().get(each.viewing()).startNanos() >= plan.warmUp().toNanos())
            .toList();
    assessWaiting(trial.deployment(), viewings, into);
    assessSources(plan.cdn(), viewings, into);
    assessServers(plan.cdn(), observed, into);
    ProxyEgress.assess(plan, observed, into);
  }

  private static void assessWaiting(Deployment run, List<ViewingRecord> viewings, Assessment into) {
    double[] waits = noted(viewings, Viewer.FIRST_PIECE_MS);
    double[] slotWaits = noted(viewings, BroadcastCounters.SLOT_WAIT_MS);
    double bound =
        viewings.stream()
            .filter(each -> each.notes().containsKey(BroadcastCounters.SLOT_WAIT_MS))
            .flatMap(each -> run.cdn().titleNamed(each.title()).stream())
            .distinct()
            .mapToDouble(
                title ->
                    title.nanosOf(title.bytes())
                        / 1e6
                        / BroadcastKeys.schedule(run.settings()).segments())
            .max()
            .orElse(Double.NaN);
    into.put(HotVideoMetrics.WAITING_MS_MEAN, mean(waits));
    into.put(HotVideoMetrics.WAITING_MS_MAX, max(waits));
    into.put(HotVideoMetrics.SLOT_WAIT_MS_MAX, max(slotWaits));
    into.put(HotVideoMetrics.SLOT_MS, bound);
    into.add(
        new Figure.Table(
            "Waiting time",
            "The bound is one slot: L / (2^K − 1) for fast broadcasting. It applies to the wait for a slot, which starts with the proxy's answer."
                + " The whole wait also has DNS, handshakes and a cold cache in it.",
            Stream.of(
                    "Bound",
                    "Longest wait for a slot",
                    "Mean wait for a slot",
                    "Longest whole wait",
                    "Mean whole wait")
                .map(label -> new Figure.Axis(label, "ms"))
                .toList(),
            List.of(List.of(bound, max(slotWaits), mean(slotWaits), max(waits), mean(waits)))));
  }

  private static void assessSources(Cdn cdn, List<ViewingRecord> viewings, Assessment into) {

    double multicast = Arrays.stream(noted(viewings, BroadcastCounters.MULTICAST_BYTES)).sum();
    double patched = Arrays.stream(noted(viewings, BroadcastCounters.PATCHED_BYTES)).sum();
    double repaired = Arrays.stream(noted(viewings, BroadcastCounters.REPAIRED_BYTES)).sum();
    double plain =
        viewings.stream()
            .filter(each -> SOURCES.stream().noneMatch(each.notes()::containsKey))
            .mapToDouble(each -> (double) each.bytes())
            .sum();
    // A failed viewing may have held bytes beyond a gap, which its total leaves out.
    double all = multicast + patched + repaired + plain;
    into.put(HotVideoMetrics.MULTICAST_SHARE, multicast / all);
    into.put(HotVideoMetrics.PATCHED_SHARE, patched / all);
    into.put(HotVideoMetrics.REPAIRED_SHARE, repaired / all);
    into.put(
        HotVideoMetrics.BUFFER_PEAK,
        max(viewings.stream().mapToDouble(each -> bufferShare(cdn, each)).toArray()));
    into.add(
        new Figure.Bars(
            "How the viewers got their bytes",
            "Plain unicast carries the titles that are not broadcast.",
            new Figure.Axis("Verified content", Metric.BYTES),
            List.of("Plain unicast", "Multicast", "Peers", "Repairs"),
            List.of(new Figure.Series("Content", List.of(plain, multicast, patched, repaired))),
            false));
  }

  private static void assessServers(Cdn cdn, Observations observed, Assessment into) {
    double hits = observed.total("cache_hit_bytes", cdn.edges());
    into.put(
        HotVideoMetrics.HIT_RATIO, hits / (hits + observed.total("cache_miss_bytes", cdn.edges())));
    into.put(
        HotVideoMetrics.VIDEO_SERVER_EGRESS_BYTES,
        observed.total(ContentServer.EGRESS_BYTES, cdn.sites(Role.ORIGIN))
            + observed.total(ContentServer.EGRESS_BYTES, cdn.sites(Role.VIDEO_SERVER)));
    into.put(
        HotVideoMetrics.PEAK_STREAMS,
        max(
            observed.nodes().stream()
                .filter(node -> node.counters().containsKey(BroadcastCounters.PEAK_STREAMS))
                .mapToDouble(node -> node.counter(BroadcastCounters.PEAK_STREAMS))
                .toArray()));
  }

  private static double bufferShare(Cdn cdn, ViewingRecord viewing) {
    double peak = viewing.notes().getOrDefault(Viewer.BUFFER_PEAK_BYTES, 0.0);
    return cdn.titleNamed(viewing.title()).map(title -> peak / title.bytes()).orElse(0.0);
  }

  /** A note's values, from the viewings that have it. */
  private static double[] noted(List<ViewingRecord> viewings, String note) {
    return viewings.stream()
        .map(each -> each.notes().get(note))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }
}
