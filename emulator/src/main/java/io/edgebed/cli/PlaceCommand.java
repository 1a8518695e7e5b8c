package io.edgebed.cli;

import io.edgebed.assessment.hybrid.HybridStudy;
import io.edgebed.assessment.hybrid.TreeQuality;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.place.EdgesOnTopology;
import io.edgebed.place.Problem;
import io.edgebed.place.ServerList;
import io.edgebed.results.ResultJson;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.schemes.hybrid.Accounts;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.HybridPlacement;
import io.edgebed.schemes.hybrid.HybridPresets;
import io.edgebed.schemes.hybrid.Market;
import io.edgebed.schemes.placement.PlacementPolicy;
import io.edgebed.schemes.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed place}: solves one hybrid placement problem, with no run. */
@Command(
    name = "place",
    description = {
      "Chooses the edges that should hold a stream's high quality, and prices the result.",
      "Give a server list, or --topology with --demand or --requests."
    },
    modelTransformer = PlacePrices.class)
final class PlaceCommand implements Callable<Integer> {
  private static final int FORMAT = 1;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SERVERS.csv",
      description =
          "Columns: id, parent, link_price, bandwidth_price, storage_price, threshold, cs_requests, p2p_requests. The row with no parent is the origin.")
  private @Nullable Path servers;

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description =
          "hrp (default), hybrid-greedy-global, hybrid-single-greedy, hybrid-hot-spot, hybrid-random or pure-cdn.")
  private String scheme = "hrp";

  @Option(
      names = "--topology",
      paramLabel = "FILE",
      description = "A topology file or bundled name, on which to build the tree.")
  private @Nullable String topology;

  @Option(
      names = "--demand",
      paramLabel = "FILE",
      description =
          "The edges on that topology: a CSV of router and requests, or of router, cs_requests and p2p_requests. If absent, every router but the origin's gets an edge.")
  private @Nullable Path demand;

  @Option(
      names = "--origin",
      paramLabel = "ROUTER",
      description = "The origin's router (default: the topology's first).")
  private @Nullable String origin;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Also writes the problem as a server list, with a column that marks the replicas.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean json;

  @Mixin private TopologyOptions topologyOptions = new TopologyOptions();

  @Override
  public Integer call() throws IOException {
    CommandSpec command = Objects.requireNonNull(spec);
    Settings settings = PlacePrices.read(command);
    HybridPlacement policy = policy();
    long seed = settings.get(ScenarioKeys.SEED);
    Problem problem = read(command, settings, seed);
    TopologyOptions.warn(problem.notes(), command.commandLine().getErr());
    BitSet replicas = policy.choose(problem.market(), seed);
    if (out != null) {
      ServerList.write(problem, replicas, out);
    }
    PrintWriter printed = command.commandLine().getOut();
    List<String> names =
        replicas.stream().mapToObj(i -> problem.market().edges().get(i).name()).toList();
    Accounts accounts = problem.market().accounts(replicas);
    if (json) {
      printed.println(ResultJson.pretty(toJson(policy, problem, names, accounts)).strip());
    } else {
      print(policy, problem, names, accounts, printed);
    }
    return ExitStatus.DONE;
  }

  private HybridPlacement policy() {
    String name = scheme.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    List<String> known = HybridPresets.names();
    for (String spelling : List.of(name, "hybrid-" + name)) {
      if (known.contains(spelling)) {
        return (HybridPlacement) PlacementPolicy.KNOWN.get(spelling);
      }
    }
    throw new BadInputException(
        Location.of("--scheme"),
        "there is no hybrid scheme '" + scheme + "'. " + Suggestions.hint(name, known));
  }

  private Problem read(CommandSpec command, Settings settings, long seed) {
    Contract contract = Contract.of(settings.get(PlacePrices.CS_RATE), settings);
    if (servers != null && topology == null && demand == null && origin == null) {
      PlacePrices.refuseThoseOfTopologies(command);
      return ServerList.read(servers, contract, settings, seed);
    }
    if (servers != null || topology == null) {
      throw new BadInputException(
          Location.of("place"),
          "give either a server list, or --topology, to which --demand and --origin belong.");
    }
    var edges =
        new EdgesOnTopology(
            topologyOptions.load(topology, command.commandLine().getErr()), origin, settings, seed);
    if (demand == null) {
      return edges.withRequests(contract);
    }
    PlacePrices.refuse(
        command, List.of(HybridStudy.REQUESTS, HybridStudy.SKEW), "does not go with --demand.");
    return edges.withDemand(demand, contract);
  }

  private static Map<String, Object> toJson(
      HybridPlacement policy, Problem problem, List<String> replicas, Accounts accounts) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("format", FORMAT);
    result.put("scheme", policy.name());
    result.put("edges", problem.market().edges().size());
    result.put("replicas", replicas);
    result.put("net_profit", rounded(accounts.netProfit()));
    result.put("revenue", rounded(accounts.revenue()));
    result.put("distribution_cost", rounded(accounts.distributionCost()));
    result.put("replication_cost", rounded(accounts.replicationCost()));
    result.put("cs_viewers", rounded(accounts.csViewers()));
    result.put("p2p_viewers", rounded(accounts.p2pViewers()));
    if (problem.tree() != null) {
      result.put("tree", problem.tree());
    }
    return result;
  }

  /** To the nanodollar, which drops the noise of binary fractions. */
  private static double rounded(double amount) {
    return BigDecimal.valueOf(amount).setScale(9, RoundingMode.HALF_EVEN).doubleValue();
  }

  private static void print(
      HybridPlacement policy,
      Problem problem,
      List<String> replicas,
      Accounts accounts,
      PrintWriter to) {
    Market market = problem.market();
    to.format(
        Locale.ROOT,
        "%s puts replicas on %,d of %,d edges, and %,.0f of %,.0f viewers get the high quality.%n%n",
        policy.name(),
        replicas.size(),
        market.edges().size(),
        accounts.p2pViewers(),
        accounts.p2pViewers() + accounts.csViewers());
    String line = "%-18s %,16.2f $%n";
    to.format(Locale.ROOT, line, "Revenue", accounts.revenue());
    to.format(Locale.ROOT, line, "Distribution cost", accounts.distributionCost());
    to.format(Locale.ROOT, line, "Replication cost", accounts.replicationCost());
    to.format(Locale.ROOT, line, "Net profit", accounts.netProfit());
    to.format(Locale.ROOT, line, "With no replicas", market.accounts(new BitSet()).netProfit());
    TreeQuality tree = problem.tree();
    if (tree != null) {
      to.format(
          Locale.ROOT,
          "%nTree from %s: price %,.2f $ per Mbit/s, depth %d, fan-out %d, link stress %d, stretch %s%n",
          problem.origin(),
          tree.price(),
          tree.depth(),
          tree.fanOut(),
          tree.linkStress(),
          Double.isNaN(tree.stretch()) ? "-" : String.format(Locale.ROOT, "%.2f", tree.stretch()));
    }
    int shown = Math.min(replicas.size(), 40);
    to.format(
        "%nReplicas: %s%s%n",
        shown == 0 ? "none" : String.join(", ", replicas.subList(0, shown)),
        shown < replicas.size() ? ", ... (--json and --out list them all)" : "");
    to.flush();
  }
}
