package io.edgebed.assessment.hybrid;

import io.edgebed.node.Deployment;
import io.edgebed.node.hybrid.Economy;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Assessor;
import io.edgebed.results.Figure;
import io.edgebed.results.Metric;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.hybrid.Accounts;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.Hrp;
import io.edgebed.schemes.hybrid.HybridKeys;
import io.edgebed.schemes.hybrid.HybridPlacement;
import io.edgebed.schemes.hybrid.Market;
import io.edgebed.schemes.hybrid.PureCdn;
import io.edgebed.schemes.placement.PlacementPolicy;
import io.edgebed.schemes.placement.PlacementProblem;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The paper's own study (section 6), in its economic model alone: the load on one stream rises, and
 * the replicas are placed anew at each step. It draws the curves of Figs. 5 to 14.
 */
public final class HybridStudy implements Assessor {
  public static final Key<Integer> REQUESTS =
      Key.of(
          "study.requests",
          ValueType.count(0, Integer.MAX_VALUE),
          "1000000",
          "The concurrent requests, over all edges, up to which a hybrid scheme is studied in its model.");
  public static final Key<Double> SKEW =
      Key.of(
          "study.skew",
          ValueType.nonNegative(),
          "1",
          "The edges are ranked at random, and that of rank r gets requests in proportion to 1 / r to this power.");
  private static final Key<Integer> STEPS =
      Key.of(
          "study.steps",
          ValueType.count(1, 10_000),
          "100",
          "How many loads lead up to study.requests. They lie closer together at the low end.");

  private static final Metric REPLICAS =
      new Metric(
          "model_replicas",
          "Replicas in the model",
          "",
          Metric.Better.NEITHER,
          "The edges that hold the high quality at the study's highest load.");

  /** One load, what the scheme makes of it, and what HRP would. */
  private record Step(double load, int replicas, Accounts accounts, double bestProfit) {}

  @Override
  public String name() {
    return "hybrid-study";
  }

  @Override
  public String description() {
    return "Replicas, traffic, costs and profit of a hybrid scheme against load, in its model.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(REQUESTS, SKEW, STEPS);
  }

  @Override
  public List<Metric> metrics() {
    return Stream.concat(HybridMetrics.MONEY.stream(), Stream.of(REPLICAS)).toList();
  }

  /** Each edge's share of the requests. */
  public static double[] shares(int edges, Settings settings, long seed) {
    List<Double> shares = new ArrayList<>(Demand.zipf(edges, settings.get(SKEW)));
    Collections.shuffle(shares, Seeds.random(seed, "ranks of edges"));
    return shares.stream().mapToDouble(share -> share).toArray();
  }

  @Override
  public void model(Trial trial, Assessment into) {
    Deployment run = trial.deployment();
    if (!(PlacementPolicy.KNOWN.get(run.scheme().placement()) instanceof HybridPlacement policy)) {
      return;
    }
    Settings settings = run.settings();
    Title title = run.cdn().title(0);
    long seed = new Economy(run).seed();
    var problem = new PlacementProblem(run.cdn(), run.demand(), run.tree(), settings, seed);
    double[] shares = shares(run.cdn().edges().size(), settings, seed);
    List<Step> steps = new ArrayList<>();
    for (int step = 1; step <= settings.get(STEPS); step++) {
      double progress = (double) step / settings.get(STEPS);
      double load = Math.rint(settings.get(REQUESTS) * progress * progress);
      Market market = Market.of(problem, title, Arrays.stream(shares).map(s -> s * load).toArray());
      BitSet replicas = policy.choose(market, seed);
      double bestProfit = market.accounts(new Hrp().choose(market, seed)).netProfit();
      steps.add(new Step(load, replicas.cardinality(), market.accounts(replicas), bestProfit));
      // The last load's placement is the one that stays.
      into.placed(
          run.cdn().servers().stream()
              .map(server -> server.id() > 0 && replicas.get(server.id() - 1) ? 1 : 0)
              .toList());
    }
    Step last = steps.get(steps.size() - 1);
    HybridMetrics.put(last.accounts, into);
    into.put(REPLICAS, last.replicas);
    var plots = new Plots(steps, into);
    if (policy instanceof Hrp) {
      plots.ofHrp(Contract.of(title.bitRate(), settings), settings.get(HybridKeys.CS_ONLY));
    }
    if (policy instanceof Hrp || policy instanceof PureCdn) {
      plots.againstPureCdn();
    }
    plots.ofEveryScheme();
  }

  private record Plots(List<Step> steps, Assessment into) {
    void ofHrp(Contract contract, double csOnly) {
      plot("Fig. 5: replicas", "Replicas", "", curve("", step -> step.replicas));
      plot(
          "Fig. 6: requests and viewers by mode",
          "Viewers",
          "",
          curve("CS requests", step -> step.load * csOnly),
          curve("P2P requests", step -> step.load * (1 - csOnly)),
          curve("served CS", step -> step.accounts.csViewers()),
          curve("served P2P", step -> step.accounts.p2pViewers()));
      ToDoubleFunction<Step> high = step -> step.accounts.p2pViewers() * contract.p2pRate();
      ToDoubleFunction<Step> all =
          step -> step.accounts.csViewers() * contract.csRate() + high.applyAsDouble(step);
      ToDoubleFunction<Step> peers = step -> (1 - contract.edgeShare()) * high.applyAsDouble(step);
      plot(
          "Fig. 7: who sends the traffic",
          "Traffic",
          "Mbit/s",
          curve("sent by edges", step -> all.applyAsDouble(step) - peers.applyAsDouble(step)),
          curve("sent by peers", peers),
          curve("delivered", all));
    }

    void againstPureCdn() {
      money("Fig. 8: total cost, hybrid and pure", a -> a.distributionCost() + a.replicationCost());
      money("Fig. 9: revenue, hybrid and pure", Accounts::revenue);
      money("Fig. 10: net profit, hybrid and pure", Accounts::netProfit);
    }

    void ofEveryScheme() {
      money("Fig. 11: replication cost", Accounts::replicationCost);
      money("Fig. 12: distribution cost", Accounts::distributionCost);
      money("Fig. 13: revenue", Accounts::revenue);
      money("Fig. 14: net profit", Accounts::netProfit);
      into.add(
          new Figure.Curves(
              "Profit lost against HRP",
              "The differences that Fig. 14 is too coarse to show.",
              new Figure.Axis("Concurrent requests", "", true),
              new Figure.Axis("Profit lost", "$"),
              List.of(curve("", step -> step.bestProfit - step.accounts.netProfit()))));
    }

    private void money(String title, ToDoubleFunction<Accounts> amount) {
      plot(title, "Amount", "$", curve("", step -> amount.applyAsDouble(step.accounts)));
    }

    private void plot(String title, String label, String unit, Figure.Curve... curves) {
      into.add(
          new Figure.Curves(
              title,
              "",
              new Figure.Axis("Concurrent requests", ""),
              new Figure.Axis(label, unit),
              List.of(curves)));
    }

    private Figure.Curve curve(String name, ToDoubleFunction<Step> value) {
      return new Figure.Curve(
          name,
          Figure.Stroke.LINE,
          steps.stream().map(Step::load).toList(),
          steps.stream().map(value::applyAsDouble).toList());
    }
  }
}
