package io.edgebed.cli;

import io.edgebed.topology.Topology;
import io.edgebed.topology.format.Export;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Writes the topology that a command has made, and says what was written. */
final class TopologyOutput {
  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "The format to write, if not the extension's: gml, graphml, dot, json, csv, shadow,"
              + " containerlab or inet.")
  private @Nullable String format;

  Export format(Path file) {
    return format == null ? Export.of(file) : OptionValues.choice("--to", format, Export.class);
  }

  void write(Topology topology, Path file, PrintWriter err) throws IOException {
    Export export = format(file);
    export.write(topology, file);
    if (!export.loss().isEmpty()) {
      err.println("note: " + export.loss());
    }
    announce(topology, file, err);
  }

  static void announce(Topology topology, Path file, PrintWriter err) {
    err.println(
        "Wrote %s: %s routers, %s links."
            .formatted(file, topology.nodes().size(), topology.links().size()));
  }
}
