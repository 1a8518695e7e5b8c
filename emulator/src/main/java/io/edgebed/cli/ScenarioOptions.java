package io.edgebed.cli;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioFiles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that read a scenario. */
final class ScenarioOptions {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A YAML file, or a bundled scenario's name.")
  private String source = "";

  @Option(
      names = "--topology",
      paramLabel = "FILE",
      description = "Replaces the scenario's topology.")
  private @Nullable String topology;

  @Option(names = "--seed", paramLabel = "N", description = "Decides every random choice.")
  private @Nullable String seed;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Sets any scenario key.")
  private List<String> assignments = new ArrayList<>();

  String source() {
    return source;
  }

  Scenario read() {
    return read(List.of());
  }

  /** The same, with the values of a command's own options laid over it. */
  Scenario read(List<Scenario.Assignment> own) {
    List<Scenario.Assignment> all = new ArrayList<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            Location.of("--set"),
            "expected KEY=VALUE, such as workload.duration=10s, found '" + assignment + "'.");
      }
      all.add(new Scenario.Assignment("--set", parts[0], parts[1]));
    }
    if (topology != null) {
      all.add(new Scenario.Assignment("--topology", "topology", topology));
    }
    if (seed != null) {
      all.add(new Scenario.Assignment("--seed", "seed", seed));
    }
    all.addAll(own);
    return ScenarioFiles.read(source, all);
  }
}
