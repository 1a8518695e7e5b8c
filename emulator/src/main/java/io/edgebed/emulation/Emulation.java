package io.edgebed.emulation;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.hosts.HostProvider;
import io.edgebed.hosts.LiveHosts;
import io.edgebed.hosts.NamespaceProvider;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.network.live.LiveNetwork;
import io.edgebed.plan.Trial;

/** Measures trials: each gets fresh hosts and a fresh network, with real nodes on real sockets. */
public final class Emulation implements Engine {
  private final HostProvider provider;

  private Emulation(HostProvider provider) {
    this.provider = provider;
  }

  /**
   * Isolates this process. It may start again from {@code main}, so call this before any output.
   *
   * @throws RunFailedException with cause and cure, if this machine cannot emulate
   */
  public static void enterSandbox() {
    Sandbox.enter();
  }

  /** Starts what the runs on one kind of host share. */
  public static Emulation open(String hosts) {
    if (!Sandbox.isInside()) {
      throw new IllegalStateException("an emulation runs only inside its sandbox");
    }
    if (!hosts.equals("namespaces")) {
      throw new RunFailedException("there is no host provider '" + hosts + "'");
    }
    return new Emulation(new NamespaceProvider());
  }

  @Override
  public Observations run(Trial trial, Progress progress) {
    progress.update("starting", 0);
    try (LiveHosts hosts = provider.start(trial);
        LiveNetwork network = LiveNetwork.start(trial.plan().network(), hosts.attachments())) {
      return new LiveRun(trial.deployment(), hosts, network, progress).measure();
    }
  }

  @Override
  public void close() {
    provider.close();
  }
}
