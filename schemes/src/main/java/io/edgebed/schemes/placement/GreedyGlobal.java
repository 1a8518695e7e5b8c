package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Repeatedly stores the title-server pair that saves the most request-weighted hops per byte
 * (Kangasharju, Roberts and Ross, "Object replication strategies in content distribution networks",
 * 2002). A heuristic, with no bound on its distance from the optimum.
 *
 * <p>A pair's saving only shrinks as copies are added, so savings are recomputed lazily, when a
 * pair reaches the head of the queue. For T titles, E edges and P routers with viewers it takes
 * O(T·E²·P) at worst, and near O(T·E·P) in practice. It stops when no copy saves a hop, even with
 * room left.
 */
public final class GreedyGlobal implements PlacementPolicy {
  private record Candidate(double saving, Title title, Site edge) {}

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::saving)
          .reversed()
          .thenComparingInt(candidate -> candidate.title().id())
          .thenComparingInt(candidate -> candidate.edge().id());

  @Override
  public String name() {
    return "greedy-global";
  }

  @Override
  public String description() {
    return "Repeatedly stores the copy that saves the most request-weighted hops per byte.";
  }

  @Override
  public Placement place(PlacementProblem problem) {
    Cdn cdn = problem.cdn();
    var savings = new HopSavings(cdn, problem.demand());
    var queue = new PriorityQueue<>(BEST_FIRST);
    for (Title title : cdn.titles()) {
      cdn.edges()
          .forEach(edge -> queue.add(new Candidate(savings.perByte(title, edge), title, edge)));
    }
    Placement.Builder placement = Placement.on(cdn);
    while (!queue.isEmpty()) {
      Candidate best = queue.remove();
      if (best.saving() <= 0 || !placement.accepts(best.edge(), best.title())) {
        continue;
      }
      double saving = savings.perByte(best.title(), best.edge());
      if (saving < best.saving()) {
        queue.add(new Candidate(saving, best.title(), best.edge()));
      } else {
        placement.add(best.edge(), best.title());
        savings.store(best.title(), best.edge());
      }
    }
    return placement.build();
  }
}
