package io.edgebed.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.edgebed.experiment.Experiment;
import io.edgebed.network.kernel.Machine;
import io.edgebed.plan.LoadEstimate;
import io.edgebed.plan.Planner;
import io.edgebed.results.Cell;
import io.edgebed.results.Display;
import io.edgebed.results.Metric;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.units.Durations;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code edgebed check}: validates a scenario and says how heavy it is. */
@Command(
    name = "check",
    description = "Validates a scenario and estimates its load, without running it.")
final class CheckCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Option(names = "--json", description = "Prints the estimate as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    picocli.CommandLine command = Objects.requireNonNull(spec).commandLine();
    PrintWriter err = command.getErr();
    Scenario scenario = options.read();
    var experiment = new Experiment(scenario);
    experiment.check().forEach((name, gaps) -> new TopologyOptions().report(name, gaps, err));
    var planner = new Planner();
    long seed = scenario.settings().get(ScenarioKeys.SEED);
    Map<Map<String, String>, LoadEstimate> loads = new LinkedHashMap<>();
    scenario
        .points()
        .forEach(
            point -> loads.put(point, LoadEstimate.of(planner.plan(scenario.at(point), seed))));
    LoadEstimate heaviest =
        Collections.max(
            loads.values(), Comparator.comparingDouble(LoadEstimate::peakBitsPerSecond));
    List<Cell> emulated =
        experiment.cells().stream().filter(cell -> cell.mode().equals(Cell.EMULATE)).toList();
    long seconds =
        emulated.stream()
                .mapToLong(
                    cell -> Objects.requireNonNull(loads.get(cell.parameters())).play().toMillis())
                .sum()
            / 1000;
    List<String> warnings = new ArrayList<>(scenario.warnings());
    if (heaviest.overloadedClients() > 0
        && !scenario.settings().get(ScenarioKeys.MODE).equals("model")) {
      warnings.add(
          "the viewings of "
              + Display.count(heaviest.overloadedClients(), "client")
              + " want more than the client's link gives, and may stall whatever the scheme. If that is not meant, raise sites.clients or access.client.rate.");
    }
    if (!emulated.isEmpty()) {
      Machine.obstacle()
          .ifPresent(obstacle -> warnings.add("this machine cannot emulate. " + obstacle));
    }
    TopologyOptions.warn(warnings, err);
    if (json) {
      command
          .getOut()
          .println(asJson(scenario, experiment.cells().size(), heaviest, seconds, warnings));
    } else {
      print(scenario, experiment.cells().size(), heaviest, seconds, command.getOut());
    }
    return ExitStatus.DONE;
  }

  private static String asJson(
      Scenario scenario, int runs, LoadEstimate load, long seconds, List<String> warnings) {
    ObjectNode estimate =
        new ObjectMapper()
            .createObjectNode()
            .put("name", scenario.name())
            .put("runs", runs)
            .put("hosts", load.hosts())
            .put("viewings", load.viewings())
            .put("peak_viewings", load.peakViewings())
            .put("peak_mbps", load.peakBitsPerSecond() / 1e6)
            .put("content_bytes", load.contentBytes())
            .put("emulated_play_s", seconds);
    warnings.forEach(estimate.putArray("warnings")::add);
    return estimate.toPrettyString();
  }

  private static void print(
      Scenario scenario, int runs, LoadEstimate load, long seconds, PrintWriter out) {
    boolean swept = !scenario.sweep().isEmpty();
    out.println(
        Display.line(scenario.name())
            + " is valid: "
            + Display.count(runs, "run")
            + " of "
            + Display.count(scenario.schemes().size(), "scheme")
            + ".");
    out.println(
        (swept ? "The heaviest run has " : "Each run has ")
            + Display.count(load.hosts(), "host")
            + " and "
            + Display.count(load.viewings(), "viewing")
            + ", which play "
            + Display.value((double) load.contentBytes(), Metric.BYTES)
            + ".");
    out.println(
        "At the peak, "
            + load.peakViewings()
            + " play at once and consume "
            + Display.value(load.peakBitsPerSecond() / 1e6, "Mbit/s")
            + ".");
    if (seconds > 0) {
      out.println(
          "Emulation plays for about "
              + Durations.format(Duration.ofSeconds(seconds))
              + " in all, plus the time to push replicas.");
      out.println("'edgebed doctor' measures how much this machine carries faithfully.");
    }
  }
}
