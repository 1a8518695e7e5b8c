package io.edgebed.results;

import io.edgebed.results.Standings.Lead;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment found, in words.
 *
 * @param headline which scheme won, and on what
 * @param details by how much, and whether that is beyond noise
 * @param trust what kind of evidence this is
 * @param warnings reasons to doubt it
 */
public record Answer(String headline, List<String> details, String trust, List<String> warnings) {
  private static final int MOST_WARNINGS = 6;

  static Answer of(Results results) {
    // Real packets outrank the model of them.
    boolean emulated = results.has(Cell.EMULATE);
    List<Standings> points =
        results.standings().stream()
            .filter(each -> !emulated || each.mode().equals(Cell.EMULATE))
            .toList();
    List<String> details = new ArrayList<>();
    Metric metric =
        results.headline().stream()
            .filter(each -> points.stream().anyMatch(point -> lead(point, each).isPresent()))
            .findFirst()
            .orElse(null);
    String headline;
    if (metric == null) {
      headline = withoutContest(results, points);
    } else if (points.size() == 1) {
      headline = atOnePoint(lead(points.get(0), metric).orElseThrow(), metric, details);
    } else {
      headline =
          overSweep(
              points.stream().flatMap(point -> lead(point, metric).stream()).toList(),
              metric,
              details);
    }
    return new Answer(headline, details, trust(results.runs()), warnings(results, points));
  }

  private static Optional<Lead> lead(Standings point, Metric metric) {
    return point.leads().stream().filter(lead -> lead.metric().equals(metric.name())).findFirst();
  }

  private static String withoutContest(Results results, List<Standings> points) {
    if (points.isEmpty()) {
      return "No run has finished.";
    }
    List<String> schemes = results.runs().stream().map(RunSummary::scheme).distinct().toList();
    if (schemes.size() > 1 || results.headline().isEmpty()) {
      return "No headline metric ranks these schemes.";
    }
    Metric metric = results.headline().get(0);
    DoubleSummaryStatistics values =
        points.stream()
            .mapToDouble(point -> point.schemes().get(0).metric(metric.name()).mean())
            .filter(Double::isFinite)
            .summaryStatistics();
    return schemes.get(0)
        + " alone: "
        + Display.phrase(metric)
        + " "
        + (values.getCount() == 0 ? "has no value" : range(values, metric))
        + ".";
  }

  private static String range(DoubleSummaryStatistics values, Metric metric) {
    String least = Display.value(values.getMin(), metric.unit());
    String most = Display.value(values.getMax(), metric.unit());
    return least.equals(most) ? least : least + " to " + most;
  }

  private static String atOnePoint(Lead lead, Metric metric, List<String> details) {
    String value = Display.value(lead.value(), metric.unit());
    String on = " on " + Display.phrase(metric);
    Standings.Difference margin = lead.margin();
    if (margin == null) {
      return "All schemes tie" + on + ", at " + value + ".";
    }
    double gap = Math.abs(lead.value() - lead.nextValue());
    String by =
        lead.value() * lead.nextValue() > 0
            ? Display.value(gap / Math.abs(lead.nextValue()), Metric.SHARE)
            : Display.value(gap, metric.unit());
    details.add(
        "That is %s %s than the next best, %s, at %s."
            .formatted(
                by,
                lead.value() < lead.nextValue() ? "lower" : "higher",
                lead.next(),
                Display.value(lead.nextValue(), metric.unit())));
    Boolean noise = margin.withinNoise();
    details.add(
        noise == null
            ? "One repeat cannot tell that from noise; --repeats 5 gives intervals."
            : "Over %s paired repeats the difference is %s (95%% confidence), which is %s noise."
                .formatted(
                    margin.n(),
                    Display.value(
                        Math.abs(margin.mean()), (margin.high() - margin.low()) / 2, metric.unit()),
                    noise ? "within" : "beyond"));
    if (lead.best().size() > 1) {
      return Display.list(lead.best()) + " tie" + on + ", at " + value + ".";
    }
    return Boolean.TRUE.equals(noise)
        ? lead.best().get(0) + " leads" + on + " with " + value + ", but within noise."
        : lead.best().get(0) + (noise == null ? " leads" : " wins") + on + " with " + value + ".";
  }

  private static String overSweep(List<Lead> leads, Metric metric, List<String> details) {
    Map<String, Integer> wins = new LinkedHashMap<>();
    leads.forEach(lead -> lead.best().forEach(scheme -> wins.merge(scheme, 1, Integer::sum)));
    int most = Collections.max(wins.values());
    List<String> top =
        wins.keySet().stream().filter(scheme -> wins.getOrDefault(scheme, 0) == most).toList();
    List<Lead> alone = leads.stream().filter(lead -> lead.best().size() == 1).toList();
    for (String scheme : wins.keySet()) {
      List<Lead> own = alone.stream().filter(lead -> lead.best().contains(scheme)).toList();
      if (!own.isEmpty()) {
        details.add(
            scheme
                + " leads at "
                + Display.count(own.size(), "point")
                + margins(own, metric)
                + ".");
      }
    }
    if (alone.size() < leads.size()) {
      details.add("The best tie at " + Display.count(leads.size() - alone.size(), "point") + ".");
    }
    if (alone.stream().anyMatch(lead -> noise(lead) == null)) {
      details.add("One repeat cannot tell a lead from noise; --repeats 5 gives intervals.");
    }
    return "%s %s best%s on %s at %s of %s."
        .formatted(
            Display.list(top),
            top.size() == 1 ? "is" : "are each",
            alone.size() < leads.size() ? " or equal best" : "",
            Display.phrase(metric),
            most,
            Display.count(leads.size(), "point"));
  }

  private static String margins(List<Lead> leads, Metric metric) {
    DoubleSummaryStatistics gaps =
        leads.stream()
            .mapToDouble(lead -> Math.abs(lead.value() - lead.nextValue()))
            .summaryStatistics();
    String by = ", by " + range(gaps, metric);
    return leads.stream().allMatch(lead -> noise(lead) == null)
        ? by
        : by
            + "; that is beyond noise at "
            + leads.stream().filter(lead -> Boolean.FALSE.equals(noise(lead))).count()
            + " of them";
  }

  private static @Nullable Boolean noise(Lead lead) {
    Standings.Difference margin = lead.margin();
    return margin == null ? null : margin.withinNoise();
  }

  private static String trust(List<RunSummary> runs) {
    List<RunSummary> emulated = runs.stream().filter(run -> run.verdict() != null).toList();
    long doubtful = emulated.stream().filter(run -> Verdicts.doubtful(run.verdict())).count();
    if (doubtful > 0) {
      return "Measured with real packets, but %s of %s %s not faithful. %s"
          .formatted(
              doubtful,
              Display.count(emulated.size(), "run"),
              doubtful == 1 ? "was" : "were",
              Verdicts.INVALID.equals(Verdicts.worst(emulated))
                  ? "Do not use the figures marked invalid."
                  : "Treat the timings marked degraded with care.");
    }
    if (!emulated.isEmpty()) {
      return "Measured with real packets, and every run was faithful.";
    }
    if (runs.isEmpty()) {
      return "Nothing was measured.";
    }
    return runs.get(0).mode().equals(Cell.MODEL)
        ? "Computed in the schemes' own model; no packet was sent and no viewing played."
        : "Predicted by the flow-level simulator; --mode both checks it against real packets.";
  }

  private static List<String> warnings(Results results, List<Standings> points) {
    List<String> warnings = new ArrayList<>();
    if (!results.missing().isEmpty()) {
      warnings.add(
          "Incomplete: %s of %s finished."
              .formatted(
                  results.runs().size(), Display.count(results.manifest().runs().size(), "run")));
    }
    Map<String, double[]> failures = new LinkedHashMap<>();
    for (RunSummary run : results.runs()) {
      if (run.mode().equals(points.get(0).mode()) && !run.mode().equals(Cell.MODEL)) {
        double[] counts = failures.computeIfAbsent(run.scheme(), unused -> new double[2]);
        counts[0] += run.metric(Metrics.SESSIONS_FAILED.name());
        counts[1] += run.metric(Metrics.SESSIONS.name());
      }
    }
    List<String> failed =
        failures.entrySet().stream()
            .filter(entry -> entry.getValue()[0] > 0)
            .map(
                entry ->
                    "%s of %s under %s"
                        .formatted(
                            Display.value(entry.getValue()[0], ""),
                            Display.value(entry.getValue()[1], ""),
                            entry.getKey()))
            .toList();
    if (!failed.isEmpty()) {
      warnings.add(
          "Viewings failed: "
              + Display.list(failed)
              + ". A viewing that never began has no start-up delay, which can flatter its scheme.");
    }
    List<RunSummary> doubtful =
        results.runs().stream().filter(run -> Verdicts.doubtful(run.verdict())).toList();
    for (RunSummary run : doubtful.subList(0, Math.min(MOST_WARNINGS, doubtful.size()))) {
      warnings.add(run.id() + " is " + run.verdict() + ": " + run.explanation());
    }
    if (doubtful.size() > MOST_WARNINGS) {
      warnings.add(
          "summary.json has the reasons for " + (doubtful.size() - MOST_WARNINGS) + " more.");
    }
    return warnings;
  }
}
