package io.edgebed.results;

import io.edgebed.engine.Observations;
import io.edgebed.plan.Trial;
import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;
import java.util.List;

/**
 * Adds metrics and figures to runs. Implementations are found by {@link java.util.ServiceLoader}
 * and hold no state. Each sees every run, and adds nothing to those that are not its business.
 */
public interface Assessor extends Choice {
  Registry<Assessor> KNOWN = Registry.load("assessor", Assessor.class);

  /** Every metric that this may set. */
  List<Metric> metrics();

  /**
   * Judges an emulated or simulated run, after the standard metrics are set. What the run did must
   * come from the observations; the trial gives names, prices and settings.
   */
  default void assess(Trial trial, Observations observed, Assessment into) {}

  /** Judges a trial in mode {@code model}, in which no engine runs and no viewing is played. */
  default void model(Trial trial, Assessment into) {}

  /**
   * Figures that span runs, such as one scheme's profit over another's. The report itself draws
   * each metric against the swept parameters.
   */
  default List<Figure> overview(List<RunSummary> runs) {
    return List.of();
  }
}
