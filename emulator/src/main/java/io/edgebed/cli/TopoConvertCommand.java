package io.edgebed.cli;

import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Topology;
import io.edgebed.topology.format.Export;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code topo convert}: writes a topology in another format. */
@Command(name = "convert", description = "Write a topology in another format.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TopoConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private TopologyOptions options;
  @Mixin private TopologyOutput output;

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A topology file, or a bundled network's name.")
  private String in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "Ends in .gml, .graphml, .dot, .json, .csv, .shadow.gml, .clab.yml or .inet.")
  private Path out;

  @Option(
      names = "--fill",
      description =
          "Write the network as it would be emulated: connected, with every gap filled. Any option"
              + " that sets a rule for gaps implies this.")
  private boolean fill;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Export export = output.format(out);
    Topology topology = options.read(in);
    if (fill || options.setsRules() || export.needsGapsFilled()) {
      GapRules rules = options.rules(GapRules.DEFAULTS);
      // Shadow needs a path between every two nodes; ns-3 does not.
      FilledTopology filled =
          fill || options.setsRules() || export == Export.SHADOW
              ? FilledTopology.connected(topology, rules)
              : FilledTopology.inPieces(topology, rules);
      options.report(topology.name(), filled.gaps(), err);
      topology = filled.topology();
    } else {
      TopologyOptions.warn(topology.origin().warnings(), err);
    }
    output.write(topology, out, err);
    return ExitStatus.DONE;
  }
}
