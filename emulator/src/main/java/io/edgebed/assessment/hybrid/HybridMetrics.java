package io.edgebed.assessment.hybrid;

import static io.edgebed.results.Metric.Better.HIGHER;
import static io.edgebed.results.Metric.Better.LOWER;
import static io.edgebed.results.Metric.Better.NEITHER;

import io.edgebed.results.Assessment;
import io.edgebed.results.Metric;
import io.edgebed.schemes.hybrid.Accounts;
import java.util.List;

/** The metrics of hybrid CDN-P2P runs. */
final class HybridMetrics {
  static final Metric NET_PROFIT =
      new Metric(
          "net_profit",
          "Net profit",
          "$",
          HIGHER,
          "Revenue less distribution and replication costs. A played run prices its counted bytes, as mean rates over the broadcast; a model run gives the figure at its highest load.");
  static final Metric REVENUE =
      new Metric(
          "revenue",
          "Revenue",
          "$",
          HIGHER,
          "The rate at which each quality reached viewers, times its contract price.");
  static final Metric DISTRIBUTION_COST =
      new Metric(
          "distribution_cost",
          "Distribution cost",
          "$",
          LOWER,
          "The rate at which each edge sent to viewers, times its bandwidth price.");
  static final Metric REPLICATION_COST =
      new Metric(
          "replication_cost",
          "Replication cost",
          "$",
          LOWER,
          "The rate on each tree link times its price, plus the edges' storage.");
  static final Metric MODEL_PROFIT =
      new Metric(
          "model_profit",
          "Model's closing profit",
          "$",
          HIGHER,
          "The economic model's net profit for the viewers, tree and replicas at the end of the broadcast.");
  static final Metric HIGH_QUALITY_SHARE =
      new Metric(
          "high_quality_share",
          "Watched in high quality",
          Metric.SHARE,
          HIGHER,
          "The part of all video time that reached viewers in the high quality.");
  static final Metric EDGE_SHARE =
      new Metric(
          "edge_share",
          "Edge share",
          Metric.SHARE,
          LOWER,
          "High-quality bytes that edges sent to viewers over those that viewers got to play. The paper assumes 0.165.");
  static final Metric PEER_BYTES =
      new Metric(
          "peer_bytes",
          "Sent by peers",
          Metric.BYTES,
          NEITHER,
          "Verified content that viewers got from other viewers.");
  static final Metric ROUNDS =
      new Metric(
          "placement_rounds",
          "Placement rounds",
          "",
          NEITHER,
          "Rounds of placement whose decision reached every edge that took part.");
  static final Metric MISMATCHES =
      new Metric(
          "placement_mismatches",
          "Rounds unlike the central result",
          "",
          LOWER,
          "Those rounds whose replicas differ from a central computation on the same figures.");
  static final Metric MESSAGES =
      new Metric(
          "placement_messages",
          "Messages per round",
          "",
          LOWER,
          "Surveys, reports and decisions sent, over the rounds begun.");
  static final Metric MESSAGE_BYTES =
      new Metric(
          "placement_bytes",
          "Bytes per round",
          Metric.BYTES,
          LOWER,
          "The bodies of those messages, without HTTP and TCP, over the rounds begun.");
  static final Metric CONVERGENCE =
      new Metric(
          "placement_ms_p50",
          "Median time to converge",
          "ms",
          LOWER,
          "Median time from the start of a round until its last edge has the decision.");
  static final Metric REATTACHMENTS =
      new Metric(
          "stream_reattachments",
          "Re-attachments",
          "",
          NEITHER,
          "How often a parent in the tree took an edge on during play.");
  static final Metric STREAM_DELAY =
      new Metric(
          "stream_delay_ms_max",
          "Longest stream delay",
          "ms",
          LOWER,
          "The longest that any chunk took from the origin to any edge, catching up after faults included.");
  static final Metric CHUNKS_MISSED =
      new Metric(
          "stream_chunks_missed",
          "Chunks missed",
          "",
          LOWER,
          "Chunks at least live.delay old that an edge still lacked when it stopped, summed over the edges.");

  static final List<Metric> MONEY =
      List.of(NET_PROFIT, REVENUE, DISTRIBUTION_COST, REPLICATION_COST, HIGH_QUALITY_SHARE);

  private HybridMetrics() {}

  /** Sets the metrics of {@link #MONEY}. */
  static void put(Accounts accounts, Assessment into) {
    into.put(NET_PROFIT, accounts.netProfit());
    into.put(REVENUE, accounts.revenue());
    into.put(DISTRIBUTION_COST, accounts.distributionCost());
    into.put(REPLICATION_COST, accounts.replicationCost());
    into.put(
        HIGH_QUALITY_SHARE, accounts.p2pViewers() / (accounts.csViewers() + accounts.p2pViewers()));
  }
}
