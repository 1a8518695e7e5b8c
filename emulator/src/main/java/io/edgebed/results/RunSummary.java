package io.edgebed.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run, as summary.json lists it.
 *
 * @param id names the run in the CSV files and in the folder {@code runs}
 * @param mode "emulate", "simulate" or "model"
 * @param parameters the sweep's values by key, as the scenario wrote them
 * @param seed this repeat's seed, which all schemes share
 * @param verdict null, like the reasons and the fidelity figures, unless the run was emulated
 * @param metrics null where a metric has no value
 */
public record RunSummary(
    String id,
    String scheme,
    String mode,
    int repeat,
    Map<String, String> parameters,
    long seed,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String verdict,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> reasons,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Double> fidelity,
    Map<String, @Nullable Double> metrics) {

  /** A metric's value; NaN if the run has none. */
  public double metric(String name) {
    Double value = metrics.get(name);
    return value == null ? Double.NaN : value;
  }

  /** The reasons for the verdict, and the advice that follows them, as sentences. */
  String explanation() {
    List<String> parts = Objects.requireNonNullElse(reasons, List.of());
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join("; ", parts.subList(0, last)) + ". " + parts.get(last);
  }

  /**
   * A metric's value, but idle edges have no imbalance to compare, so that idleness never wins on
   * it.
   */
  double comparable(String name) {
    boolean idle = metric(Metrics.EDGE_SERVED_BYTES.name()) == 0;
    return idle && name.equals(Metrics.LOAD_IMBALANCE.name()) ? Double.NaN : metric(name);
  }
}
