package io.edgebed.emulation;

import io.edgebed.hosts.LiveHosts;
import io.edgebed.hosts.NamespaceProvider;
import io.edgebed.linux.ThisProcess;
import io.edgebed.network.kernel.HostNamespace;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.network.live.LiveNetwork;
import io.edgebed.node.worker.Message;
import io.edgebed.plan.Trial;
import io.edgebed.scenario.HostKeys;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Brings a trial up with real nodes, and runs a user's own program on one of its hosts. */
public final class Visit {
  private static final Duration PATIENCE = Duration.ofHours(1);
  private static final Duration ENDLESS = Duration.ofDays(10_000);

  private Visit() {}

  /**
   * Starts the program once the replicas are in place and play has begun. The nodes go on serving
   * until it ends. Call {@link Sandbox#enter} first.
   *
   * @return the program's exit status
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The end of play does not end the visit.
  public static int run(Trial trial, Site host, List<String> command) throws IOException {
    Settings settings = trial.deployment().settings();
    for (Site site : trial.plan().cdn().servers()) {
      if (HostKeys.imageOf(site.role(), settings).isPresent()) {
        throw settings.refuse(
            HostKeys.image(site.role()),
            "a visit has no containers. Use 'edgebed net --image' to try an image by hand.");
      }
    }
    try (var provider = new NamespaceProvider();
        LiveHosts hosts = provider.start(trial);
        LiveNetwork network = LiveNetwork.start(trial.plan().network(), hosts.attachments())) {
      var crews = new Crews(hosts.crews());
      crews.await(crews.ready(), "starting", PATIENCE, () -> {});
      crews.await(crews.install(trial.deployment()), "starting", PATIENCE, () -> {});
      crews.await(crews.order(crew -> new Message.Prepare()), "preparing", PATIENCE, () -> {});
      network.beginMeasurement();
      long start = System.nanoTime();
      crews.order(crew -> new Message.Play(start));
      Process program = launch(trial, (HostNamespace) hosts.attachments().get(host.id()), command);
      try {
        return crews.await(program.onExit(), "serving", ENDLESS, () -> {}).exitValue();
      } finally {
        program.destroy();
      }
    }
  }

  private static Process launch(Trial trial, HostNamespace host, List<String> command)
      throws IOException {
    var builder = new ProcessBuilder(command).inheritIO();
    // A proxy of the real network cannot be reached from here.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
    for (Site site : trial.plan().cdn().sites()) {
      builder
          .environment()
          .put(
              "EDGEBED_IP_" + site.name().replace('-', '_'),
              io.edgebed.node.host.Addresses.format(site.address()));
    }
    Process program = host.namespace().call(builder::start);
    // Ctrl-C in the user's shell is meant for what runs there.
    ThisProcess.ignoreInterrupts();
    return program;
  }
}
