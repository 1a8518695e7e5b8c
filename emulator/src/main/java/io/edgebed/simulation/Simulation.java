package io.edgebed.simulation;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.node.Deployment;
import io.edgebed.node.Node;
import io.edgebed.node.NodeGroup;
import io.edgebed.plan.Trial;
import io.edgebed.scenario.NetworkKeys;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Predicts a trial: the real nodes, on a flow-level network in virtual time. */
public final class Simulation implements Engine {
  private static final int EVENTS_PER_UPDATE = 1 << 16;

  /** A simulation keeps nothing between trials. */
  public Simulation() {}

  @Override
  public Observations run(Trial trial, Progress progress) {
    Deployment deployment = trial.deployment();
    var clock = new VirtualClock();
    var fabric =
        new Fabric(clock, trial.plan().network(), congestionControl(deployment.settings()));
    var hosts = new SimulatedHosts(fabric);
    List<Integer> sites = deployment.cdn().sites().stream().map(Site::id).toList();
    var nodes = new NodeGroup(deployment, sites, clock, site -> hosts.boot(site.id()));

    progress.update("preparing", 0);
    var prepared = new Milestone();
    nodes.prepare(prepared);
    while (!prepared.reached) {
      if (!clock.step()) {
        throw new RunFailedException(
            deployment.scheme().name()
                + " never finished preparing: a node waits for something that no other will send.");
      }
    }

    long start = clock.now();
    var ledger =
        new TrafficLedger(fabric, deployment.warmUpNanos(), NodeGroup.longestPlayNanos(deployment));
    fabric.startEvents();
    var played = new Milestone();
    nodes.play(start, played::done);
    for (long events = 0; !played.reached && clock.step(); events++) {
      if (events % EVENTS_PER_UPDATE == 0) {
        double elapsed = (double) (clock.now() - start);
        progress.update("playing", Math.min(1, elapsed / Math.max(1, deployment.durationNanos())));
      }
    }
    progress.update("playing", 1);

    List<Observations.LinkTraffic> links = ledger.close();
    NodeGroup.Records records = nodes.finish();
    return new Observations(
        records.nodes(),
        records.viewings(),
        links,
        Duration.ofNanos(start),
        Duration.ofNanos(clock.now() - start),
        null);
  }

  @Override
  public void close() {}

  private static Supplier<CongestionControl> congestionControl(Settings settings) {
    String name = settings.get(NetworkKeys.CONGESTION_CONTROL);
    Supplier<CongestionControl> model = CongestionControl.KNOWN.get(name);
    if (model == null) {
      throw settings.refuse(
          NetworkKeys.CONGESTION_CONTROL,
          "the simulator has no model of "
              + name
              + ". Choose cubic, reno or bbr, or run with --mode emulate.");
    }
    return model;
  }

  /** The end of a stage. */
  private static final class Milestone implements Node.Preparation {
    boolean reached;

    @Override
    public void done() {
      reached = true;
    }

    @Override
    public void failed(String reason) {
      throw new RunFailedException(reason);
    }
  }
}
