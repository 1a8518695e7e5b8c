package io.edgebed.simulation;

import io.edgebed.node.Deployment;
import io.edgebed.node.NodeGroup;
import io.edgebed.node.host.Host;
import io.edgebed.plan.Trial;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.units.Durations;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A simulated network on which only some sites run their nodes. A test plays the others by hand,
 * through their bare hosts, and moves the clock itself.
 */
public final class Rig {
  private final VirtualClock clock = new VirtualClock();
  private final SimulatedHosts hosts;
  private final Deployment deployment;
  private final NodeGroup nodes;

  /** Starts play at time 0 on the sites that pass a test. Nothing is placed on the edges. */
  public Rig(Trial trial, Predicate<Site> runsNode) {
    hosts = new SimulatedHosts(new Fabric(clock, trial.plan().network(), Cubic::new));
    List<Integer> sites =
        trial.plan().cdn().sites().stream().filter(runsNode).map(Site::id).toList();
    deployment = trial.deployment().forSites(Set.copyOf(sites));
    nodes = new NodeGroup(deployment, sites, clock, site -> hosts.boot(site.id()));
    nodes.play(0, () -> {});
  }

  public Cdn cdn() {
    return deployment.cdn();
  }

  public Host host(Site site) {
    return hosts.at(site.id());
  }

  /** Lets time pass, as in "1.5s". */
  public void run(String time) {
    boolean[] over = {false};
    clock.after(Durations.parse(time).toNanos(), () -> over[0] = true);
    while (!over[0]) {
      clock.step();
    }
  }

  public NodeGroup.Records finish() {
    return nodes.finish();
  }

  /** A counter of play, summed over the nodes. */
  public static double total(NodeGroup.Records records, String counter) {
    return records.nodes().stream().mapToDouble(node -> node.counter(counter)).sum();
  }
}
