package io.edgebed.simulation;

import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.network.Addresses;
import io.edgebed.network.HostSpec;
import io.edgebed.network.LinkModel;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.Networks;
import io.edgebed.network.routing.Routes;
import io.edgebed.node.Deployment;
import io.edgebed.plan.Plan;
import io.edgebed.schemes.Presets;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;
import io.edgebed.schemes.tree.MinimumSpanningTree;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import io.edgebed.units.ByteSize;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Builds a small plan in code, for tests that run schemes in virtual time.
 *
 * <p>Site 0 is the origin, the edges follow in the order given, then the directory, then the other
 * hosts. The origin and the directory are on router 0. Access links are ideal unless set.
 */
public final class SmallPlan {
  private record Seat(Role role, int router, int area) {}

  private final ReadyTopology topology;
  private final List<Seat> edges = new ArrayList<>();
  private final List<Seat> others = new ArrayList<>();
  private final List<Title> titles = new ArrayList<>();
  private final List<Viewing> viewings = new ArrayList<>();
  private final List<Deployment.Fault> faults = new ArrayList<>();
  private final List<Consumer<NetworkSpec.Builder>> networkChanges = new ArrayList<>();
  private LinkModel clientAccess = LinkModel.IDEAL;
  private Settings settings = Settings.DEFAULTS;
  private ByteSize storage = ByteSize.parse("1GB");
  private Duration duration = Duration.ofSeconds(10);
  private Duration warmUp = Duration.ZERO;
  private long seed = 1;

  private SmallPlan(ReadyTopology topology) {
    this.topology = topology;
  }

  /** Routers joined by links such as "0 1", each 1 Gbit/s and 1 ms. */
  public static SmallPlan on(String... links) {
    return new SmallPlan(Networks.topology(links));
  }

  /** Adds an edge at each router. */
  public SmallPlan edges(int area, int... routers) {
    Arrays.stream(routers).forEach(router -> edges.add(new Seat(Role.EDGE, router, area)));
    return this;
  }

  /** Adds a client host at each router. */
  public SmallPlan clients(int area, int... routers) {
    Arrays.stream(routers).forEach(router -> others.add(new Seat(Role.CLIENT, router, area)));
    return this;
  }

  public SmallPlan dispatcher(int area, int router) {
    others.add(new Seat(Role.DISPATCHER, router, area));
    return this;
  }

  /** Adds titles named t0, t1 and so on, whose popularity follows Zipf's law. */
  public SmallPlan titles(int count, String length, String bitRate) {
    BitRate rate = BitRate.parse(bitRate);
    long bytes = Math.round(Durations.parse(length).toNanos() / 8e9 * rate.bitsPerSecond());
    for (int i = 0; i < count; i++) {
      titles.add(new Title(titles.size(), "t" + titles.size(), bytes, rate, titles.size(), null));
    }
    return this;
  }

  /** Adds a viewing of a whole title; the client is counted among the clients, from 0. */
  public SmallPlan viewing(String start, int client, int title) {
    viewings.add(new Viewing(0, client, title, Durations.parse(start).toNanos(), 1));
    return this;
  }

  /** Adds viewings at seeded times, clients and titles. Set those and the duration first. */
  public SmallPlan randomViewings(int count) {
    Random random = Seeds.random(seed, "viewings");
    int clients = (int) others.stream().filter(seat -> seat.role == Role.CLIENT).count();
    List<Double> shares = Demand.zipf(titles.size(), 1);
    for (int i = 0; i < count; i++) {
      int title = 0;
      for (double draw = random.nextDouble(); title < titles.size() - 1; title++) {
        draw -= shares.get(title);
        if (draw < 0) {
          break;
        }
      }
      long start = (long) (random.nextDouble() * duration.toNanos());
      viewings.add(new Viewing(0, random.nextInt(clients), title, start, 1));
    }
    return this;
  }

  public SmallPlan kill(String time, int site) {
    faults.add(new Deployment.Fault(Durations.parse(time).toNanos(), site, false));
    return this;
  }

  public SmallPlan restart(String time, int site) {
    faults.add(new Deployment.Fault(Durations.parse(time).toNanos(), site, true));
    return this;
  }

  /** Changes links, such as "r0>r1", by settings such as "rate=10Mbit/s loss=1%". */
  public SmallPlan links(String selector, String change) {
    return network(
        net -> net.override(LinkSelector.parse(selector), Networks.change(change), Networks.HERE));
  }

  /** Any other change to the network, such as an event. */
  public SmallPlan network(Consumer<NetworkSpec.Builder> change) {
    networkChanges.add(change);
    return this;
  }

  /** Sets both directions of every client's access link, as in "rate=20Mbit/s delay=5ms". */
  public SmallPlan clientAccess(String change) {
    clientAccess = Networks.change(change).applyTo(LinkModel.IDEAL);
    return this;
  }

  public SmallPlan set(Key<?> key, String value) {
    settings = settings.with(key, value);
    return this;
  }

  public SmallPlan edgeStorage(String size) {
    storage = ByteSize.parse(size);
    return this;
  }

  public SmallPlan duration(String time) {
    duration = Durations.parse(time);
    return this;
  }

  public SmallPlan warmUp(String time) {
    warmUp = Durations.parse(time);
    return this;
  }

  public SmallPlan seed(long value) {
    seed = value;
    return this;
  }

  /** Simulates a scheme that a scenario could name. */
  public Observations simulate(String scheme) {
    return simulate(Objects.requireNonNull(Presets.known().get(scheme), scheme));
  }

  public Observations simulate(Scheme scheme) {
    try (var simulation = new Simulation()) {
      return simulation.run(build().trial(scheme, Settings.DEFAULTS), Engine.Progress.SILENT);
    }
  }

  public Plan build() {
    List<Site> sites = sites();
    NetworkSpec.Builder builder = NetworkSpec.builder(topology).seed(seed);
    for (Site site : sites) {
      LinkModel access = site.role() == Role.CLIENT ? clientAccess : LinkModel.IDEAL;
      builder.host(new HostSpec(site.name(), site.address(), site.router(), access, access));
    }
    networkChanges.forEach(change -> change.accept(builder));
    NetworkSpec network = builder.build();
    var cdn = new Cdn(sites, distances(network), List.copyOf(titles), storage);
    List<Site> clients = cdn.sites(Role.CLIENT);
    List<Viewing> ordered = new ArrayList<>();
    for (Viewing v :
        viewings.stream().sorted(Comparator.comparingLong(Viewing::startNanos)).toList()) {
      ordered.add(
          new Viewing(ordered.size(), clients.get(v.client()).id(), v.title(), v.startNanos(), 1));
    }
    var demand =
        new Demand(
            viewings.size() * 1e9 / duration.toNanos(),
            Demand.zipf(titles.size(), 1),
            sites.stream().map(s -> s.role() == Role.CLIENT ? 1.0 / clients.size() : 0).toList());
    DistributionTree tree = new MinimumSpanningTree().build(cdn, topology, settings);
    return new Plan(
        topology,
        network,
        cdn,
        demand,
        tree,
        ordered,
        List.copyOf(faults),
        duration,
        warmUp,
        settings,
        seed);
  }

  private List<Site> sites() {
    List<Seat> seats = new ArrayList<>(List.of(new Seat(Role.ORIGIN, 0, Site.NO_AREA)));
    seats.addAll(edges);
    seats.add(new Seat(Role.DIRECTORY, 0, Site.NO_AREA));
    seats.addAll(others);
    List<Site> sites = new ArrayList<>();
    for (Seat seat : seats) {
      int id = sites.size();
      String name = seat.role.label() + id;
      sites.add(
          new Site(
              id,
              name,
              seat.role,
              seat.area,
              Addresses.ofHost(id),
              "r" + seat.router,
              seat.router));
    }
    return sites;
  }

  private static Distances distances(NetworkSpec network) {
    int routers = network.routers().size();
    int[][] hops = new int[routers][routers];
    int[][] micros = new int[routers][routers];
    Routes routes = Routes.of(network);
    for (int from = 0; from < routers; from++) {
      for (int to = 0; to < routers; to++) {
        for (int link : routes.betweenRouters(from, to, 0).orElseThrow()) {
          hops[from][to]++;
          micros[from][to] += (int) (network.links().get(link).model().delay().toNanos() / 1000);
        }
      }
    }
    return new Distances(hops, micros);
  }
}
