package io.edgebed.place;

import io.edgebed.assessment.hybrid.HybridStudy;
import io.edgebed.assessment.hybrid.TreeQuality;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.input.Table;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.EdgeFigures;
import io.edgebed.schemes.hybrid.EdgeTerms;
import io.edgebed.schemes.hybrid.HybridKeys;
import io.edgebed.schemes.hybrid.Market;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;
import io.edgebed.schemes.tree.LinkPrices;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.ByteSize;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts an edge on each router that has demand, builds the tree over them, and prices its links. */
public final class EdgesOnTopology {
  /** The table of distances grows with the square of this. */
  private static final int MOST_EDGES = 3000;

  private static final String ROUTER = "router|id|node";

  private final ReadyTopology topology;
  private final Settings settings;
  private final long seed;
  private final NetworkSpec network;
  private final int origin;

  /** The edges by router, with no link price yet. */
  private final SortedMap<Integer, EdgeFigures> edges = new TreeMap<>();

  /** The origin stands at the router of that name, or else at the first one. */
  public EdgesOnTopology(
      ReadyTopology topology, @Nullable String origin, Settings settings, long seed) {
    this.topology = topology;
    this.settings = settings;
    this.seed = seed;
    network = NetworkSpec.builder(topology).build();
    this.origin = origin == null ? 0 : routerNamed(origin, Location.of("--origin"));
  }

  /** An edge on every router but the origin's, with the requests spread as in the study. */
  public Problem withRequests(Contract contract) {
    int count = topology.routers().size() - 1;
    double[] shares = HybridStudy.shares(count, settings, seed);
    for (int i = 0; i < count; i++) {
      int router = i < origin ? i : i + 1;
      double requests = shares[i] * settings.get(HybridStudy.REQUESTS);
      EdgeTerms terms = EdgeTerms.drawn(nameOf(router), settings, seed);
      edges.put(router, sharing(router, terms, requests));
    }
    return toProblem(contract, Location.of("--topology"), List.of());
  }

  /** An edge on each router that a CSV lists. */
  public Problem withDemand(Path file, Contract contract) {
    Table table = Table.read(file, ROUTER);
    boolean split = table.has(Columns.CS_REQUESTS) && table.has(Columns.P2P_REQUESTS);
    if (split == table.has(Columns.REQUESTS) || table.rows().isEmpty()) {
      throw new BadInputException(
          table.location(),
          "give each router a row, with either requests, or cs_requests and p2p_requests.");
    }
    var columns = new Columns(table, settings, seed);
    for (Table.Row row : table.rows()) {
      int router = routerNamed(row.required(ROUTER), row.location());
      EdgeTerms terms = columns.terms(row, nameOf(router));
      EdgeFigures edge =
          split
              ? new EdgeFigures(
                  nameOf(router),
                  0,
                  terms,
                  Columns.required(row, Columns.CS_REQUESTS),
                  Columns.required(row, Columns.P2P_REQUESTS))
              : sharing(router, terms, Columns.required(row, Columns.REQUESTS));
      if (edges.put(router, edge) != null) {
        throw new BadInputException(
            row.location(), "'" + nameOf(router) + "' is listed twice. Add its rows together.");
      }
    }
    return toProblem(contract, table.location(), columns.notes());
  }

  private EdgeFigures sharing(int router, EdgeTerms terms, double requests) {
    return EdgeFigures.sharing(
        nameOf(router), 0, terms, requests, settings.get(HybridKeys.CS_ONLY));
  }

  private Problem toProblem(Contract contract, Location source, List<String> notes) {
    if (edges.size() > MOST_EDGES) {
      throw new BadInputException(
          source,
          "%s edges are more than the limit of %s. List fewer with --demand, or give your own tree as a server list."
              .formatted(edges.size(), MOST_EDGES));
    }
    Cdn cdn = cdn();
    DistributionTree tree = settings.get(ScenarioKeys.TREE).build(cdn, topology, settings);
    LinkPrices prices = LinkPrices.of(cdn, settings);
    List<EdgeFigures> priced = new ArrayList<>();
    int[] parents = new int[edges.size()];
    for (EdgeFigures edge : edges.values()) {
      int id = priced.size() + 1;
      parents[id - 1] = tree.parent(id) - 1;
      double price = prices.between(cdn.site(tree.parent(id)), cdn.site(id));
      priced.add(
          new EdgeFigures(edge.name(), price, edge.terms(), edge.csRequests(), edge.p2pRequests()));
    }
    return new Problem(
        new Market(contract, priced, parents),
        "origin@" + nameOf(origin),
        TreeQuality.of(tree, cdn, network, settings),
        notes);
  }

  private Cdn cdn() {
    List<Integer> routers = Stream.concat(Stream.of(origin), edges.keySet().stream()).toList();
    List<Integer> places = routers.stream().distinct().toList();
    List<Site> sites = new ArrayList<>();
    for (int router : routers) {
      int id = sites.size();
      Role role = id == 0 ? Role.ORIGIN : Role.EDGE;
      sites.add(new Site(id, nameOf(router), role, 0, id, nameOf(router), places.indexOf(router)));
    }
    return new Cdn(sites, distances(places), List.of(), new ByteSize(0));
  }

  private String nameOf(int router) {
    return topology.routers().get(router).name();
  }

  private Distances distances(List<Integer> places) {
    Routes routes = Routes.of(network);
    int[][] hops = new int[places.size()][places.size()];
    int[][] micros = new int[places.size()][places.size()];
    IntToLongFunction delay = link -> network.links().get(link).model().delay().toNanos();
    for (int to = 0; to < places.size(); to++) {
      for (int from = 0; from < places.size(); from++) {
        int[] path = routes.betweenRouters(places.get(from), places.get(to), 0).orElseThrow();
        hops[from][to] = path.length;
        micros[from][to] =
            (int) Math.min(Integer.MAX_VALUE, Arrays.stream(path).mapToLong(delay).sum() / 1000);
      }
    }
    return new Distances(hops, micros);
  }

  /** By its id, or else by an id or label, in any letter case, that no other router has. */
  private int routerNamed(String name, Location location) {
    if (network.routers().contains(name)) {
      return network.routers().indexOf(name);
    }
    int[] alike =
        IntStream.range(0, topology.routers().size())
            .filter(
                i ->
                    name.equalsIgnoreCase(nameOf(i))
                        || name.equalsIgnoreCase(topology.routers().get(i).label()))
            .toArray();
    if (alike.length != 1) {
      throw new BadInputException(
          location,
          alike.length == 0
              ? "the topology has no router '"
                  + name
                  + "'. "
                  + Suggestions.hint(name, network.routers())
              : "several routers are called '%s'. Use an id, such as %s."
                  .formatted(name, nameOf(alike[0])));
    }
    return alike[0];
  }
}
