package io.edgebed.assessment.hybrid;

import static io.edgebed.results.Metric.Better.NEITHER;

import io.edgebed.engine.Observations;
import io.edgebed.plan.Plan;
import io.edgebed.plan.Trial;
import io.edgebed.results.Assessment;
import io.edgebed.results.Assessor;
import io.edgebed.results.Metric;
import java.util.List;

/** Describes the planned distribution tree, which all schemes of a scenario share. */
public final class TreeAssessor implements Assessor {
  private static final Metric PRICE =
      new Metric(
          "tree_price",
          "Tree price",
          "$",
          NEITHER,
          "What it costs to carry 1 Mbit/s over every link of the planned tree.");
  private static final Metric DEPTH =
      new Metric(
          "tree_depth",
          "Tree depth",
          "",
          NEITHER,
          "The most tree links between the origin and an edge.");
  private static final Metric FAN_OUT =
      new Metric("tree_fan_out", "Tree fan-out", "", NEITHER, "The most children of one server.");
  private static final Metric STRESS =
      new Metric(
          "tree_link_stress",
          "Tree link stress",
          "",
          NEITHER,
          "The most tree links that cross one router-to-router link direction.");
  private static final Metric STRETCH =
      new Metric(
          "tree_stretch",
          "Tree stretch",
          "",
          NEITHER,
          "An edge's delay from the origin along the tree over its direct delay, without access links; the mean over the edges whose direct delay is above 0.");

  @Override
  public String name() {
    return "tree";
  }

  @Override
  public String description() {
    return "The price, depth, fan-out, link stress and stretch of the distribution tree.";
  }

  @Override
  public List<Metric> metrics() {
    return List.of(PRICE, DEPTH, FAN_OUT, STRESS, STRETCH);
  }

  @Override
  public void assess(Trial trial, Observations observed, Assessment into) {
    model(trial, into);
  }

  @Override
  public void model(Trial trial, Assessment into) {
    Plan plan = trial.plan();
    TreeQuality tree = TreeQuality.of(plan.tree(), plan.cdn(), plan.network(), plan.settings());
    into.put(PRICE, tree.price());
    into.put(DEPTH, tree.depth());
    into.put(FAN_OUT, tree.fanOut());
    into.put(STRESS, tree.linkStress());
    into.put(STRETCH, tree.stretch());
  }
}
