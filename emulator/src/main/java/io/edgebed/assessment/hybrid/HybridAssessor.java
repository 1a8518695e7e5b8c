package io.edgebed.assessment.hybrid;

import io.edgebed.engine.Observations;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.hybrid.Broadcast;
import io.edgebed.node.hybrid.Economy;
import io.edgebed.node.hybrid.Ledger;
import io.edgebed.node.hybrid.LiveTree;
import io.edgebed.node.server.ContentServer;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Assessor;
import io.edgebed.results.Figure;
import io.edgebed.results.Metric;
import io.edgebed.results.RunSummary;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.hybrid.Accounts;
import io.edgebed.schemes.hybrid.EdgeTerms;
import io.edgebed.schemes.hybrid.HybridKeys;
import io.edgebed.schemes.settings.Settings;
import java.util.ArrayList;
import java.util.List;

/** Prices the bytes that a live run's nodes counted, and audits its rounds of placement. */
public final class HybridAssessor implements Assessor {
  private static final double PAPER_EDGE_SHARE = 0.165;
  private static final int MOST_EDGES_LISTED = 50;

  @Override
  public String name() {
    return "hybrid";
  }

  @Override
  public String description() {
    return "Profit from measured bytes, the edges' share, and the cost of placing by messages.";
  }

  @Override
  public List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>(HybridMetrics.MONEY);
    metrics.addAll(
        List.of(
            HybridMetrics.MODEL_PROFIT,
            HybridMetrics.EDGE_SHARE,
            HybridMetrics.PEER_BYTES,
            HybridMetrics.ROUNDS,
            HybridMetrics.MISMATCHES,
            HybridMetrics.MESSAGES,
            HybridMetrics.MESSAGE_BYTES,
            HybridMetrics.CONVERGENCE,
            HybridMetrics.REATTACHMENTS,
            HybridMetrics.STREAM_DELAY,
            HybridMetrics.CHUNKS_MISSED));
    return metrics;
  }

  @Override
  public void assess(Trial trial, Observations observed, Assessment into) {
    Deployment deployment = trial.deployment();
    if (!LiveTree.carries(deployment)) {
      return;
    }
    Cdn cdn = deployment.cdn();
    List<Site> clients = cdn.sites(Role.CLIENT);
    HybridMetrics.put(measuredAccounts(deployment, observed), into);
    into.put(
        HybridMetrics.EDGE_SHARE,
        observed.total(Ledger.HIGH_SERVED, cdn.edges())
            / observed.total(Ledger.HIGH_PLAYED, clients));
    into.put(HybridMetrics.PEER_BYTES, observed.total(Ledger.FROM_PEERS, clients));
    into.put(HybridMetrics.REATTACHMENTS, observed.total(Ledger.REATTACHMENTS, cdn.edges()));
    into.put(HybridMetrics.CHUNKS_MISSED, observed.total(Ledger.CHUNKS_MISSED, cdn.edges()));
    into.put(
        HybridMetrics.STREAM_DELAY,
        observed.nodes().stream()
            .mapToDouble(node -> node.counter(Ledger.STREAM_DELAY_MS))
            .max()
            .orElse(Double.NaN));
    assessRounds(deployment, observed, into);
    if (cdn.edges().size() <= MOST_EDGES_LISTED) {
      into.add(edgeTable(deployment, observed));
    }
  }

  @Override
  public List<Figure> overview(List<RunSummary> runs) {
    List<List<Object>> rows = new ArrayList<>();
    for (RunSummary run : runs) {
      double share = run.metric(HybridMetrics.EDGE_SHARE.name());
      if (!Double.isNaN(share)) {
        rows.add(List.of(run.id(), share, PAPER_EDGE_SHARE));
      }
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Figure.Table(
                "The edges' share of high-quality traffic",
                "What the edges sent themselves, beside the constant that the paper assumes.",
                List.of(
                    new Figure.Axis("Run", ""),
                    new Figure.Axis("Counted", Metric.SHARE),
                    new Figure.Axis("Paper", Metric.SHARE)),
                rows));
  }

  /** The model's prices are for rates, so bytes become mean rates over the measured broadcast. */
  private static Accounts measuredAccounts(Deployment deployment, Observations observed) {
    Cdn cdn = deployment.cdn();
    var economy = new Economy(deployment);
    long onAir =
        cdn.titles().stream()
            .mapToLong(title -> new Broadcast(deployment, title).onAirNanos())
            .max()
            .orElse(0);
    double seconds = (onAir - deployment.warmUpNanos()) / 1e9;
    double mbpsPerByte = 8e-6 / seconds;
    double distribution = 0;
    double replication = 0;
    for (Site edge : cdn.edges()) {
      NodeRecord counted = observed.nodes().get(edge.id());
      EdgeTerms terms = economy.terms(edge);
      distribution +=
          counted.counter(ContentServer.SERVED_BYTES) * mbpsPerByte * terms.bandwidthPrice();
      replication +=
          (counted.counter(Ledger.PRICED_MEGABITS)
                  + counted.counter(Ledger.GIGABYTE_SECONDS) * terms.storagePrice())
              / seconds;
    }
    List<Site> clients = cdn.sites(Role.CLIENT);
    Settings settings = deployment.settings();
    return new Accounts(
        mbpsPerByte
            * (observed.total(Ledger.BASE_PLAYED, clients) * settings.get(HybridKeys.CS_PRICE)
                + observed.total(Ledger.HIGH_PLAYED, clients) * settings.get(HybridKeys.P2P_PRICE)),
        distribution,
        replication,
        observed.total(Ledger.BASE_SECONDS, clients) / seconds,
        observed.total(Ledger.HIGH_SECONDS, clients) / seconds);
  }

  private static void assessRounds(Deployment deployment, Observations observed, Assessment into) {
    var audit = new RoundAudit(deployment, observed);
    List<Site> servers = deployment.cdn().servers();
    double begun = observed.total(Ledger.ROUNDS, servers);
    into.put(HybridMetrics.MODEL_PROFIT, audit.closingProfit());
    into.put(HybridMetrics.ROUNDS, audit.rounds());
    into.put(HybridMetrics.MISMATCHES, audit.mismatches());
    into.put(HybridMetrics.MESSAGES, observed.total(Ledger.MESSAGES, servers) / begun);
    into.put(HybridMetrics.MESSAGE_BYTES, observed.total(Ledger.MESSAGE_BYTES, servers) / begun);
    into.put(HybridMetrics.CONVERGENCE, audit.medianMillis());
  }

  private static Figure edgeTable(Deployment deployment, Observations observed) {
    Cdn cdn = deployment.cdn();
    var economy = new Economy(deployment);
    List<List<Object>> rows = new ArrayList<>();
    for (Site edge : cdn.edges()) {
      NodeRecord counted = observed.nodes().get(edge.id());
      double high = counted.counter(Ledger.HIGH_SERVED);
      rows.add(
          List.of(
              edge.name(),
              cdn.site(deployment.tree().parent(edge.id())).name(),
              economy.terms(edge).threshold(),
              counted.counter(Ledger.PEAK_PEERS),
              counted.counter(ContentServer.SERVED_BYTES) - high,
              high,
              counted.counter(Ledger.RESCUED)));
    }
    return new Figure.Table(
        "Edges and their swarms",
        "What each edge sent to viewers. Rescued bytes are the part of the high quality that peers would have brought too late.",
        List.of(
            new Figure.Axis("Edge", ""),
            new Figure.Axis("Planned parent", ""),
            new Figure.Axis("Threshold", ""),
            new Figure.Axis("Most P2P viewers", ""),
            new Figure.Axis("Base quality", Metric.BYTES),
            new Figure.Axis("High quality", Metric.BYTES),
            new Figure.Axis("Rescued", Metric.BYTES)),
        rows);
  }
}
