package io.edgebed.node.hybrid;

import io.edgebed.node.Deployment;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.EdgeFigures;
import io.edgebed.schemes.hybrid.EdgeTerms;
import io.edgebed.schemes.hybrid.Market;
import io.edgebed.schemes.tree.LinkPrices;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The prices of one run. */
public final class Economy {
  private final Deployment deployment;

  public Economy(Deployment deployment) {
    this.deployment = deployment;
  }

  /** The seed that the plan gives to placements, so that both draw the same terms. */
  public long seed() {
    return Seeds.derive(deployment.seed(), "placement");
  }

  public Contract contract(Title title) {
    return Contract.of(title.bitRate(), deployment.settings());
  }

  public EdgeTerms terms(Site edge) {
    return EdgeTerms.drawn(edge.name(), deployment.settings(), seed());
  }

  /** The market of some edges, in order of site id. Every parent must be among them. */
  public Market market(Title title, SortedMap<Integer, Standing> standings) {
    SortedMap<Integer, Entry> entries = new TreeMap<>();
    standings.forEach(
        (id, standing) -> entries.put(id, entry(deployment.cdn().site(id), standing)));
    return market(contract(title), entries);
  }

  static Market market(Contract contract, SortedMap<Integer, Entry> entries) {
    List<Integer> ids = List.copyOf(entries.keySet());
    int[] parents = entries.values().stream().mapToInt(Entry::parent).toArray();
    for (int i = 0; i < parents.length; i++) {
      int index = Collections.binarySearch(ids, parents[i]);
      if (index < 0 && parents[i] != 0) {
        throw new IllegalArgumentException("the parent of site " + ids.get(i) + " is missing");
      }
      parents[i] = index < 0 ? Market.ORIGIN : index;
    }
    return new Market(contract, entries.values().stream().map(Entry::figures).toList(), parents);
  }

  double linkPrice(Site parent, Site child) {
    return LinkPrices.of(deployment.cdn(), deployment.settings()).between(parent, child);
  }

  Entry entry(Site edge, Standing standing) {
    return new Entry(
        standing.parent(),
        new EdgeFigures(
            edge.name(),
            linkPrice(deployment.cdn().site(standing.parent()), edge),
            terms(edge),
            standing.csRequests(),
            standing.p2pRequests()));
  }

  /** An edge's figures, and its parent's site id. */
  record Entry(int parent, EdgeFigures figures) {}
}
