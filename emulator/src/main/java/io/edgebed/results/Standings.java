package io.edgebed.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The schemes side by side, at one point of the sweep and in one mode.
 *
 * @param baseline the scheme that differences are taken from
 * @param leads who is best on each headline metric that has a best
 */
public record Standings(
    Map<String, String> parameters,
    String mode,
    String baseline,
    List<Entry> schemes,
    List<Lead> leads) {

  /**
   * One scheme over its repeats.
   *
   * @param verdict the worst of them; null unless they were emulated
   * @param differences this scheme less the baseline, repeat by repeat; empty for the baseline
   */
  public record Entry(
      String scheme,
      int repeats,
      @Nullable String verdict,
      Map<String, Estimate> metrics,
      Map<String, Difference> differences) {

    /** A metric's estimate, which is of no repeats if the scheme lacks it. */
    public Estimate metric(String name) {
      return metrics.getOrDefault(name, Estimate.of());
    }
  }

  /** A paired difference. Whether it is within noise is null with fewer than two pairs. */
  public record Difference(
      int n, double mean, double low, double high, @Nullable Boolean withinNoise) {
    static Difference of(Estimate paired) {
      return new Difference(
          paired.n(), paired.mean(), paired.low(), paired.high(), paired.withinNoise());
    }
  }

  /**
   * Who is best on a metric.
   *
   * @param best several if their means are equal
   * @param next the best of the rest; null, like the margin, if there is none
   * @param margin the first of the best less the next, repeat by repeat
   */
  public record Lead(
      String metric,
      List<String> best,
      double value,
      @Nullable String next,
      double nextValue,
      @Nullable Difference margin) {}

  /** The standings of each point and mode, in the order of the runs. */
  static List<Standings> of(List<RunSummary> runs, List<Metric> headline, String baseline) {
    Map<List<Object>, List<RunSummary>> groups = new LinkedHashMap<>();
    for (RunSummary run : runs) {
      groups
          .computeIfAbsent(List.of(run.parameters(), run.mode()), unused -> new ArrayList<>())
          .add(run);
    }
    return groups.values().stream().map(group -> ofGroup(group, headline, baseline)).toList();
  }

  private static Standings ofGroup(List<RunSummary> runs, List<Metric> headline, String baseline) {
    Map<String, List<RunSummary>> byScheme =
        runs.stream()
            .collect(
                Collectors.groupingBy(RunSummary::scheme, LinkedHashMap::new, Collectors.toList()));
    List<RunSummary> base = byScheme.getOrDefault(baseline, List.of());
    List<Entry> entries = new ArrayList<>();
    byScheme.forEach(
        (scheme, own) -> entries.add(entry(own, scheme.equals(baseline) ? List.of() : base)));
    List<Lead> leads =
        headline.stream().flatMap(metric -> lead(metric, entries, byScheme).stream()).toList();
    return new Standings(runs.get(0).parameters(), runs.get(0).mode(), baseline, entries, leads);
  }

  private static Entry entry(List<RunSummary> runs, List<RunSummary> base) {
    Map<String, Estimate> metrics = new LinkedHashMap<>();
    Map<String, Difference> differences = new LinkedHashMap<>();
    for (String name :
        runs.stream().flatMap(run -> run.metrics().keySet().stream()).distinct().toList()) {
      metrics.put(
          name, Estimate.of(runs.stream().mapToDouble(run -> run.comparable(name)).toArray()));
      Estimate paired = Estimate.paired(runs, base, name);
      if (paired.n() > 0) {
        differences.put(name, Difference.of(paired));
      }
    }
    return new Entry(runs.get(0).scheme(), runs.size(), Verdicts.worst(runs), metrics, differences);
  }

  private static Optional<Lead> lead(
      Metric metric, List<Entry> entries, Map<String, List<RunSummary>> runs) {
    String name = metric.name();
    double sign = metric.better() == Metric.Better.HIGHER ? -1 : 1;
    List<Entry> ranked =
        entries.stream()
            .filter(entry -> entry.metric(name).n() > 0)
            .sorted(Comparator.comparingDouble(entry -> sign * entry.metric(name).mean()))
            .toList();
    if (metric.better() == Metric.Better.NEITHER || ranked.size() < 2) {
      return Optional.empty();
    }
    double value = ranked.get(0).metric(name).mean();
    List<String> best =
        ranked.stream()
            .takeWhile(entry -> equal(entry.metric(name).mean(), value))
            .map(Entry::scheme)
            .toList();
    if (best.size() == ranked.size()) {
      return Optional.of(new Lead(name, best, value, null, Double.NaN, null));
    }
    Entry next = ranked.get(best.size());
    Estimate margin =
        Estimate.paired(
            runs.getOrDefault(best.get(0), List.of()),
            runs.getOrDefault(next.scheme(), List.of()),
            name);
    return Optional.of(
        new Lead(
            name, best, value, next.scheme(), next.metric(name).mean(), Difference.of(margin)));
  }

  /** Equal to five digits, beyond which no scheme deserves to be called better. */
  static boolean equal(double one, double other) {
    return Math.abs(one - other) <= 1e-5 * Math.max(Math.abs(one), Math.abs(other));
  }
}
