package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Balanced allocation for an area whose servers already hold titles. The paper allocates once; run
 * again as it stands, its round robin would send most titles to another server after any change of
 * rank.
 *
 * <p>The result has the same copies of each title as an allocation from scratch, and a busiest
 * server within a tolerance of that one's. Fetching the fewest bytes for that is NP-hard, as it
 * contains PARTITION, so we take the cheaper of two ways: {@link Repair}, and the allocation from
 * scratch with its servers matched to the present ones (Kuhn and Munkres, O(S³)).
 *
 * <p>An allocation here is the set of title ids on each server, in the order of the servers given.
 */
public final class Reallocation {
  static final Key<Double> TOLERANCE =
      Key.of(
          "reallocation.tolerance",
          ValueType.fraction(),
          "5%",
          "How much more load the busiest server may expect than in an allocation from scratch. More tolerance moves fewer bytes.");

  public static final List<Key<?>> KEYS = List.of(TOLERANCE, PopularitySplit.THRESHOLD);

  /** In a larger area the matching is too slow to try unless the repair fails. */
  private static final int MOST_SERVERS_TO_MATCH = 64;

  private final Cdn cdn;
  private final List<Double> shares;
  private final double tolerance;
  private final List<BitSet> fromScratch;

  /** Allocates for some servers and each title's share of their requests. */
  public Reallocation(Cdn cdn, List<Site> servers, List<Double> shares, Settings settings) {
    this.cdn = cdn;
    this.shares = shares;
    this.tolerance = settings.get(TOLERANCE);
    Placement.Builder builder = Placement.on(cdn);
    BalancedAllocation.allocate(
        cdn,
        shares,
        PopularitySplit.of(cdn, new Demand(0, shares, List.of()), settings),
        servers,
        builder);
    Placement placement = builder.build();
    this.fromScratch = servers.stream().map(server -> placement.titlesOn(server.id())).toList();
  }

  /** What the paper's algorithm gives on empty servers. */
  public List<BitSet> fromScratch() {
    return fromScratch;
  }

  /**
   * Whether an allocation overloads a server, or sends viewers out of the area, by more than the
   * tolerance and two standard errors of a server's load.
   *
   * @param requests how many the shares were estimated from
   */
  public boolean isDue(List<BitSet> present, double requests) {
    double margin = tolerance + 2 * Math.sqrt(present.size() / requests);
    DoubleSummaryStatistics now = load(present);
    DoubleSummaryStatistics anew = load(fromScratch);
    return now.getMax() > anew.getMax() * (1 + margin)
        || now.getSum() * (1 + margin) < anew.getSum();
  }

  /** The allocation to change to. */
  public List<BitSet> from(List<BitSet> present) {
    Optional<List<BitSet>> repaired =
        new Repair(
                cdn, shares, present, ExpectedLoad.copies(fromScratch, shares.size()), loadLimit())
            .run();
    if (repaired.isPresent() && present.size() > MOST_SERVERS_TO_MATCH) {
      return repaired.get();
    }
    List<BitSet> matched = matched(present);
    return repaired
        .filter(next -> bytesToFetch(present, next) <= bytesToFetch(present, matched))
        .orElse(matched);
  }

  public long bytesToFetch(List<BitSet> present, List<BitSet> next) {
    return IntStream.range(0, present.size())
        .mapToLong(server -> bytesLacking(present.get(server), next.get(server)))
        .sum();
  }

  double loadLimit() {
    return load(fromScratch).getMax() * (1 + tolerance);
  }

  private DoubleSummaryStatistics load(List<BitSet> allocation) {
    return Arrays.stream(ExpectedLoad.shares(allocation, shares)).summaryStatistics();
  }

  private long bytesLacking(BitSet held, BitSet wanted) {
    return wanted.stream()
        .filter(title -> !held.get(title))
        .mapToLong(title -> cdn.title(title).bytes())
        .sum();
  }

  /**
   * Vertices below S are the present servers, and those from S on the sets of titles to give them.
   */
  private List<BitSet> matched(List<BitSet> present) {
    int count = present.size();
    Graph<Integer, DefaultWeightedEdge> costs =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int server = 0; server < count; server++) {
      for (int set = 0; set < count; set++) {
        Graphs.addEdgeWithVertices(
            costs,
            server,
            count + set,
            (double) bytesLacking(present.get(server), fromScratch.get(set)));
      }
    }
    List<BitSet> matched = new ArrayList<>(fromScratch);
    for (DefaultWeightedEdge pair :
        new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                costs, range(0, count), range(count, 2 * count))
            .getMatching()) {
      matched.set(costs.getEdgeSource(pair), fromScratch.get(costs.getEdgeTarget(pair) - count));
    }
    return matched;
  }

  private static Set<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toCollection(TreeSet::new));
  }
}
