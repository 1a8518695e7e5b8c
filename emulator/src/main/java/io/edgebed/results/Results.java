package io.edgebed.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An experiment's finished runs, and what follows from them. */
public final class Results {
  private static final List<Metric> USUAL_HEADLINE =
      List.of(
          Metrics.STARTUP_MS_P50,
          Metrics.STARTUP_MS_P95,
          Metrics.RTT_MS_P50,
          Metrics.THROUGHPUT_MBPS_P50,
          Metrics.STALL_RATIO,
          Metrics.BACKBONE_BYTES,
          Metrics.LOAD_IMBALANCE,
          Metrics.REPLICAS);

  private final Manifest manifest;
  private final List<RunSummary> runs;
  private final Function<RunSummary, RunDetail> details;
  private final List<Metric> metrics;
  private final List<Standings> standings;
  private @Nullable Validation validation;

  /** What summary.json holds. */
  record Summary(
      int format,
      String scenario,
      Answer answer,
      List<RunSummary> runs,
      List<String> missing,
      List<Standings> comparisons,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Validation validation) {}

  Results(Manifest manifest, List<RunSummary> runs, Function<RunSummary, RunDetail> details) {
    this.manifest = manifest;
    this.runs = List.copyOf(runs);
    this.details = details;
    metrics =
        runs.stream()
            .flatMap(run -> run.metrics().keySet().stream())
            .distinct()
            .map(manifest::metric)
            .toList();
    standings = Standings.of(runs, headline(), manifest.baseline());
  }

  public Manifest manifest() {
    return manifest;
  }

  /** The finished runs, in the experiment's order. */
  public List<RunSummary> runs() {
    return runs;
  }

  /** The runs that are asked for and not finished. */
  public List<Cell> missing() {
    Set<String> finished = runs.stream().map(RunSummary::id).collect(Collectors.toSet());
    return manifest.runs().stream().filter(cell -> !finished.contains(cell.id())).toList();
  }

  /** Reads a run's detail from its folder. */
  public RunDetail detail(RunSummary run) {
    return details.apply(run);
  }

  /** The metrics that any run has. */
  public List<Metric> metrics() {
    return metrics;
  }

  /** The scenario's headline metrics or else the usual ones, as far as the runs have them. */
  public List<Metric> headline() {
    List<Metric> chosen =
        manifest.headline().stream().map(manifest::metric).filter(metrics::contains).toList();
    if (!chosen.isEmpty()) {
      return chosen;
    }
    return runs.stream().allMatch(run -> run.mode().equals(Cell.MODEL))
        ? metrics
        : USUAL_HEADLINE.stream().map(metric -> manifest.metric(metric.name())).toList();
  }

  public List<Standings> standings() {
    return standings;
  }

  public Answer answer() {
    return Answer.of(this);
  }

  /** The simulated runs against the emulated ones, if any were made both ways. */
  public Optional<Validation> validation() {
    if (validation == null && has(Cell.SIMULATE) && has(Cell.EMULATE)) {
      validation =
          Validation.of(
              Evidence.of("simulated", this, Cell.SIMULATE),
              Evidence.of("emulated", this, Cell.EMULATE));
    }
    return Optional.ofNullable(validation).filter(found -> !found.metrics().isEmpty());
  }

  /** Whether any run was made in a mode. */
  public boolean has(String mode) {
    return runs.stream().anyMatch(run -> run.mode().equals(mode));
  }

  /** The text of summary.json. */
  public String summaryJson() {
    return ResultJson.pretty(
        new Summary(
            Manifest.FORMAT,
            manifest.scenario(),
            answer(),
            runs,
            missing().stream().map(Cell::id).toList(),
            standings,
            validation().orElse(null)));
  }
}
