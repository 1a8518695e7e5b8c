package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Distances;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;
import io.edgebed.units.BitRate;
import io.edgebed.units.ByteSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A CDN on a line of routers one hop and 1 ms apart, with the origin on router 0. */
public final class LineCdn {
  private record Seat(Role role, int area, int router) {}

  private final List<Seat> edges = new ArrayList<>();
  private final List<Seat> clients = new ArrayList<>();
  private final List<Title> titles = new ArrayList<>();
  private long storage = Long.MAX_VALUE / 1_000_000;

  public LineCdn edges(int area, int... routers) {
    Arrays.stream(routers).forEach(router -> edges.add(new Seat(Role.EDGE, area, router)));
    return this;
  }

  public LineCdn clients(int area, int... routers) {
    Arrays.stream(routers).forEach(router -> clients.add(new Seat(Role.CLIENT, area, router)));
    return this;
  }

  public LineCdn titles(int count, long bytes) {
    for (int i = 0; i < count; i++) {
      int id = titles.size();
      titles.add(new Title(id, "t" + id, bytes, BitRate.parse("1Mbit/s"), id, null));
    }
    return this;
  }

  public LineCdn storage(long bytes) {
    storage = bytes;
    return this;
  }

  public Cdn build() {
    List<Seat> seats = new ArrayList<>(List.of(new Seat(Role.ORIGIN, Site.NO_AREA, 0)));
    seats.addAll(edges);
    seats.addAll(clients);
    List<Site> sites = new ArrayList<>();
    for (Seat seat : seats) {
      int id = sites.size();
      sites.add(new Site(id, "s" + id, seat.role, seat.area, id, "r" + seat.router, seat.router));
    }
    int routers = 1 + seats.stream().mapToInt(Seat::router).max().orElseThrow();
    int[][] hops = new int[routers][routers];
    int[][] micros = new int[routers][routers];
    for (int from = 0; from < routers; from++) {
      for (int to = 0; to < routers; to++) {
        hops[from][to] = Math.abs(from - to);
        micros[from][to] = 1000 * hops[from][to];
      }
    }
    return new Cdn(sites, new Distances(hops, micros), titles, new ByteSize(storage));
  }

  /** Zipf demand of exponent 1, from all clients alike. */
  public PlacementProblem problem(Settings settings, long seed) {
    Cdn cdn = build();
    List<Double> siteShares =
        cdn.sites().stream().map(s -> s.role() == Role.CLIENT ? 1.0 / clients.size() : 0).toList();
    List<Integer> star =
        cdn.servers().stream().map(s -> s.id() == 0 ? DistributionTree.NONE : 0).toList();
    return new PlacementProblem(
        cdn,
        new Demand(100, Demand.zipf(titles.size(), 1), siteShares),
        new DistributionTree(star),
        settings,
        seed);
  }

  /** Up to three areas of up to four edges, with titles of mixed sizes and scarce storage. */
  public static LineCdn random(Random random) {
    var line = new LineCdn().storage(random.nextInt(60));
    for (int area = 0, areas = 1 + random.nextInt(3); area < areas; area++) {
      line.edges(area, random.ints(1 + random.nextInt(4), 0, 10).toArray());
      line.clients(area, random.ints(1 + random.nextInt(3), 0, 10).toArray());
    }
    random.ints(1 + random.nextInt(25), 1, 12).forEach(bytes -> line.titles(1, bytes));
    return line;
  }
}
