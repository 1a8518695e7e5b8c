package io.edgebed.cli;

import io.edgebed.hosts.MininetPlan;
import io.edgebed.topology.ReadyTopology;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed mininet-plan}: how the Mininet plugin reads a topology. It is not for users. */
@Command(
    name = "mininet-plan",
    hidden = true,
    description = "Describe a topology for the Mininet plugin.")
final class MininetPlanCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private final TopologyOptions options = new TopologyOptions();

  @Parameters(paramLabel = "TOPOLOGY")
  private String topology = "";

  @Option(names = "--host-at", paramLabel = "ROUTER")
  private List<String> hostRouters = new ArrayList<>();

  @Override
  public Integer call() {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    ReadyTopology ready = options.load(topology, command.getErr());
    command.getOut().println(OptionValues.parse("hosts", () -> MininetPlan.of(ready, hostRouters)));
    return ExitStatus.DONE;
  }
}
