package io.edgebed.cli;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.TextFile;
import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Topology;
import io.edgebed.topology.format.Drawing;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code topo draw}: writes a map. */
@Command(name = "draw", description = "Draw a topology as an SVG picture or an HTML map.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TopoDrawCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private TopologyOptions options;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A topology file, or a bundled network's name.")
  private String file;

  @Parameters(index = "1", arity = "0..1", paramLabel = "OUT", description = "The same as -o.")
  private @Nullable Path second;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description = "Ends in .svg or .html.")
  private @Nullable Path named;

  @Override
  public Integer call() throws IOException {
    Path out = named != null ? named : second;
    if (out == null || (named != null && second != null)) {
      throw new ParameterException(spec.commandLine(), "name one file to write, as in -o map.svg.");
    }
    String name = out.toString().toLowerCase(Locale.ROOT);
    boolean page = name.endsWith(".html") || name.endsWith(".htm");
    if (!page && !name.endsWith(".svg")) {
      throw new BadInputException(
          Location.of(out.toString()),
          "the extension names no kind of map. End it in .svg or .html.");
    }
    Topology topology = options.read(file);
    GapRules rules = options.rules(GapRules.DEFAULTS);
    FilledTopology filled =
        options.setsPieces()
            ? FilledTopology.connected(topology, rules)
            : FilledTopology.inPieces(topology, rules);
    PrintWriter err = spec.commandLine().getErr();
    options.report(topology.name(), filled.gaps(), err);
    TextFile.write(out, page ? Drawing.html(filled) : Drawing.svg(filled));
    TopologyOutput.announce(filled.topology(), out, err);
    return ExitStatus.DONE;
  }
}
