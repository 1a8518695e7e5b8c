package io.edgebed.cli;

import static io.edgebed.experiment.SmallScenario.SWEEP;
import static io.edgebed.experiment.SmallScenario.differences;
import static io.edgebed.experiment.SmallScenario.filesIn;
import static io.edgebed.experiment.SmallScenario.json;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.edgebed.Installation;
import io.edgebed.cli.Launcher.Outcome;
import io.edgebed.experiment.SmallScenario;
import io.edgebed.input.Table;
import io.edgebed.results.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  @TempDir Path folder;

  private String scenario;
  private Path out;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = SmallScenario.in(folder, SWEEP);
    out = folder.resolve("out");
  }

  private Outcome run(int status, Path into, String... options) {
    List<String> arguments = new ArrayList<>(List.of("run", scenario, "--out", into.toString()));
    arguments.addAll(List.of(options));
    Outcome outcome = Launcher.inProcess(arguments.toArray(String[]::new));
    assertEquals(status, outcome.status(), outcome.err());
    return outcome;
  }

  private void assertRefusedUntouched(String cause, String... options) throws IOException {
    Map<String, String> before = filesIn(out);
    String err = run(2, out, options).err();
    assertTrue(err.contains(cause), err);
    assertEquals(before, filesIn(out));
  }

  private double sum(String file, String run, String column, Predicate<Table.Row> counted) {
    return Table.read(out.resolve(file), "run").rows().stream()
        .filter(row -> row.text("run").equals(run) && counted.test(row))
        .mapToDouble(row -> row.number(column).orElseThrow())
        .sum();
  }

  @Test
  void jsonIsTheSummaryAloneAndTheTablesAddUpToIt() throws IOException {
    String printed = run(0, out, "--json").out();
    assertEquals(Files.readString(out.resolve("summary.json")), printed);
    JsonNode summary = json(out.resolve("summary.json"));
    assertEquals(1, summary.get("format").intValue());
    assertEquals(4, summary.get("runs").size());
    JsonNode last = summary.get("runs").get(3);
    assertEquals("greedy-global", last.get("scheme").textValue());
    assertEquals("10", last.get("parameters").get("workload.viewings_per_second").textValue());
    assertFalse(last.has("verdict"));
    for (JsonNode each : summary.get("runs")) {
      String id = each.get("id").textValue();
      JsonNode metrics = each.get("metrics");
      assertEquals(
          125_000L * metrics.get("sessions").intValue(),
          metrics.get("bytes_delivered").longValue());
      assertEquals(
          metrics.get("bytes_delivered").doubleValue(),
          sum("sessions.csv", id, "bytes", row -> true));
      assertEquals(
          metrics.get("backbone_bytes").doubleValue(),
          sum("links.csv", id, "bytes", row -> row.text("backbone").equals("1")));
    }
  }

  @Test
  void theTableHasARowForEachSchemeAndADashForIdleEdges() {
    List<String> lines =
        run(
                0,
                out,
                "--set",
                "workload.viewings_per_second=5",
                "--set",
                "results.headline=load_imbalance,replicas")
            .out()
            .lines()
            .map(line -> line.replaceAll(" +", " "))
            .toList();
    assertTrue(lines.contains("origin-only - 0 0"), String.join("\n", lines));
    assertTrue(
        lines.stream().anyMatch(line -> line.matches("greedy-global [12](\\.\\d+)? [1-8] 0")),
        String.join("\n", lines));
  }

  @Test
  void theManifestRecordsWhatMadeTheResults() throws IOException {
    run(0, out, "--seed", "42");
    JsonNode manifest = json(out.resolve("manifest.json"));
    assertEquals(Installation.version(), manifest.get("version").textValue());
    assertEquals(42, manifest.get("seed").intValue());
    assertEquals(
        Digests.of(folder.resolve("net.csv")), manifest.get("inputs").get("net.csv").textValue());
    assertEquals(
        Digests.of(out.resolve("scenario.yaml")),
        manifest.get("inputs").get("scenario.yaml").textValue());
    assertEquals(System.getProperty("os.version"), manifest.at("/machines/0/kernel").textValue());
  }

  @Test
  void theResolvedScenarioGivesTheSameBytesAgain() throws IOException {
    run(
        0,
        out,
        "--repeats",
        "2",
        "--seed",
        "7",
        "--only",
        "Greedy-Global",
        "--set",
        "results.baseline=origin-only");
    Files.delete(folder.resolve("net.csv"));
    scenario = out.resolve("scenario.yaml").toString();
    run(0, folder.resolve("again"));
    assertEquals(List.of(), differences(out, folder.resolve("again")));
  }

  @ParameterizedTest
  @CsvSource({
    "seed=1, false",
    "costs.running=1, true",
    "costs.charged=yes, true",
    "'schemes=origin-only,vcdn', true",
    "'schemes=origin-only,balanced', false"
  })
  void costsAreChargedWhenAskedAndAgainByTheResolvedScenario(String setting, boolean charged)
      throws IOException {
    run(0, out, "--set", setting);
    for (JsonNode each : json(out.resolve("summary.json")).get("runs")) {
      assertEquals(charged, each.get("metrics").has("total_cost"), each.get("id").textValue());
    }
    scenario = out.resolve("scenario.yaml").toString();
    run(0, folder.resolve("again"));
    assertEquals(List.of(), differences(out, folder.resolve("again")));
  }

  @Test
  void aRepeatsSeedGivesThatRepeatAlone() throws IOException {
    run(0, out, "--repeats", "2");
    JsonNode second = json(out.resolve("runs/p1-origin-only-simulate-r1/run.json")).get("run");
    run(0, out, "--overwrite", "--seed", second.get("seed").asText());
    assertEquals(
        second.get("metrics"),
        json(out.resolve("runs/p1-origin-only-simulate-r0/run.json")).at("/run/metrics"));
    assertFalse(Files.exists(out.resolve("runs/p1-origin-only-simulate-r1")));
  }

  @Test
  void resultsAreNeverReplacedUnasked() throws IOException {
    run(0, out, "--repeats", "2");
    assertRefusedUntouched("already holds results", "--repeats", "2");
    assertRefusedUntouched("another experiment", "--repeats", "2", "--seed", "2", "--resume");
    assertRefusedUntouched("other repeats or modes", "--resume");
    Files.writeString(
        folder.resolve("net.csv"),
        Files.readString(folder.resolve("net.csv")).replace("2ms", "9ms"));
    assertRefusedUntouched("another experiment", "--repeats", "2", "--resume");
  }

  @Test
  void aStrangersFileSurvivesEvenOverwrite() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("links.csv"), "source,target\n");
    assertRefusedUntouched("its links.csv would be replaced", "--overwrite");
  }

  @Test
  void resumingWithMoreRepeatsEqualsAskingForThemAtOnce() throws IOException {
    run(0, out);
    assertTrue(run(0, out, "--repeats", "3", "--resume").err().contains("has 4 of 12 runs"));
    run(0, folder.resolve("once"), "--repeats", "3");
    assertEquals(List.of(), differences(out, folder.resolve("once")));
  }

  @Test
  void anInvalidRunGivesStatusThreeUntilItIsRedone() throws IOException {
    run(0, out);
    Path stored = out.resolve("runs/p0-origin-only-simulate-r0/run.json");
    Files.writeString(
        stored,
        Files.readString(stored).replace("\"metrics\"", "\"verdict\": \"invalid\", \"metrics\""));
    assertTrue(run(3, out, "--resume").out().contains("p0-origin-only-simulate-r0 is invalid"));
    assertTrue(run(0, out, "--redo-unfaithful").err().contains("has 3 of 4 runs"));
  }

  @Test
  void theModelPlaysNoViewings() throws IOException {
    run(0, out, "--mode", "model");
    JsonNode metrics = json(out.resolve("summary.json")).at("/runs/1/metrics");
    assertTrue(metrics.get("replicas").intValue() > 0);
    assertFalse(metrics.has("sessions"));
    assertEquals(1, Files.readAllLines(out.resolve("sessions.csv")).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --only greedy-globl                    | Did you mean 'greedy-global'?
      --set seed                             | expected KEY=VALUE
      --set results.headline=backbone_byte   | Did you mean 'backbone_bytes'?
      --set results.baseline=balanced        | is not one of the schemes
      --set workload.warm_up=1h              | nothing to measure
      --topology nowhere.gml                 | nowhere.gml
      --repeats 0                            | --repeats
      --resume --overwrite                   | Give one of them
      --slurm-retries 1                      | needs --on slurm
      --on slrum                             | Did you mean 'slurm'?
      """)
  void badInputIsRefusedBeforeAnythingIsWritten(String options, String cause) {
    Outcome outcome = run(2, out, options.split(" "));
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertFalse(Files.exists(out));
  }

  @Test
  void aBadPointAnywhereInTheSweepIsRefusedBeforeTheFirstRun() throws IOException {
    scenario = SmallScenario.in(folder, "sweep: {workload.warm_up: [0s, 1h, 1s]}");
    assertTrue(run(2, out).err().contains("small.yaml:7"));
    assertFalse(Files.exists(out));
  }

  @Test
  void reportRebuildsEveryDerivedFileFromTheRuns() throws IOException {
    run(0, out);
    Map<String, String> before = filesIn(out);
    for (String name :
        List.of(
            "report.html",
            "summary.json",
            "sessions.csv",
            "links.csv",
            "nodes.csv",
            "events.csv")) {
      Files.delete(out.resolve(name));
    }
    assertEquals(0, Launcher.inProcess("report", out.toString()).status());
    assertEquals(before, filesIn(out));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      manifest.json                                | "format": 1 | "format": 2 | Use a newer one
      manifest.json                                | "baseline"  | "other"     | it has no 'baseline'
      manifest.json                                | "id": "     | "id": "../  | cannot be read
      runs/p0-origin-only-simulate-r0/run.json     | "run": {    | "run": [    | will make that run again
      runs/p0-origin-only-simulate-r0/run.json     | print": "   | print": "0  | another experiment
      runs/p0-origin-only-simulate-r0/links.csv    | ,           | ;           | Restore the file
      runs/p0-origin-only-simulate-r0/detail.json  | "curves"    | "pie"       | will make that run again
      """)
  void aDamagedFileIsNamedWithItsCure(String name, String from, String to, String cure)
      throws IOException {
    run(0, out);
    Files.writeString(out.resolve(name), Files.readString(out.resolve(name)).replace(from, to));
    Outcome outcome = Launcher.inProcess("report", out.toString());
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(name) && outcome.err().contains(cure), outcome.err());
  }

  @Test
  void aTopologysWarningNamesTheKeyThatCuresIt() throws IOException {
    Path file = folder.resolve("bare.gml");
    Files.writeString(
        file, "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 delay 2 ] ]");
    String err = run(0, out, "--topology", file.toString()).err();
    assertTrue(err.contains("with the key topology.delay_unit."), err);
    err =
        run(0, out, "--overwrite", "--topology", file.toString(), "--set", "topology.delay_unit=ms")
            .err();
    assertFalse(err.contains("delay_unit"), err);
  }

  @Test
  void aPushThatCannotArriveInTimeIsRefusedBeforeAnythingStarts() {
    String slow = "backbone.rate=8kbit/s";
    String err = run(2, out, "--set", slow).err();
    // Every title, 500 KB in all, must cross a link that carries 1 KB a second.
    assertTrue(err.contains("greedy-global need at least 500 s") && err.contains("8kbit/s"), err);
    assertFalse(Files.exists(out));
    run(0, out, "--set", slow, "--mode", "model");
  }
}
