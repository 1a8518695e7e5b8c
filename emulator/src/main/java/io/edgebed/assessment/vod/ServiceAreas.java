package io.edgebed.assessment.vod;

import io.edgebed.engine.Observations;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.client.SegmentFetcher;
import io.edgebed.node.dispatch.DispatcherRouting;
import io.edgebed.node.dispatch.Reallocating;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.TitleTransfer;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Assessor;
import io.edgebed.results.Figure;
import io.edgebed.results.Figure.Axis;
import io.edgebed.results.Metric;
import io.edgebed.results.Metric.Better;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.placement.ExpectedLoad;
import io.edgebed.schemes.routing.LeastLoaded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * How load spreads over the servers of each area: as Gaber, Sumari and Budiarto expect, and as run.
 */
public final class ServiceAreas implements Assessor {
  static final Metric EXPECTED_IMBALANCE =
      new Metric(
          "expected_imbalance",
          "Expected imbalance",
          "",
          Better.LOWER,
          "The busiest edge's load over the mean in its area, for the worst area, if the expected requests divided equally among the copies first placed.");
  static final Metric EXPECTED_LAST_SHARE =
      new Metric(
          "expected_last_edge_share",
          "Expected share of the last edge",
          Metric.SHARE,
          Better.NEITHER,
          "By the same rule, the part of the edges' load that falls on the last edge of each area, where Li and Wu keep the unpopular titles.");
  static final Metric LAST_SHARE =
      new Metric(
          "last_edge_share",
          "Share of the last edge",
          Metric.SHARE,
          Better.NEITHER,
          "The part of the edges' requests, rejected ones included, that came to the last edge of each area.");
  static final Metric BUSIEST_STREAMS =
      new Metric(
          "busiest_edge_streams",
          "Streams on the busiest edge",
          "",
          Better.LOWER,
          "The highest of the edges' concurrent streams, each averaged over play.");
  static final Metric PEAK_STREAMS =
      new Metric(
          "peak_streams",
          "Peak streams",
          "",
          Better.LOWER,
          "The most streams that any edge had at one moment.");
  static final Metric REJECTED =
      new Metric(
          "sessions_rejected",
          "Rejected viewings",
          "",
          Better.LOWER,
          "The failed viewings that a full edge turned away.");
  static final Metric SERVED_AWAY =
      new Metric(
          "served_out_of_area",
          "Served out of area",
          Metric.SHARE,
          Better.LOWER,
          "The part of the served viewings whose first server was the origin or in another area.");
  static final Metric MOVED_BYTES =
      new Metric(
          "moved_bytes",
          "Replicas moved",
          Metric.BYTES,
          Better.LOWER,
          "Content that edges copied from other servers during play, to change what they hold.");

  @Override
  public String name() {
    return "service-areas";
  }

  @Override
  public String description() {
    return "Streams, rejections and expected load per edge, in scenarios with dispatchers, reallocation or a stream limit.";
  }

  @Override
  public List<Metric> metrics() {
    return List.of(
        BUSIEST_STREAMS,
        PEAK_STREAMS,
        REJECTED,
        SERVED_AWAY,
        MOVED_BYTES,
        LAST_SHARE,
        EXPECTED_IMBALANCE,
        EXPECTED_LAST_SHARE);
  }

  @Override
  public void model(Trial trial, Assessment into) {
    if (routesByLoad(trial.deployment())) {
      into.add(requestBars(trial.plan().cdn(), List.of(expect(trial.deployment(), into))));
    }
  }

  @Override
  public void assess(Trial trial, Observations observed, Assessment into) {
    Deployment deployment = trial.deployment();
    Cdn cdn = deployment.cdn();
    Optional<Integer> limit = deployment.settings().find(ContentServer.STREAM_LIMIT);
    if (cdn.sites(Role.DISPATCHER).isEmpty()
        && limit.isEmpty()
        && !deployment.scheme().distribution().equals(new Reallocating().name())) {
      return;
    }
    double playSeconds = (observed.play().toNanos() - deployment.warmUpNanos()) / 1e9;
    List<Double> mean =
        perEdge(cdn, observed, edge -> edge.counter(ContentServer.STREAM_SECONDS) / playSeconds);
    List<Double> peak = perEdge(cdn, observed, edge -> edge.counter(ContentServer.PEAK_STREAMS));
    into.put(BUSIEST_STREAMS, Collections.max(mean));
    into.put(PEAK_STREAMS, Collections.max(peak));
    countViewings(deployment, observed, into);
    into.put(MOVED_BYTES, observed.total(TitleTransfer.FETCHED_BYTES, cdn.edges()));
    into.add(
        new Figure.Bars(
            "Concurrent streams per edge",
            "A stream is a viewer's open connection."
                + limit.map(most -> " An edge rejects viewers beyond " + most + ".").orElse(""),
            new Axis("Streams", ""),
            names(cdn),
            List.of(new Figure.Series("mean", mean), new Figure.Series("peak", peak)),
            false));
    if (routesByLoad(deployment)) {
      double arrivalSeconds = (deployment.durationNanos() - deployment.warmUpNanos()) / 1e9;
      List<Double> rates =
          perEdge(
              cdn,
              observed,
              edge ->
                  (edge.counter(ContentServer.STREAMS) + edge.counter(ContentServer.REJECTIONS))
                      / arrivalSeconds);
      into.put(LAST_SHARE, lastShare(cdn, rates));
      into.add(
          requestBars(
              cdn, List.of(expect(deployment, into), new Figure.Series("in this run", rates))));
    }
    listReallocations(observed, into);
  }

  private static boolean routesByLoad(Deployment deployment) {
    return Set.of(DispatcherRouting.NAME, new LeastLoaded().name())
        .contains(deployment.scheme().routing());
  }

  private static void countViewings(Deployment deployment, Observations observed, Assessment into) {
    Cdn cdn = deployment.cdn();
    int rejected = 0;
    int served = 0;
    int away = 0;
    for (ViewingRecord record : observed.viewings()) {
      Viewing viewing = deployment.viewings().get(record.viewing());
      if (viewing.startNanos() >= deployment.warmUpNanos()) {
        rejected += SegmentFetcher.REJECTED.equals(record.failure()) ? 1 : 0;
        if (record.server() >= 0) {
          served++;
          away += cdn.site(record.server()).area() == cdn.site(viewing.client()).area() ? 0 : 1;
        }
      }
    }
    into.put(REJECTED, rejected);
    into.put(SERVED_AWAY, (double) away / served);
  }

  /**
   * Sets the expected metrics, and gives each edge's expected requests a second from its own area.
   */
  private static Figure.Series expect(Deployment deployment, Assessment into) {
    Cdn cdn = deployment.cdn();
    Demand demand = deployment.demand();
    double[] rates = new double[cdn.edges().size()];
    double worst = 1;
    for (List<Site> area : cdn.areas()) {
      double areaShare =
          cdn.sites(Role.CLIENT).stream()
              .filter(client -> client.area() == area.get(0).area())
              .mapToDouble(client -> demand.siteShares().get(client.id()))
              .sum();
      double[] shares =
          ExpectedLoad.shares(
              area.stream().map(edge -> deployment.placement().titlesOn(edge.id())).toList(),
              demand.titleShares());
      for (int i = 0; i < shares.length; i++) {
        rates[area.get(i).id() - 1] = demand.viewingsPerSecond() * areaShare * shares[i];
      }
      DoubleSummaryStatistics load = Arrays.stream(shares).summaryStatistics();
      worst =
          areaShare * load.getSum() > 0
              ? Math.max(worst, load.getMax() / load.getAverage())
              : worst;
    }
    List<Double> expected = Arrays.stream(rates).boxed().toList();
    into.put(EXPECTED_IMBALANCE, worst);
    into.put(EXPECTED_LAST_SHARE, lastShare(cdn, expected));
    return new Figure.Series("expected", expected);
  }

  private static double lastShare(Cdn cdn, List<Double> byEdge) {
    return cdn.areas().stream()
            .mapToDouble(area -> byEdge.get(area.get(area.size() - 1).id() - 1))
            .sum()
        / byEdge.stream().mapToDouble(load -> load).sum();
  }

  private static Figure requestBars(Cdn cdn, List<Figure.Series> series) {
    return new Figure.Bars(
        "Requests per edge",
        "Expected: each area's own requests, divided equally among the copies first placed there.",
        new Axis("Requests", "/s"),
        names(cdn),
        series,
        false);
  }

  private static void listReallocations(Observations observed, Assessment into) {
    List<List<Object>> rows = new ArrayList<>();
    for (NodeRecord node : observed.nodes()) {
      List<NodeRecord.Event> events = node.events();
      for (int i = 0; i < events.size(); i++) {
        NodeRecord.Event event = events.get(i);
        if (event.kind().equals(Reallocating.EVENT)) {
          rows.add(
              List.of(
                  event.subject(), event.nanos() / 1e9, event.value(), events.get(i + 1).value()));
        }
      }
    }
    if (!rows.isEmpty()) {
      into.add(
          new Figure.Table(
              "Reallocations",
              "What each new allocation had the edges fetch, beside what the paper's algorithm, run from scratch, would have.",
              List.of(
                  new Axis("Area", ""),
                  new Axis("Time", "s"),
                  new Axis("To fetch", Metric.BYTES),
                  new Axis("From scratch", Metric.BYTES)),
              rows));
    }
  }

  private static List<Double> perEdge(
      Cdn cdn, Observations observed, ToDoubleFunction<NodeRecord> quantity) {
    return cdn.edges().stream()
        .map(edge -> quantity.applyAsDouble(observed.nodes().get(edge.id())))
        .toList();
  }

  private static List<String> names(Cdn cdn) {
    return cdn.edges().stream().map(Site::name).toList();
  }
}
