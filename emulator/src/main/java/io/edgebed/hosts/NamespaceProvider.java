package io.edgebed.hosts;

import io.edgebed.network.kernel.HostNamespace;
import io.edgebed.network.kernel.HostNamespaces;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.plan.Trial;
import io.edgebed.scenario.NetworkKeys;
import java.util.List;

/** Hosts that are bare network namespaces, served by a few worker JVMs. */
public final class NamespaceProvider implements HostProvider {
  private final WorkerPool workers = new WorkerPool();

  /** Starts the workers. Call {@link Sandbox#enter} first. */
  public NamespaceProvider() {}

  @Override
  public LiveHosts start(Trial trial) {
    HostNamespaces hosts =
        HostNamespaces.create(
            trial.plan().network(), trial.plan().settings().get(NetworkKeys.CONGESTION_CONTROL));
    return new LiveHosts() {
      @Override
      public List<HostNamespace> attachments() {
        return hosts.all();
      }

      @Override
      public List<Crew> crews() {
        return workers.crews(hosts.all().stream().map(HostNamespace::path).toList());
      }

      @Override
      public void close() {
        hosts.close();
      }
    };
  }

  @Override
  public void close() {
    workers.close();
  }
}
