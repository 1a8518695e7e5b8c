package io.edgebed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.edgebed.topology.Figures;
import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Topology;
import io.edgebed.units.Numbers;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code topo info}: counts a file as it stands, and measures the network made from it. */
@Command(name = "info", description = "Count a topology, measure it, and show what it lacks.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TopoInfoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private TopologyOptions options;

  @Parameters(paramLabel = "FILE", description = "A topology file, or a bundled network's name.")
  private String file;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Topology stated = options.read(file);
    FilledTopology filled = FilledTopology.connected(stated, options.rules(GapRules.DEFAULTS));
    Figures figures = Figures.of(stated, filled);
    PrintWriter out = spec.commandLine().getOut();
    TopologyOptions.warn(filled.gaps().warnings(), spec.commandLine().getErr());
    if (json) {
      out.println(json(stated, filled, figures).toPrettyString());
    } else {
      print(stated, filled, figures, out);
    }
    return ExitStatus.DONE;
  }

  private void print(Topology stated, FilledTopology filled, Figures figures, PrintWriter out) {
    BiConsumer<String, String> row = (name, text) -> out.println("%-14s%s".formatted(name, text));
    Figures.PathFigures paths = figures.paths();
    String atLeast = paths.exact() ? "" : "at least ";
    String mean = paths.exact() ? "; mean " : "; mean of a sample ";
    row.accept("name", stated.name());
    row.accept("format", stated.origin().format());
    row.accept("routers", String.valueOf(stated.nodes().size()));
    row.accept(
        "links",
        stated.links().size()
            + (figures.parallelLinks() > 0 ? " (" + figures.parallelLinks() + " parallel)" : ""));
    row.accept("components", String.valueOf(figures.components()));
    row.accept("degree", text(figures.degree()));
    out.println();
    out.println(
        "Ready to emulate, with %s routers and %s links:"
            .formatted(filled.topology().nodes().size(), filled.topology().links().size()));
    row.accept("bandwidth", text(figures.bandwidthMbps()) + " Mbit/s");
    row.accept("link delay", text(figures.delayMs()) + " ms");
    if (figures.lossPercent().max() > 0) {
      row.accept("link loss", text(figures.lossPercent()) + " %");
    }
    row.accept(
        "diameter", atLeast + paths.diameterHops() + " hops" + mean + text(paths.meanHops()));
    row.accept(
        "path delay",
        "longest "
            + atLeast
            + text(paths.maxDelayMs())
            + " ms one way"
            + mean
            + text(paths.meanDelayMs()));
    out.println();
    filled.gaps().summary().forEach(out::println);
    if (options.listsGuesses()) {
      filled.gaps().guesses().forEach(guess -> out.println("  " + guess));
    }
  }

  private static String text(Figures.Spread spread) {
    return "min %s, median %s, mean %s, max %s"
        .formatted(
            text(spread.min()), text(spread.median()), text(spread.mean()), text(spread.max()));
  }

  private static String text(double value) {
    return Numbers.format(Math.rint(value * 1000) / 1000);
  }

  private ObjectNode json(Topology stated, FilledTopology filled, Figures figures) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", stated.origin().format())
        .put("name", stated.name())
        .put("nodes", stated.nodes().size())
        .put("links", stated.links().size())
        .put("components", figures.components())
        .put("parallel_links", figures.parallelLinks())
        .put("coordinates", OptionValues.word(stated.coordinates()));
    put(root.putObject("degree"), figures.degree());
    Topology ready = filled.topology();
    root.put("ready_nodes", ready.nodes().size()).put("ready_links", ready.links().size());
    put(root.putObject("bandwidth_mbps"), figures.bandwidthMbps());
    put(root.putObject("delay_ms"), figures.delayMs());
    put(root.putObject("loss_percent"), figures.lossPercent());
    Figures.PathFigures paths = figures.paths();
    root.put("diameter_hops", paths.diameterHops())
        .put("mean_hops", paths.meanHops())
        .put("max_path_delay_ms", paths.maxDelayMs())
        .put("mean_path_delay_ms", paths.meanDelayMs())
        .put("paths_exact", paths.exact());
    List<GapReport.Guess> guesses = filled.gaps().guesses();
    ObjectNode values = root.putObject("values");
    for (String property : List.of("position", "bandwidth", "delay", "weight")) {
      long guessed = guesses.stream().filter(guess -> guess.property().equals(property)).count();
      int all = property.equals("position") ? ready.nodes().size() : ready.links().size();
      values.putObject(property).put("read", all - guessed).put("guessed", guessed);
    }
    filled.gaps().warnings().forEach(root.putArray("warnings")::add);
    if (options.listsGuesses()) {
      ArrayNode list = root.putArray("guesses");
      for (GapReport.Guess guess : guesses) {
        list.addObject()
            .put("line", guess.location().line())
            .put("subject", guess.subject())
            .put("property", guess.property())
            .put("value", guess.value())
            .put("rule", guess.rule());
      }
    }
    return root;
  }

  private static void put(ObjectNode node, Figures.Spread spread) {
    node.put("min", spread.min())
        .put("median", spread.median())
        .put("mean", spread.mean())
        .put("max", spread.max());
  }
}
