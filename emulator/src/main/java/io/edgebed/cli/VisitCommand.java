package io.edgebed.cli;

import io.edgebed.emulation.Visit;
import io.edgebed.experiment.Experiment;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.plan.Plan;
import io.edgebed.plan.Planner;
import io.edgebed.plan.Trial;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.schemes.cdn.Site;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed visit}: runs a program on a host of a live CDN. */
@Command(
    name = "visit",
    sortOptions = false,
    description =
        "Brings up one scheme with real nodes, and runs your own program on one of its hosts.",
    footer =
        "%nAddresses are in $EDGEBED_IP_origin, $EDGEBED_IP_edge_1 and so on. Nothing is recorded.")
final class VisitCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Option(names = "--scheme", paramLabel = "NAME", description = "Default: the scenario's first.")
  private @Nullable String scheme;

  @Option(names = "--host", paramLabel = "NAME", description = "Default: client-1.")
  private String host = "client-1";

  @Parameters(
      index = "1..*",
      paramLabel = "COMMAND",
      description = "After --. Default: your shell.")
  private List<String> command = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Scenario whole = options.read();
    String name = scheme;
    Scenario chosen =
        name == null
            ? whole
            : OptionValues.parse("--scheme", () -> Experiment.only(whole, List.of(name)));
    Sandbox.enter();
    Scenario scenario = chosen.at(chosen.points().get(0));
    Plan plan = new Planner().plan(scenario, scenario.settings().get(ScenarioKeys.SEED));
    List<String> hosts = plan.cdn().sites().stream().map(Site::name).toList();
    if (!hosts.contains(host)) {
      throw new BadInputException(
          Location.of("--host"),
          "there is no host '" + host + "'. " + Suggestions.hint(host, hosts));
    }
    Scenario.Entrant entrant = scenario.schemes().get(0);
    Trial trial = plan.trial(entrant.scheme(), entrant.own());
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    new TopologyOptions().report(plan.topology().name(), plan.topology().gaps(), err);
    err.println("Starting " + entrant.scheme().name() + ", to visit " + host + ".");
    List<String> program =
        command.isEmpty() ? List.of(System.getenv().getOrDefault("SHELL", "/bin/sh")) : command;
    return Visit.run(trial, plan.cdn().site(hosts.indexOf(host)), program);
  }
}
