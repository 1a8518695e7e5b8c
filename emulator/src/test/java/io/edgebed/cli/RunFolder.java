package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.input.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A result folder, as a user's script reads it. */
record RunFolder(Path path) {
  /** Makes first-run a matter of seconds. */
  static final List<String> BRIEF =
      List.of(
          "--set",
          "workload.duration=1s",
          "--set",
          "catalogue.length=1s",
          "--set",
          "sites.edge_storage=1MB");

  /** A busy machine may make a run invalid, and that is not what these tests are about. */
  static void assertFinished(Launcher.Outcome outcome) {
    assertTrue(
        outcome.status() == ExitStatus.DONE || outcome.status() == ExitStatus.INVALID_VERDICT,
        outcome.toString());
  }

  /** Each run's metrics, by its scheme and mode, as in "balanced emulate". */
  Map<String, JsonNode> metrics() throws IOException {
    Map<String, JsonNode> metrics = new LinkedHashMap<>();
    for (JsonNode run :
        new ObjectMapper().readTree(path.resolve("summary.json").toFile()).get("runs")) {
      metrics.put(run.get("scheme").asText() + " " + run.get("mode").asText(), run.get("metrics"));
    }
    return metrics;
  }

  /** A column's sum over the rows that have the given value in each of some other columns. */
  double sum(String file, String column, String... columnsAndValues) {
    return Table.read(path.resolve(file), column).rows().stream()
        .filter(
            row ->
                IntStream.range(0, columnsAndValues.length / 2)
                    .allMatch(
                        i -> row.text(columnsAndValues[2 * i]).equals(columnsAndValues[2 * i + 1])))
        .mapToDouble(row -> row.number(column).orElse(0.0))
        .sum();
  }

  /** Every viewing of every run played to its end. */
  void assertAllPlayed(int runs, long titleBytes) throws IOException {
    assertEquals(runs, metrics().size());
    metrics()
        .forEach(
            (run, metrics) -> {
              assertTrue(metrics.get("sessions").asInt() > 0, run);
              assertEquals(0, metrics.get("sessions_failed").asInt(), run);
              assertEquals(
                  metrics.get("sessions").asLong() * titleBytes,
                  metrics.get("bytes_delivered").asLong(),
                  run);
            });
    assertTrue(Files.size(path.resolve("report.html")) > 0);
  }
}
