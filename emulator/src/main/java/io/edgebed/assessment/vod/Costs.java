package io.edgebed.assessment.vod;

import io.edgebed.engine.Observations;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.push.TreePush;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.vcdn.MovingReplicas;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Assessor;
import io.edgebed.results.Figure;
import io.edgebed.results.Figure.Axis;
import io.edgebed.results.Metric;
import io.edgebed.results.Metric.Better;
import io.edgebed.results.Metrics;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.vcdn.Optimum;
import io.edgebed.schemes.vcdn.Prices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The four costs of Cahill and Sreenan, for any scheme, from the bytes and the time that a run
 * took.
 */
public final class Costs implements Assessor {
  static final Metric TOTAL =
      cost(
          "total_cost",
          "Total cost",
          "The sum of the network, service, transfer and running costs.");
  static final Metric NETWORK =
      cost(
          "network_cost",
          "Network cost",
          "costs.network times the wire bytes on router-to-router links during play, less the content that servers copied to each other.");
  static final Metric SERVICE =
      cost(
          "service_cost",
          "Service cost",
          "Each server's service price times the content that it sent to viewers by unicast.");
  static final Metric TRANSFER =
      cost(
          "transfer_cost",
          "Transfer cost",
          "costs.transfer times the wire bytes on router-to-router links before play, plus the content that servers copied during play times its hops.");
  static final Metric RUNNING =
      cost("running_cost", "Running cost", "costs.running times the seconds for which edges ran.");
  static final Metric HAND_OFFS =
      new Metric(
          "hand_offs",
          "Hand-offs",
          "",
          Better.NEITHER,
          "Viewers that a VCDN proxy sent to another in mid-stream.");
  static final Metric OPTIMAL =
      new Metric(
          "optimal_cost",
          "Optimal cost",
          "",
          Better.NEITHER,
          "The least cost of the same viewings to one who knows them beforehand, by exhaustive search, with no protocol overhead. Only where edges times titles is at most "
              + Optimum.MOST_PAIRS
              + ".");
  static final Metric OVER_OPTIMUM =
      new Metric(
          "cost_over_optimum",
          "Cost over the optimum",
          Metric.SHARE,
          Better.LOWER,
          "How much more than the optimum the run cost, counting its content bytes only, as the optimum does.");

  private static final int MOST_FETCHES = 20_000;
  private static final int MOST_SPANS = 400;
  private static final int MOST_ROWS = 200;

  private static Metric cost(String name, String label, String definition) {
    return new Metric(name, label, "", Better.LOWER, definition);
  }

  @Override
  public String name() {
    return "vcdn-costs";
  }

  @Override
  public String description() {
    return "VCDN's costs for every scheme, in scenarios that set a price or compare vcdn.";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(Stream.of(Prices.CHARGED), Prices.KEYS.stream()).toList();
  }

  @Override
  public List<Metric> metrics() {
    return List.of(TOTAL, NETWORK, SERVICE, TRANSFER, RUNNING, HAND_OFFS, OPTIMAL, OVER_OPTIMUM);
  }

  @Override
  public void assess(Trial trial, Observations observed, Assessment into) {
    Deployment deployment = trial.deployment();
    Cdn cdn = deployment.cdn();
    if (!deployment.settings().get(Prices.CHARGED)) {
      return;
    }
    var prices = new Prices(deployment.settings());
    List<Tenures> tenures =
        cdn.edges().stream().map(edge -> new Tenures(edge, deployment, observed)).toList();
    double copied = observed.total(ContentServer.COPIED_BYTE_HOPS, cdn.servers());
    Map<Metric, Double> parts = new LinkedHashMap<>();
    parts.put(
        NETWORK,
        prices.networkPerByteHop() * Math.max(0, into.get(Metrics.BACKBONE_BYTES) - copied));
    parts.put(
        SERVICE,
        cdn.servers().stream()
            .mapToDouble(
                s ->
                    prices.servicePerByte(s)
                        * observed.total(ContentServer.SERVED_BYTES, List.of(s)))
            .sum());
    parts.put(
        TRANSFER, prices.transferPerByteHop() * (into.get(Metrics.PUSH_BACKBONE_BYTES) + copied));
    parts.put(
        RUNNING,
        cdn.edges().stream()
            .mapToDouble(
                e ->
                    prices.runningPerSecond(e)
                        * tenures
                            .get(e.id() - 1)
                            .runningSecondsAfter(deployment.warmUpNanos() / 1e9))
            .sum());
    into.put(TOTAL, parts.values().stream().mapToDouble(part -> part).sum());
    parts.forEach(into::put);
    into.put(HAND_OFFS, observed.total(MovingReplicas.HAND_OFFS, cdn.servers()));
    compareWithOptimum(deployment, observed, prices, into);
    into.add(
        new Figure.Bars(
            "Costs",
            "In the currency of the scenario's prices.",
            new Axis("Cost", ""),
            parts.keySet().stream().map(Metric::label).toList(),
            List.of(new Figure.Series("", List.copyOf(parts.values()))),
            false));
    addTimeline(
        "Where the replicas were",
        "Each title, from when an edge had it whole until it dropped it.",
        tenures,
        Tenures::replicas,
        into);
    addTimeline(
        "When the edges ran",
        "The running cost is charged for these spans.",
        tenures,
        Tenures::running,
        into);
    addDecisions(cdn, observed, into);
  }

  /**
   * The optimum is no bound on a run that left viewers unserved, or served them other than by
   * unicast.
   */
  private static void compareWithOptimum(
      Deployment deployment, Observations observed, Prices prices, Assessment into) {
    Cdn cdn = deployment.cdn();
    if (!Optimum.isFeasible(cdn) || deployment.warmUpNanos() > 0) {
      return;
    }
    List<Optimum.Fetch> fetches =
        deployment.viewings().stream()
            .flatMap(viewing -> fetchesOf(viewing, deployment))
            .limit(MOST_FETCHES + 1)
            .toList();
    if (fetches.size() > MOST_FETCHES) {
      return;
    }
    double optimum = Optimum.cost(cdn, prices, fetches);
    double pushed = 0;
    for (Site edge : cdn.edges()) {
      Site parent = cdn.site(deployment.tree().parent(edge.id()));
      pushed +=
          observed.nodes().get(edge.id()).preparing().getOrDefault(TreePush.RECEIVED_BYTES, 0.0)
              * cdn.distances().hops(parent, edge);
    }
    double cost =
        prices.networkPerByteHop() * observed.total(ContentServer.SERVED_BYTE_HOPS, cdn.servers())
            + prices.transferPerByteHop()
                * (pushed + observed.total(ContentServer.COPIED_BYTE_HOPS, cdn.servers()))
            + into.get(SERVICE)
            + into.get(RUNNING);
    boolean comparable =
        observed.total(ContentServer.SERVED_BYTES, cdn.servers())
            >= fetches.stream().mapToDouble(Optimum.Fetch::bytes).sum();
    into.put(OPTIMAL, optimum);
    into.put(OVER_OPTIMUM, comparable ? cost / optimum - 1 : Double.NaN);
  }

  /** The player's requests on a network with no delay. */
  private static Stream<Optimum.Fetch> fetchesOf(Viewing viewing, Deployment deployment) {
    Title title = deployment.cdn().title(viewing.title());
    long wanted = Math.max(1, Math.round(title.bytes() * viewing.watched()));
    long segment = PlayerKeys.segmentAt(title, 0, deployment.settings()).length();
    long buffer = deployment.settings().get(PlayerKeys.BUFFER).toNanos();
    return LongStream.iterate(0, offset -> offset < wanted, offset -> offset + segment)
        .mapToObj(
            offset -> {
              long end = Math.min(wanted, offset + segment);
              long at = viewing.startNanos() + Math.max(0, title.nanosOf(end) - buffer);
              return new Optimum.Fetch(
                  at, deployment.cdn().site(viewing.client()), title.id(), end - offset);
            });
  }

  private static void addTimeline(
      String title,
      String caption,
      List<Tenures> tenures,
      Function<Tenures, List<Figure.Span>> part,
      Assessment into) {
    List<Figure.Span> spans = tenures.stream().flatMap(edge -> part.apply(edge).stream()).toList();
    if (!spans.isEmpty()) {
      into.add(
          new Figure.Timeline(
              title,
              caption + cutNotice(spans, MOST_SPANS),
              spans.stream().limit(MOST_SPANS).toList()));
    }
  }

  private static void addDecisions(Cdn cdn, Observations observed, Assessment into) {
    List<List<Object>> rows = new ArrayList<>();
    for (Site server : cdn.servers()) {
      for (NodeRecord.Event event : observed.nodes().get(server.id()).events()) {
        if (event.kind().startsWith(MovingReplicas.DECISION_EVENT)) {
          rows.add(
              List.of(
                  event.nanos() / 1e9,
                  server.name(),
                  event.kind().substring(MovingReplicas.DECISION_EVENT.length()),
                  event.subject(),
                  event.value()));
        }
      }
    }
    rows.sort(Comparator.comparingDouble(row -> (Double) row.get(0)));
    if (!rows.isEmpty()) {
      into.add(
          new Figure.Table(
              "What the proxies decided",
              "Each at the time when the receiver had the title. The origin keeps a title that it moves."
                  + cutNotice(rows, MOST_ROWS),
              List.of(
                  new Axis("Time", "s"),
                  new Axis("Proxy", ""),
                  new Axis("Action", ""),
                  new Axis("What", ""),
                  new Axis("Viewers", "")),
              rows.stream().limit(MOST_ROWS).toList()));
    }
  }

  private static String cutNotice(List<?> all, int most) {
    return all.size() > most ? " Only the first " + most + " of " + all.size() + " are shown." : "";
  }
}
