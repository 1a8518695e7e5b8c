package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToIntFunction;

/**
 * Balanced content allocation (Gaber, Sumari and Budiarto). In each area of S servers the unpopular
 * titles go round robin. Then each popular title i gets ⌈S · q_i / q_1⌉ copies on the least loaded
 * servers, each carrying an equal part of its load. O(C log S) per area for C copies while storage
 * lasts.
 *
 * <p>The paper's p_i is read as q_i / q_1, since it is 1 for the top title. Where storage is short,
 * which the paper leaves open, a full server is passed over, and only as many unpopular titles are
 * dealt as leave room for the popular ones' copies.
 */
public final class BalancedAllocation implements PlacementPolicy {
  /** Keeps 4 · (1/2) from becoming three copies through rounding in the shares. */
  private static final double ROUNDING_SLACK = 1e-9;

  @Override
  public String name() {
    return "balanced";
  }

  @Override
  public String description() {
    return "In each area, copies popular titles by demand onto the least loaded servers.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(PopularitySplit.THRESHOLD);
  }

  @Override
  public Placement place(PlacementProblem problem) {
    PopularitySplit titles = PopularitySplit.of(problem);
    Placement.Builder placement = Placement.on(problem.cdn());
    for (List<Site> area : problem.cdn().areas()) {
      allocate(problem.cdn(), problem.demand().titleShares(), titles, area, placement);
    }
    return placement.build();
  }

  static void allocate(
      Cdn cdn,
      List<Double> shares,
      PopularitySplit titles,
      List<Site> area,
      Placement.Builder placement) {

    double top = Collections.max(shares);
    ToIntFunction<Title> copies =
        title ->
            Math.max(
                1, (int) Math.ceil(area.size() * shares.get(title.id()) / top - ROUNDING_SLACK));
    double[] load = new double[cdn.servers().size()];

    double room =
        (double) cdn.edgeStorage().bytes() * area.size()
            - titles.popular().stream()
                .mapToDouble(t -> (double) t.bytes() * copies.applyAsInt(t))
                .sum();
    RoundRobin.deal(
        fitting(titles.unpopular(), room),
        area,
        placement,
        (server, title) -> load[server.id()] += shares.get(title.id()));

    var leastLoaded =
        new TreeSet<>(
            Comparator.<Site>comparingDouble(s -> load[s.id()]).thenComparingInt(Site::id));
    leastLoaded.addAll(area);
    for (Title title : titles.popular()) {
      List<Site> holders =
          leastLoaded.stream()
              .filter(server -> placement.accepts(server, title))
              .limit(copies.applyAsInt(title))
              .toList();
      for (Site server : holders) {
        placement.add(server, title);
        leastLoaded.remove(server);
        load[server.id()] += shares.get(title.id()) / holders.size();
        leastLoaded.add(server);
      }
    }
  }

  private static List<Title> fitting(List<Title> titles, double room) {
    List<Title> fitting = new ArrayList<>();
    for (Title title : titles) {
      if (title.bytes() <= room) {
        fitting.add(title);
        room -= (double) title.bytes();
      }
    }
    return fitting;
  }
}
