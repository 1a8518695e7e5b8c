package io.edgebed.results;

import io.edgebed.input.Suggestions;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a scenario may say about how its results are presented. */
public final class ResultKeys {
  public static final Key<List<Metric>> HEADLINE =
      Key.optional(
          "results.headline",
          ValueType.listOf(ValueType.of("metric names", ResultKeys::metric))
              .where("list of at least one metric", metrics -> !metrics.isEmpty()),
          "The metrics of the comparison table; the first decides which scheme wins. If absent:"
              + " start-up delay, RTT, throughput, stalls, backbone traffic, imbalance and replicas.");

  public static final Key<String> BASELINE =
      Key.optional(
          "results.baseline",
          ValueType.text(),
          "The scheme that paired differences are taken from. The first one if absent.");

  public static final List<Key<?>> ALL = List.of(HEADLINE, BASELINE);

  private ResultKeys() {}

  private static Metric metric(String name) {
    Map<String, Metric> known = Metrics.known();
    Metric metric = known.get(name.strip().toLowerCase(Locale.ROOT));
    if (metric == null) {
      throw new IllegalArgumentException(
          "there is no metric '" + name + "'. " + Suggestions.hint(name, known.keySet()));
    }
    return metric;
  }
}
