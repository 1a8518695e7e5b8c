package io.edgebed.cli;

import io.edgebed.BundledFiles;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Topology;
import io.edgebed.topology.format.ReadOptions;
import io.edgebed.topology.format.TopologyFiles;
import io.edgebed.topology.generate.Design;
import io.edgebed.topology.generate.Mesh;
import io.edgebed.topology.generate.Region;
import io.edgebed.units.BitRate;
import io.edgebed.units.Fractions;
import io.edgebed.units.Numbers;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options of {@code topo generate}. One that would have no effect is refused. */
final class DesignOptions {
  /** What each option is called, takes and means. */
  private static final List<List<String>> OPTIONS =
      List.of(
          List.of("--seed", "N", "The same seed gives the same file (default: 1)."),
          List.of("--name", "TEXT", "The network's name (default: generated)."),
          List.of("--routers", "N", "Routers to place at random, in all (default: 50)."),
          List.of(
              "--region",
              "WHERE",
              String.join(", ", Region.names())
                  + ", or WEST,SOUTH,EAST,NORTH in degrees (default: europe)."),
          List.of(
              "--points",
              "FILE",
              "Take the routers from any topology file, or a CSV of id, latitude and longitude. With --mesh and no --pops, that mesh alone links them."),
          List.of(
              "--format",
              "NAME",
              "The format of that file, if it is not recognised by its content."),
          List.of("--coordinates", "KIND", "What its positions mean: geographic or plane."),
          List.of("--km-per-unit", "N", "The scale of plane positions, so that they give delays."),
          List.of("--km-per-ms", "N", "The signal speed that gives delays (default: 200, fibre)."),
          List.of(
              "--pops", "N", "PoPs in each AS, or 0 for none (default: 5; 10 with several ASes)."),
          List.of("--clustering", "METHOD", "k-medoids (default) or ward."),
          List.of(
              "--max-variance",
              "N",
              "Stop Ward before a PoP's variance exceeds this, in square degrees."),
          List.of("--backbone-per-pop", "N", "Backbone routers in each PoP (default: 2)."),
          List.of("--uplinks", "N", "Links from each access router to the backbone (default: 2)."),
          List.of(
              "--mesh",
              "MESH",
              Arrays.stream(Mesh.values()).map(OptionValues::word).collect(Collectors.joining(", "))
                  + " (default: delaunay)."),
          List.of(
              "--alpha",
              "N",
              "For mentor and mentour: 0 is a spanning tree, 1 a star (default: 0.3)."),
          List.of("--beta", "N", "For waxman: the larger, the longer the links (default: 0.2)."),
          List.of("--clusters", "N", "For mentour and multi-tours (default: 3)."),
          List.of(
              "--degree", "N", "Harary's connectivity, or Waxman's links per router (default: 2)."),
          List.of(
              "--weights",
              "RULE",
              "distance (default), stepped-distance, fixed, inverse-capacity or random."),
          List.of("--bandwidth", "RATE", "One capacity for every link."),
          List.of("--backbone-bandwidth", "RATE", "Between backbone routers (default: 10Gbit/s)."),
          List.of("--access-bandwidth", "RATE", "For the other links (default: 155Mbit/s)."),
          List.of(
              "--demand",
              "RATE",
              "Size links by load: the mean traffic from each router to each other."),
          List.of("--traffic", "KIND", "How demands vary: fixed (default), uniform or pareto."),
          List.of(
              "--utilisation",
              "SHARE",
              "The most of its capacity that a link's load may take (default: 50%%)."),
          List.of("--ases", "N", "Several ASes, in a random hierarchy (default: 1)."),
          List.of("--as-graph", "FILE", "Several ASes, related as in this file, such as CAIDA's."),
          List.of(
              "--as-links",
              "N",
              "Links between two related ASes, or auto to go by size (default: 3)."));

  private final ParseResult given;
  private final PrintWriter err;
  private final Design design = new Design();

  /** Adds the options to a command. */
  static final class Declaration implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (List<String> option : OPTIONS) {
        command.addOption(
            OptionSpec.builder(option.get(0))
                .paramLabel(option.get(1))
                .description(option.get(2))
                .type(String.class)
                .build());
      }
      return command;
    }
  }

  DesignOptions(ParseResult given, PrintWriter err) {
    this.given = given;
    this.err = err;
  }

  Design design() {
    set("--seed", Numbers::parseLong, design::seed);
    set("--name", Function.identity(), design::name);
    routers();
    boolean hasPops = pops();
    mesh();
    linkValues(hasPops);
    onlyIf(!has("--as-graph"), "without --as-graph", "--ases");
    onlyIf(has("--as-graph") || has("--ases"), "with --ases or --as-graph", "--as-links");
    set("--ases", Numbers::parseInt, design::ases);
    set("--as-graph", file -> read(file, ReadOptions.DEFAULTS), design::asGraph);
    set("--as-links", text -> text.equals("auto") ? 0 : Numbers.parseInt(text), design::asLinks);
    return design;
  }

  private void routers() {
    onlyIf(!has("--points"), "without --points", "--routers", "--region");
    onlyIf(has("--points"), "with --points", "--format", "--coordinates", "--km-per-unit");
    set("--routers", Numbers::parseInt, design::routers);
    set("--region", Region::parse, design::region);
    set("--points", this::points, design::points);
    GapRules speed =
        value("--km-per-ms", text -> GapRules.DEFAULTS.withKmPerMs(Numbers.parse(text)))
            .orElse(GapRules.DEFAULTS);
    design.delays(
        value("--km-per-unit", text -> speed.withKmPerUnit(Numbers.parse(text))).orElse(speed));
  }

  private Topology points(String file) {
    String format = value("--format", Function.identity()).orElse(null);
    Coordinates kind = choice("--coordinates", Coordinates.class).orElse(null);
    Topology stated = read(file, new ReadOptions(format, null, null, kind));
    long unplaced = stated.nodes().stream().filter(node -> node.position() == null).count();
    if (unplaced == stated.nodes().size()) {
      throw new BadInputException(
          Location.of(file),
          "no router has a position. Add latitudes and longitudes, or use --routers.");
    }
    if (unplaced == 0) {
      return stated;
    }
    TopologyOptions.warn(
        List.of(
            file
                + ": "
                + unplaced
                + " routers have no position, and are put amid their neighbours."),
        err);
    return FilledTopology.inPieces(stated, GapRules.DEFAULTS).topology();
  }

  private Topology read(String file, ReadOptions options) {
    Topology topology = TopologyFiles.read(BundledFiles.TOPOLOGIES.resolve(file), options);
    TopologyOptions.warn(topology.origin().warnings(), err);
    return topology;
  }

  private boolean pops() {
    Optional<Integer> count = value("--pops", Numbers::parseInt);
    boolean hasPops = count.map(n -> n > 0).orElse(!(has("--points") && has("--mesh")));
    onlyIf(hasPops, "with --pops above 0", "--clustering", "--backbone-per-pop", "--uplinks");
    Design.Clustering clustering =
        choice("--clustering", Design.Clustering.class).orElse(Design.Clustering.K_MEDOIDS);
    onlyIf(clustering == Design.Clustering.WARD, "with --clustering ward", "--max-variance");
    design.clustering(clustering);
    if (!hasPops || has("--max-variance")) {
      design.pops(hasPops ? 1 : 0);
    }
    set("--pops", Numbers::parseInt, design::pops);
    set("--max-variance", Numbers::parse, design::maxVariance);
    set("--backbone-per-pop", Numbers::parseInt, design::backbonePerPop);
    set("--uplinks", Numbers::parseInt, design::uplinks);
    return hasPops;
  }

  private void mesh() {
    Mesh mesh = choice("--mesh", Mesh.class).orElse(Mesh.DELAUNAY);
    design.mesh(mesh);
    onlyIf(mesh == Mesh.MENTOR || mesh == Mesh.MENTOUR, "with --mesh mentor or mentour", "--alpha");
    onlyIf(mesh == Mesh.WAXMAN, "with --mesh waxman", "--beta");
    onlyIf(
        mesh == Mesh.MENTOUR || mesh == Mesh.MULTI_TOURS,
        "with --mesh mentour or multi-tours",
        "--clusters");
    onlyIf(mesh == Mesh.HARARY || mesh == Mesh.WAXMAN, "with --mesh harary or waxman", "--degree");
    set("--alpha", Numbers::parse, design::alpha);
    set("--beta", Numbers::parse, design::beta);
    set("--clusters", Numbers::parseInt, design::meshClusters);
    set("--degree", Numbers::parseInt, design::degree);
  }

  private void linkValues(boolean hasPops) {
    choice("--weights", Design.Weights.class).ifPresent(design::weights);
    onlyIf(hasPops, "with --pops above 0", "--access-bandwidth");
    onlyIf(has("--demand"), "with --demand", "--traffic", "--utilisation");
    onlyIf(!has("--demand"), "without --demand", "--bandwidth");
    onlyIf(
        !has("--demand") && !has("--bandwidth"),
        "without --demand and --bandwidth",
        "--backbone-bandwidth",
        "--access-bandwidth");
    set(
        "--bandwidth",
        BitRate::parse,
        rate -> design.backboneBandwidth(rate).accessBandwidth(rate));
    set("--backbone-bandwidth", BitRate::parse, design::backboneBandwidth);
    set("--access-bandwidth", BitRate::parse, design::accessBandwidth);
    Design.Traffic traffic = choice("--traffic", Design.Traffic.class).orElse(Design.Traffic.FIXED);
    set("--demand", BitRate::parse, rate -> design.capacitiesByLoad(traffic, rate, 0.5));
    set(
        "--utilisation",
        Fractions::parse,
        share ->
            design.capacitiesByLoad(
                traffic, value("--demand", BitRate::parse).orElseThrow(), share));
  }

  private boolean has(String option) {
    return given.hasMatchedOption(option);
  }

  private <T> Optional<T> value(String option, Function<String, T> parser) {
    return has(option)
        ? Optional.of(
            OptionValues.parse(option, () -> parser.apply(given.matchedOptionValue(option, ""))))
        : Optional.empty();
  }

  private <E extends Enum<E>> Optional<E> choice(String option, Class<E> type) {
    return value(option, text -> OptionValues.choice(option, text, type));
  }

  private <T> void set(String option, Function<String, T> parser, Function<T, Design> setter) {
    value(option, parser).ifPresent(value -> OptionValues.parse(option, () -> setter.apply(value)));
  }

  private void onlyIf(boolean applies, String when, String... options) {
    for (String option : options) {
      if (has(option) && !applies) {
        throw new BadInputException(
            Location.of(option), "this has an effect only " + when + ". Change one of them.");
      }
    }
  }
}
