package io.edgebed.emulation;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.hosts.HostProvider;
import io.edgebed.hosts.LiveHosts;
import io.edgebed.hosts.MininetProvider;
import io.edgebed.hosts.NamespaceProvider;
import io.edgebed.hosts.docker.DockerProvider;
import io.edgebed.network.kernel.Machine;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.network.live.LiveNetwork;
import io.edgebed.plan.Trial;
import io.edgebed.scenario.HostKeys;
import io.edgebed.schemes.settings.Settings;
import java.util.List;

/** Measures trials: each gets fresh hosts and a fresh network, with real nodes on real sockets. */
public final class Emulation implements Engine {
  private static final String MININET = "mininet";

  private final HostProvider provider;

  private Emulation(HostProvider provider) {
    this.provider = provider;
  }

  /**
   * Isolates this process, and sees that the hosts of some runs can be had. It may start again from
   * {@code main}, so call this before any output.
   *
   * @throws RunFailedException with cause and cure, if this machine cannot emulate them
   */
  public static void prepare(String hosts, List<Settings> runs) {
    boolean docker = hosts.equals(HostKeys.DOCKER);
    // Containers make their own devices and have no other network, so they can do without a
    // sandbox where this user may not make one.
    boolean excused =
        docker
            && !Sandbox.isInside()
            && System.getProperty("os.name").equals("Linux")
            && Machine.obstacle().isPresent();
    if (!excused) {
      Sandbox.enter();
    }
    if (docker) {
      DockerProvider.check(runs);
      return;
    }
    if (hosts.equals(MININET)) {
      MininetProvider.check();
    }
    HostKeys.limits()
        .filter(limit -> runs.stream().anyMatch(run -> run.find(limit).isPresent()))
        .findFirst()
        .ifPresent(
            limit ->
                System.err.println(
                    "warning: limits such as "
                        + limit.path()
                        + " hold only with '--hosts docker'."));
  }

  /** Starts what the runs on one kind of host share. */
  public static Emulation open(String hosts) {
    var warming = new Thread(LiveNetwork::warmUp, "edgebed-warm-up");
    warming.setDaemon(true);
    warming.start();
    return new Emulation(provider(hosts));
  }

  private static HostProvider provider(String kind) {
    if (kind.equals(HostKeys.DOCKER)) {
      return new DockerProvider();
    }
    if (!Sandbox.isInside()) {
      throw new IllegalStateException("an emulation runs only inside its sandbox");
    }
    return kind.equals(MININET) ? new MininetProvider() : new NamespaceProvider();
  }

  @Override
  public Observations run(Trial trial, Progress progress) {
    progress.update("starting", 0);
    try (LiveHosts hosts = provider.start(trial);
        LiveNetwork network = LiveNetwork.start(trial.plan().network(), hosts.attachments())) {
      return hosts.finish(new LiveRun(trial.deployment(), hosts, network, progress).measure());
    }
  }

  @Override
  public void close() {
    provider.close();
  }
}
