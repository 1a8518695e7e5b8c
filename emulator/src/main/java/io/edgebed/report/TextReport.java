package io.edgebed.report;

import io.edgebed.results.Answer;
import io.edgebed.results.Cell;
import io.edgebed.results.Display;
import io.edgebed.results.Estimate;
import io.edgebed.results.Metric;
import io.edgebed.results.Metrics;
import io.edgebed.results.Results;
import io.edgebed.results.Standings;
import io.edgebed.results.Validation;
import io.edgebed.results.Verdicts;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results as a terminal shows them. */
public final class TextReport {
  private static final int MOST_LINKS = 5;

  private TextReport() {}

  /** Prints a table for each mode, any validation, and the answer last, where the eye lands. */
  public static void print(Results results, PrintWriter out) {
    Map<String, List<Standings>> byMode =
        results.standings().stream()
            .collect(
                Collectors.groupingBy(Standings::mode, LinkedHashMap::new, Collectors.toList()));
    byMode.forEach((mode, points) -> printStandings(results, mode, points, out));
    results.validation().ifPresent(validation -> print(validation, results.headline(), out));
    Answer answer = results.answer();
    out.println();
    out.println(Display.line(answer.headline()));
    answer.details().forEach(detail -> out.println(Display.line(detail)));
    out.println(answer.trust());
    answer.warnings().forEach(warning -> out.println("! " + Display.line(warning)));
  }

  /** Prints predictions beside measurements on some metrics, the rankings and the worst links. */
  public static void print(Validation validation, List<Metric> shown, PrintWriter out) {
    List<String> keys = List.copyOf(validation.metrics().get(0).parameters().keySet());
    var table =
        new TextTable(
            joined(keys, List.of("Metric", "Scheme", "Predicted", "Measured", "Error")),
            keys.size() + 2);
    for (Metric metric : shown) {
      for (Validation.Row row : validation.metrics()) {
        if (row.metric().equals(metric.name())) {
          table.add(
              joined(
                  row.parameters().values(),
                  List.of(
                      metric.label(),
                      marked(row.scheme(), row.verdict()),
                      Display.value(row.predicted(), metric.unit()),
                      Display.value(row.measured(), metric.unit()),
                      Display.change(row.error()))));
        }
      }
    }
    out.println();
    out.println(
        "Predicted: " + validation.predicted() + ". Measured: " + validation.measured() + ".");
    table.print(out);
    if (!validation.links().isEmpty()) {
      var links =
          new TextTable(
              joined(keys, List.of("Link", "Scheme", "Predicted", "Measured", "Error")),
              keys.size() + 2);
      for (Validation.LinkGap gap : validation.links().stream().limit(MOST_LINKS).toList()) {
        links.add(
            joined(
                gap.parameters().values(),
                List.of(
                    gap.label(),
                    marked(gap.scheme(), gap.verdict()),
                    Display.value(gap.predictedBytes(), Metric.BYTES),
                    Display.value(gap.measuredBytes(), Metric.BYTES),
                    Display.change(gap.error()))));
      }
      out.println();
      out.println("The links on which they part most");
      links.print(out);
    }
    out.println();
    validation.findings(shown).forEach(out::println);
    validation.notes().forEach(note -> out.println("! " + Display.line(note)));
  }

  private static void printStandings(
      Results results, String mode, List<Standings> points, PrintWriter out) {
    List<Metric> columns = new ArrayList<>(results.headline());
    if (!mode.equals(Cell.MODEL) && !columns.contains(Metrics.SESSIONS_FAILED)) {
      columns.add(Metrics.SESSIONS_FAILED);
    }
    List<String> keys = List.copyOf(points.get(0).parameters().keySet());
    boolean emulated = mode.equals(Cell.EMULATE);
    List<String> first = joined(keys, emulated ? List.of("Scheme", "Verdict") : List.of("Scheme"));
    var table =
        new TextTable(joined(first, columns.stream().map(Metric::label).toList()), first.size());
    boolean intervals = false;
    for (Standings point : points) {
      for (Standings.Entry entry : point.schemes()) {
        List<String> cells = joined(point.parameters().values(), List.of(entry.scheme()));
        if (emulated) {
          cells.add(String.valueOf(entry.verdict()));
        }
        columns.forEach(metric -> cells.add(cell(entry, metric)));
        table.add(cells);
        intervals |= entry.repeats() > 1;
      }
    }
    out.println();
    out.println(Display.line(results.manifest().scenario()) + ", " + Display.mode(mode));
    table.print(out);
    if (intervals) {
      out.println(
          "Means with 95% confidence intervals; ~ marks a difference from "
              + results.manifest().baseline()
              + " that is within noise.");
    }
  }

  private static String cell(Standings.Entry entry, Metric metric) {
    Estimate estimate = entry.metric(metric.name());
    Standings.Difference difference = entry.differences().get(metric.name());
    boolean noise =
        difference != null
            && difference.mean() != 0
            && Boolean.TRUE.equals(difference.withinNoise());
    double margin = estimate.margin() > 0 ? estimate.margin() : Double.NaN;
    return (noise ? "~" : "") + Display.value(estimate.mean(), margin, metric.unit());
  }

  private static String marked(String scheme, @Nullable String verdict) {
    return Verdicts.doubtful(verdict) ? scheme + " (" + verdict + ")" : scheme;
  }

  private static List<String> joined(Collection<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
