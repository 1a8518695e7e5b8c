package io.edgebed.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects what is found about one run. */
public final class Assessment {
  private final Map<String, @Nullable Double> metrics = new LinkedHashMap<>();
  private @Nullable List<Integer> placed;
  private final List<Figure> figures = new ArrayList<>();

  /** Sets a metric. NaN or an infinity says that it has no value in this run, and becomes null. */
  public void put(Metric metric, double value) {
    if (metrics.containsKey(metric.name())) {
      throw new IllegalStateException("the metric " + metric.name() + " was set twice");
    }
    metrics.put(metric.name(), Double.isFinite(value) ? value : null);
  }

  /** A metric that is already set, such as any standard one; NaN if it has no value. */
  public double get(Metric metric) {
    Double value = metrics.get(metric.name());
    return value == null ? Double.NaN : value;
  }

  /**
   * For a model that places replicas by itself: how many each server holds, by site id, with 0 for
   * the origin. The metric {@code replicas} and the map then show these, not the trial's placement.
   */
  public void placed(List<Integer> replicasByServer) {
    placed = List.copyOf(replicasByServer);
    metrics.put(Metrics.REPLICAS.name(), placed.stream().mapToDouble(count -> count).sum());
  }

  List<Integer> placed() {
    return Objects.requireNonNull(placed);
  }

  public void add(Figure figure) {
    figures.add(figure);
  }

  /** The metrics by name, in the order in which they were set. */
  public Map<String, @Nullable Double> metrics() {
    return Collections.unmodifiableMap(metrics);
  }

  public List<Figure> figures() {
    return List.copyOf(figures);
  }
}
