package io.edgebed.results;

import io.edgebed.results.RunDetail.LinkBytes;
import io.edgebed.results.RunDetail.SampledViewing;
import io.edgebed.results.Validation.Dot;
import io.edgebed.results.Validation.LinkGap;
import io.edgebed.results.Validation.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Validation}. */
final class Validator {
  private static final int MOST_LINKS = 10;

  private record Group(Map<String, String> parameters, String scheme) {}

  private record Pair(RunSummary predicted, RunSummary measured) {}

  private final Evidence predicted;
  private final Evidence measured;
  private final List<Row> rows = new ArrayList<>();
  private final List<LinkGap> gaps = new ArrayList<>();
  private final List<Validation.Scatter> scatters = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Validator(Evidence predicted, Evidence measured) {
    this.predicted = predicted;
    this.measured = measured;
    notes.addAll(predicted.notes());
    notes.addAll(measured.notes());
  }

  Validation validate() {
    Map<Group, List<RunSummary>> predictions = grouped(predicted);
    Set<RunSummary> paired = new HashSet<>();
    grouped(measured)
        .forEach(
            (group, runs) -> {
              List<Pair> pairs = new ArrayList<>();
              for (RunSummary run : runs) {
                predictions.getOrDefault(group, List.of()).stream()
                    .filter(
                        each ->
                            each.repeat() == run.repeat() || each.repeat() == Evidence.EVERY_REPEAT)
                    .forEach(prediction -> pairs.add(new Pair(prediction, run)));
              }
              if (!pairs.isEmpty()) {
                List<RunSummary> both =
                    pairs.stream()
                        .flatMap(pair -> Stream.of(pair.predicted, pair.measured))
                        .toList();
                paired.addAll(both);
                measured
                    .metrics()
                    .forEach(metric -> compare(group, pairs, metric.name(), Verdicts.worst(both)));
                pairs.stream()
                    .filter(pair -> hasDetail(pair.predicted))
                    .findFirst()
                    .ifPresent(pair -> compareDetails(group, pair));
              }
            });
    noteUnpaired(predicted, paired);
    noteUnpaired(measured, paired);
    List<LinkGap> widest =
        gaps.stream()
            .sorted(
                Comparator.comparingDouble(
                    gap -> -Math.abs(gap.predictedBytes() - gap.measuredBytes())))
            .limit(MOST_LINKS)
            .toList();
    return new Validation(
        predicted.name(), measured.name(), rows, rankings(), widest, scatters, List.copyOf(notes));
  }

  private static Map<Group, List<RunSummary>> grouped(Evidence side) {
    return side.runs().stream()
        .collect(
            Collectors.groupingBy(
                run -> new Group(run.parameters(), run.scheme()),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private void noteUnpaired(Evidence side, Set<RunSummary> paired) {
    List<RunSummary> left = side.runs().stream().filter(run -> !paired.contains(run)).toList();
    if (!left.isEmpty()) {
      notes.add(
          "%s of %s had no match on the other side, under %s."
              .formatted(
                  Display.count(left.size(), "run"),
                  side.name(),
                  Display.list(left.stream().map(RunSummary::scheme).distinct().toList())));
    }
  }

  private void compare(Group group, List<Pair> pairs, String metric, @Nullable String verdict) {
    List<Pair> given =
        pairs.stream()
            .filter(
                pair ->
                    pair.predicted.metrics().containsKey(metric)
                        && pair.measured.metrics().containsKey(metric))
            .toList();
    List<Pair> whole =
        given.stream()
            .filter(
                pair ->
                    !Double.isNaN(
                        pair.predicted.comparable(metric) + pair.measured.comparable(metric)))
            .toList();
    // With no whole pair, a value on one side alone is still a disagreement to show.
    List<Pair> used = whole.isEmpty() ? given : whole;
    double expected =
        Estimate.of(used.stream().mapToDouble(pair -> pair.predicted.comparable(metric)).toArray())
            .mean();
    double found =
        Estimate.of(used.stream().mapToDouble(pair -> pair.measured.comparable(metric)).toArray())
            .mean();
    if (!Double.isNaN(expected) || !Double.isNaN(found)) {
      rows.add(
          new Row(
              group.parameters,
              group.scheme,
              metric,
              used.size(),
              expected,
              found,
              Validation.error(expected, found),
              verdict));
    }
  }

  private List<Ranking> rankings() {
    Map<List<Object>, List<Row>> contests = new LinkedHashMap<>();
    for (Row row : rows) {
      if (!Double.isNaN(row.predicted() + row.measured())) {
        contests
            .computeIfAbsent(List.of(row.parameters(), row.metric()), unused -> new ArrayList<>())
            .add(row);
      }
    }
    List<Ranking> rankings = new ArrayList<>();
    for (List<Row> contest : contests.values()) {
      measured.metrics().stream()
          .filter(metric -> metric.name().equals(contest.get(0).metric()))
          .filter(metric -> metric.better() != Metric.Better.NEITHER && contest.size() > 1)
          .forEach(metric -> rankings.add(Ranking.of(metric, contest)));
    }
    return rankings;
  }

  private boolean hasDetail(RunSummary prediction) {
    RunDetail detail = predicted.details().apply(prediction);
    return !detail.viewings().isEmpty() || !detail.links().isEmpty();
  }

  private void compareDetails(Group group, Pair pair) {
    RunDetail expected = predicted.details().apply(pair.predicted);
    RunDetail found = measured.details().apply(pair.measured);
    String verdict = Verdicts.worst(List.of(pair.predicted, pair.measured));
    Map<String, List<Dot>> dots = new LinkedHashMap<>();
    if (expected.workload().isEmpty()
        || found.workload().isEmpty()
        || expected.workload().equals(found.workload())) {
      Map<Integer, SampledViewing> byId = new HashMap<>();
      expected.viewings().forEach(viewing -> byId.put(viewing.viewing(), viewing));
      for (SampledViewing viewing : found.viewings()) {
        SampledViewing other = byId.get(viewing.viewing());
        if (other != null) {
          String label = "viewing " + viewing.viewing();
          add(dots, "startup_ms", label, viewing.startupMs(), other.startupMs());
          add(dots, "rtt_ms", label, viewing.rttMs(), other.rttMs());
          add(dots, "throughput_mbps", label, viewing.throughputMbps(), other.throughputMbps());
        }
      }
    } else {
      notes.add(
          "The two sides played different requests, so single viewings are not compared, and the errors include the difference in workload.");
    }
    compareLinks(group, verdict, expected.links(), found.links(), dots);
    scatters.add(new Validation.Scatter(group.parameters, group.scheme, verdict, dots));
  }

  private void compareLinks(
      Group group,
      @Nullable String verdict,
      List<LinkBytes> expected,
      List<LinkBytes> found,
      Map<String, List<Dot>> dots) {
    Map<String, Double> expectedBytes =
        expected.stream().collect(Collectors.toMap(LinkBytes::link, LinkBytes::bytes, Double::sum));
    for (LinkBytes link : found) {
      Double bytes = expectedBytes.get(link.link());
      if (bytes != null && bytes + link.bytes() > 0) {
        add(dots, "link_bytes", link.label(), link.bytes(), bytes);
        if (bytes != link.bytes()) {
          gaps.add(
              new LinkGap(
                  group.parameters,
                  group.scheme,
                  link.link(),
                  link.label(),
                  bytes,
                  link.bytes(),
                  Validation.error(bytes, link.bytes()),
                  verdict));
        }
      }
    }
  }

  private static void add(
      Map<String, List<Dot>> dots,
      String quantity,
      String label,
      @Nullable Double measured,
      @Nullable Double predicted) {
    if (measured != null && predicted != null) {
      dots.computeIfAbsent(quantity, unused -> new ArrayList<>())
          .add(new Dot(label, measured, predicted));
    }
  }
}
