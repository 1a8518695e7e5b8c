package io.edgebed.cli;

import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Topology;
import io.edgebed.topology.format.Export;
import io.edgebed.topology.generate.Design;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code topo generate}: designs a network as IGen does. */
@Command(
    name = "generate",
    sortOptions = false,
    modelTransformer = DesignOptions.Declaration.class,
    description =
        "Generate a network as IGen does: routers, PoPs, a backbone, weights and capacities.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TopoGenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; its extension gives the format.")
  private Path out;

  @Mixin private TopologyOutput output;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Export export = output.format(out);
    Design design = new DesignOptions(spec.commandLine().getParseResult(), err).design();
    Topology network = OptionValues.parse("topo generate", design::generate);
    if (export.needsGapsFilled()) {
      FilledTopology filled = FilledTopology.inPieces(network, GapRules.DEFAULTS);
      new TopologyOptions().report(network.name(), filled.gaps(), err);
      network = filled.topology();
    }
    output.write(network, out, err);
    return ExitStatus.DONE;
  }
}
