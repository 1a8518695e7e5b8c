package io.edgebed.schemes.hybrid;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.placement.PlacementProblem;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.LinkPrices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One placement problem: a stream's contract, and the edges in their tree under the origin. Edges
 * go by their index, and a set of replicas is a set of indices. Immutable.
 */
public final class Market {
  /** The parent of an edge that hangs from the origin. */
  public static final int ORIGIN = -1;

  private final Contract contract;
  private final List<EdgeFigures> edges;
  private final int[] parents;
  private final int[] depths;
  private final int[] topDown;

  /**
   * Edge {@code i} hangs from edge {@code parents[i]}.
   *
   * @throws IllegalArgumentException if some edge does not lead up to the origin
   */
  public Market(Contract contract, List<EdgeFigures> edges, int[] parents) {
    if (edges.size() != parents.length) {
      throw new IllegalArgumentException("each edge needs one parent");
    }
    this.contract = contract;
    this.edges = List.copyOf(edges);
    this.parents = parents.clone();
    depths = new int[parents.length];
    topDown = new int[parents.length];
    int[] path = new int[parents.length];
    int placed = 0;
    for (int start = 0; start < parents.length; start++) {
      int length = 0;
      for (int edge = start; edge != ORIGIN && depths[edge] == 0; edge = parents[edge]) {
        if (length == path.length) {
          throw new IllegalArgumentException(edges.get(edge).name() + " is its own ancestor");
        }
        path[length++] = edge;
      }
      while (length > 0) {
        int edge = path[--length];
        depths[edge] = parents[edge] == ORIGIN ? 1 : depths[parents[edge]] + 1;
        topDown[placed++] = edge;
      }
    }
  }

  /**
   * The market of a CDN's edges, with terms drawn from the settings. Edge {@code i} is site {@code
   * i + 1}.
   *
   * @param requests at each edge, of both kinds together
   */
  public static Market of(PlacementProblem problem, Title title, double[] requests) {
    Cdn cdn = problem.cdn();
    Settings settings = problem.settings();
    LinkPrices prices = LinkPrices.of(cdn, settings);
    List<EdgeFigures> edges = new ArrayList<>();
    int[] parents = new int[requests.length];
    for (Site edge : cdn.edges()) {
      Site parent = cdn.site(problem.tree().parent(edge.id()));
      parents[edge.id() - 1] = parent.id() - 1;
      edges.add(
          EdgeFigures.sharing(
              edge.name(),
              prices.between(parent, edge),
              EdgeTerms.drawn(edge.name(), settings, problem.seed()),
              requests[edge.id() - 1],
              settings.get(HybridKeys.CS_ONLY)));
    }
    return new Market(Contract.of(title.bitRate(), settings), edges, parents);
  }

  public Contract contract() {
    return contract;
  }

  public List<EdgeFigures> edges() {
    return edges;
  }

  public int parent(int edge) {
    return parents[edge];
  }

  /** The tree links between the origin and an edge. */
  public int depth(int edge) {
    return depths[edge];
  }

  /** Every edge, each after its parent. */
  int[] topDown() {
    return topDown.clone();
  }

  /** The paper's Eqs. 1 to 9 for a set of replicas. O(n). */
  public Accounts accounts(BitSet replicas) {
    double[] pathPrice = new double[parents.length];
    double distribution = 0;
    double replication = 0;
    double csViewers = 0;
    double p2pViewers = 0;
    for (int i : topDown) {
      EdgeFigures edge = edges.get(i);
      EdgeTerms terms = edge.terms();
      boolean fedByParent = parents[i] == ORIGIN || replicas.get(parents[i]);
      pathPrice[i] = edge.linkPrice() + (fedByParent ? 0 : pathPrice[parents[i]]);
      double p2p = replicas.get(i) && edge.aboveThreshold() ? edge.p2pRequests() : 0;
      double cs = edge.csRequests() + (edge.p2pRequests() - p2p);
      csViewers += cs;
      p2pViewers += p2p;
      distribution +=
          (contract.csRate() * cs + contract.edgeShare() * contract.p2pRate() * p2p)
              * terms.bandwidthPrice();
      replication +=
          contract.csRate() * edge.linkPrice() + contract.csGigabytes() * terms.storagePrice();
      if (replicas.get(i)) {
        replication +=
            contract.p2pRate() * pathPrice[i] + contract.p2pGigabytes() * terms.storagePrice();
      }
    }
    double revenue =
        contract.csPrice() * contract.csRate() * csViewers
            + contract.p2pPrice() * contract.p2pRate() * p2pViewers;
    return new Accounts(revenue, distribution, replication, csViewers, p2pViewers);
  }
}
