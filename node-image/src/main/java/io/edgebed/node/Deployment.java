package io.edgebed.node;

import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.placement.Placement;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;
import java.util.List;
import java.util.Set;

/**
 * Everything that the nodes of one run are told. It follows from scenario, seed and scheme alone.
 *
 * @param durationNanos how long viewers keep arriving
 * @param warmUpNanos how much of that is left out of the figures
 * @param viewings in order of start
 */
public record Deployment(
    Cdn cdn,
    Demand demand,
    DistributionTree tree,
    Placement placement,
    Scheme scheme,
    Settings settings,
    long seed,
    long durationNanos,
    long warmUpNanos,
    List<Viewing> viewings,
    List<Fault> faults) {

  /** A node crashes, or starts again with nothing stored, at a time from the start of play. */
  public record Fault(long nanos, int site, boolean restart) {}

  /** The same, with only the viewings that some sites make. */
  public Deployment forSites(Set<Integer> sites) {
    List<Viewing> theirs = viewings.stream().filter(v -> sites.contains(v.client())).toList();
    return new Deployment(
        cdn,
        demand,
        tree,
        placement,
        scheme,
        settings,
        seed,
        durationNanos,
        warmUpNanos,
        theirs,
        faults);
  }
}
