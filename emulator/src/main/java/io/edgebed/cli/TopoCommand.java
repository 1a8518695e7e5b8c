package io.edgebed.cli;

import picocli.CommandLine.Command;

/** The commands that work on topology files. None of them sends a packet. */
@Command(
    name = "topo",
    description = "Inspect, convert, generate and draw topologies.",
    subcommands = {
      TopoInfoCommand.class,
      TopoConvertCommand.class,
      TopoGenerateCommand.class,
      TopoDrawCommand.class
    })
final class TopoCommand {}
