package io.edgebed.plan;

import io.edgebed.network.NetworkSpec;
import io.edgebed.node.Delivery;
import io.edgebed.node.Deployment;
import io.edgebed.node.Distribution;
import io.edgebed.node.Routings;
import io.edgebed.scenario.HostKeys;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.schemes.placement.Placement;
import io.edgebed.schemes.placement.PlacementPolicy;
import io.edgebed.schemes.placement.PlacementProblem;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;
import io.edgebed.topology.ReadyTopology;
import java.time.Duration;
import java.util.List;

/**
 * What all schemes of an experiment share. It follows from scenario and seed alone.
 *
 * @param network its hosts are the CDN's sites, in the same order
 * @param duration how long viewers keep arriving
 * @param warmUp how much of that is left out of the figures
 */
public record Plan(
    ReadyTopology topology,
    NetworkSpec network,
    Cdn cdn,
    Demand demand,
    DistributionTree tree,
    List<Viewing> viewings,
    List<Deployment.Fault> faults,
    Duration duration,
    Duration warmUp,
    Settings settings,
    long seed) {

  /** Places one scheme's replicas, with that scheme's own settings laid over the scenario's. */
  public Trial trial(Scheme scheme, Settings own) {
    Settings merged = settings.overriddenBy(own);
    Placement placement =
        PlacementPolicy.KNOWN
            .get(scheme.placement())
            .place(
                new PlacementProblem(cdn, demand, tree, merged, Seeds.derive(seed, "placement")));
    var deployment =
        new Deployment(
            cdn,
            demand,
            tree,
            placement,
            scheme,
            merged,
            seed,
            duration.toNanos(),
            warmUp.toNanos(),
            viewings,
            faults);
    Distribution.KNOWN.get(scheme.distribution()).check(deployment);
    Routings.KNOWN.get(scheme.routing()).check(deployment);
    Delivery.KNOWN.get(scheme.delivery()).check(deployment);
    HostKeys.check(deployment);
    return new Trial(this, deployment);
  }
}
