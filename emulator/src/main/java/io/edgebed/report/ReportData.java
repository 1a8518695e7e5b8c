package io.edgebed.report;

import io.edgebed.results.Assessor;
import io.edgebed.results.Evidence;
import io.edgebed.results.Figure;
import io.edgebed.results.Metric;
import io.edgebed.results.NetworkMap;
import io.edgebed.results.ResultJson;
import io.edgebed.results.Results;
import io.edgebed.results.RunDetail;
import io.edgebed.results.RunSummary;
import io.edgebed.results.Validation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses what a report's page gets, so that it stays quick however large the experiment. */
final class ReportData {
  private static final long MOST_DETAIL_CHARS = 8_000_000;
  private static final int MOST_LINKS_DRAWN = 20_000;

  /** A run's figures, and its map with the shared drawing replaced by an index. */
  record Detail(
      String run,
      List<Figure> standardFigures,
      List<Figure> figures,
      int drawing,
      List<NetworkMap.Server> servers,
      List<Double> frameEnds,
      List<NetworkMap.Load> loads) {}

  private final List<NetworkMap.Drawing> drawings = new ArrayList<>();
  private final List<Detail> details = new ArrayList<>();
  private long chars;

  private ReportData() {}

  static Map<String, Object> of(Results results) {
    Map<Map<String, String>, Map<List<String>, RunSummary>> firstRepeats = new LinkedHashMap<>();
    for (RunSummary run : results.runs()) {
      firstRepeats
          .computeIfAbsent(run.parameters(), unused -> new LinkedHashMap<>())
          .putIfAbsent(List.of(run.scheme(), run.mode()), run);
    }
    var chosen = new ReportData();
    for (Map<List<String>, RunSummary> point : spread(List.copyOf(firstRepeats.values()))) {
      if (chosen.chars < MOST_DETAIL_CHARS) {
        point.values().forEach(run -> chosen.add(run, results.detail(run)));
      }
    }
    Map<String, Object> data = metrics(results.metrics(), results.headline());
    data.put("manifest", results.manifest());
    // As text, since JavaScript's numbers cannot hold every seed.
    data.put("seed", String.valueOf(results.manifest().seed()));
    data.put("answer", results.answer());
    data.put("standings", results.standings());
    data.put("runs", results.runs());
    data.put("drawings", chosen.drawings);
    data.put("details", chosen.details);
    // An array, since a list would lose its type and with it each figure's kind.
    data.put(
        "overview",
        Assessor.KNOWN.all().stream()
            .flatMap(assessor -> assessor.overview(results.runs()).stream())
            .toArray(Figure[]::new));
    results
        .validation()
        .ifPresent(validation -> putValidation(data, validation, results.headline()));
    return data;
  }

  static Map<String, Object> of(Validation validation, Evidence measured) {
    Map<String, Object> data = metrics(measured.metrics(), measured.headline());
    putValidation(data, validation, measured.headline());
    return data;
  }

  private static Map<String, Object> metrics(List<Metric> metrics, List<Metric> headline) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("metrics", metrics);
    data.put("headline", headline.stream().map(Metric::name).toList());
    return data;
  }

  private static void putValidation(
      Map<String, Object> data, Validation validation, List<Metric> headline) {
    data.put("validation", validation);
    data.put("findings", validation.findings(headline));
    var byPoint =
        validation.scatters().stream()
            .collect(
                Collectors.groupingBy(
                    Validation.Scatter::parameters, LinkedHashMap::new, Collectors.toList()));
    List<Validation.Scatter> scatters = new ArrayList<>();
    long chars = 0;
    for (List<Validation.Scatter> point : spread(List.copyOf(byPoint.values()))) {
      if (chars < MOST_DETAIL_CHARS) {
        scatters.addAll(point);
        chars += ResultJson.compact(point).length();
      }
    }
    data.put("scatters", scatters);
  }

  private void add(RunSummary run, RunDetail whole) {
    NetworkMap map = whole.map();
    Detail detail;
    if (map == null || map.drawing().links().size() > MOST_LINKS_DRAWN) {
      detail =
          new Detail(
              run.id(),
              whole.standardFigures(),
              whole.figures(),
              -1,
              List.of(),
              List.of(),
              List.of());
    } else {
      if (!drawings.contains(map.drawing())) {
        drawings.add(map.drawing());
        chars += ResultJson.compact(map.drawing()).length();
      }
      detail =
          new Detail(
              run.id(),
              whole.standardFigures(),
              whole.figures(),
              drawings.indexOf(map.drawing()),
              map.servers(),
              map.frameEnds(),
              map.loads());
    }
    details.add(detail);
    chars += ResultJson.compact(detail).length();
  }

  /** The last item, the first, and then ever finer steps, so that any prefix covers the range. */
  private static <T> List<T> spread(List<T> items) {
    Set<Integer> order = new LinkedHashSet<>();
    if (!items.isEmpty()) {
      order.add(items.size() - 1);
    }
    for (int step = Integer.highestOneBit(items.size()); step > 0; step /= 2) {
      for (int index = 0; index < items.size(); index += step) {
        order.add(index);
      }
    }
    return order.stream().map(items::get).toList();
  }
}
