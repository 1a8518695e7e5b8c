package io.edgebed.results;

import java.util.List;
import java.util.Map;

/**
 * What an experiment is, and what made its results.
 *
 * @param version Edgebed's
 * @param fingerprint equal for two experiments whose runs of the same id are interchangeable
 * @param inputs the SHA-256 of each file that was read
 * @param notes what had to be guessed about the topology
 * @param machines those that made the finished runs
 * @param metrics their definitions, so that a report needs no plugin
 * @param runs every run that is asked for, in order
 */
public record Manifest(
    int format,
    String version,
    String scenario,
    String description,
    long seed,
    String fingerprint,
    Map<String, String> inputs,
    List<String> notes,
    List<Machine> machines,
    List<String> headline,
    String baseline,
    List<Metric> metrics,
    List<Cell> runs) {

  /** The version of every stored format. */
  public static final int FORMAT = 1;

  /** The same with other notes. */
  public Manifest noting(List<String> other) {
    return with(other, machines);
  }

  Manifest with(List<String> noted, List<Machine> used) {
    return new Manifest(
        format,
        version,
        scenario,
        description,
        seed,
        fingerprint,
        inputs,
        noted,
        used,
        headline,
        baseline,
        metrics,
        runs);
  }

  /** A metric's definition, or a bare one if none was recorded. */
  public Metric metric(String name) {
    return metrics.stream()
        .filter(metric -> metric.name().equals(name))
        .findFirst()
        .orElseGet(() -> new Metric(name, name, "", Metric.Better.NEITHER, ""));
  }
}
