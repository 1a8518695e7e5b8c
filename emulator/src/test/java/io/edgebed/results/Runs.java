package io.edgebed.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds results in memory, for tests of what follows from them. */
final class Runs {
  static final RunDetail NO_DETAIL =
      new RunDetail(1, List.of(), List.of(), null, "", List.of(), List.of());

  private final List<RunSummary> runs = new ArrayList<>();
  private String mode = Cell.SIMULATE;
  private String verdict;
  private Map<String, String> point = Map.of();
  private Map<String, Double> others = Map.of();

  /** Makes the runs that follow emulated. */
  Runs judged(String word) {
    mode = Cell.EMULATE;
    verdict = word;
    return this;
  }

  Runs at(String load) {
    point = Map.of("load", load);
    return this;
  }

  /** Gives the runs that follow these metrics too. */
  Runs having(Map<String, Double> metrics) {
    others = metrics;
    return this;
  }

  /** Adds a repeat for each value of a metric. */
  Runs add(String scheme, Metric metric, double... values) {
    for (int repeat = 0; repeat < values.length; repeat++) {
      Map<String, Double> metrics = new LinkedHashMap<>(others);
      metrics.put(metric.name(), Double.isNaN(values[repeat]) ? null : values[repeat]);
      runs.add(
          new RunSummary(
              "r" + runs.size(),
              scheme,
              mode,
              repeat,
              point,
              repeat,
              verdict,
              verdict == null
                  ? null
                  : List.of("packets were late", "timers were late", "Use fewer viewers."),
              null,
              metrics));
    }
    return this;
  }

  Results headedBy(Metric metric) {
    List<Cell> cells =
        runs.stream()
            .map(
                run ->
                    new Cell(run.id(), run.scheme(), run.mode(), run.repeat(), run.parameters(), 0))
            .toList();
    var manifest =
        new Manifest(
            1,
            "0",
            "test",
            "",
            1,
            "",
            Map.of(),
            List.of(),
            List.of(),
            List.of(metric.name()),
            runs.get(0).scheme(),
            List.copyOf(Metrics.known().values()),
            cells);
    return new Results(manifest, runs, run -> NO_DETAIL);
  }
}
