package io.edgebed.results;

import io.edgebed.engine.Observations;
import io.edgebed.plan.Trial;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.placement.Placement;
import java.io.IOException;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A run that has ended and been assessed, ready to be stored. */
public final class FinishedRun {
  private final RunSummary summary;
  private final RunDetail detail;
  private final @Nullable Measurement measured;

  private FinishedRun(RunSummary summary, RunDetail detail, @Nullable Measurement measured) {
    this.summary = summary;
    this.detail = detail;
    this.measured = measured;
  }

  /** Assesses what an engine observed. */
  public static FinishedRun of(Cell cell, Trial trial, Observations observed) {
    var measured = new Measurement(trial.plan(), observed);
    var found = new Assessment();
    measured.putMetrics(found);
    Assessor.KNOWN.all().forEach(assessor -> assessor.assess(trial, observed, found));
    return new FinishedRun(
        summary(cell, observed.judgement(), found),
        RunDetail.of(measured, found.figures(), cell.repeat() == 0),
        measured);
  }

  /**
   * Assesses a trial in the model alone. Its one standard metric is the replicas that it places.
   */
  public static FinishedRun inModel(Cell cell, Trial trial) {
    var found = new Assessment();
    Placement placement = trial.deployment().placement();
    found.placed(
        trial.plan().cdn().servers().stream()
            .map(site -> site.role() == Role.EDGE ? placement.titlesOn(site.id()).cardinality() : 0)
            .toList());
    Assessor.KNOWN.all().forEach(assessor -> assessor.model(trial, found));
    return new FinishedRun(
        summary(cell, null, found), RunDetail.of(trial.plan(), found, cell.repeat() == 0), null);
  }

  private static RunSummary summary(
      Cell cell, Observations.@Nullable Judgement judgement, Assessment found) {
    return new RunSummary(
        cell.id(),
        cell.scheme(),
        cell.mode(),
        cell.repeat(),
        cell.parameters(),
        cell.seed(),
        judgement == null ? null : judgement.verdict(),
        judgement == null ? null : judgement.reasons(),
        judgement == null ? null : new TreeMap<>(judgement.figures()),
        found.metrics());
  }

  public RunSummary summary() {
    return summary;
  }

  RunDetail detail() {
    return detail;
  }

  RunTables tables() throws IOException {
    return new RunTables(summary, measured);
  }
}
