package io.edgebed.hosts.docker;

import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.model.HealthCheck;
import com.github.dockerjava.api.model.Mount;
import com.github.dockerjava.api.model.WaitResponse;
import io.edgebed.RunFailedException;
import io.edgebed.network.HostSpec;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's image on one host. It joins the network namespace of a {@link NodeContainer}, and so
 * needs nothing of Edgebed's inside it. Each start is a new container.
 */
final class Guest implements AutoCloseable {
  /**
   * What to run.
   *
   * @param command empty for the image's own
   * @param environment as NAME=VALUE
   */
  record Spec(
      String image,
      List<String> command,
      List<String> environment,
      List<Mount> mounts,
      Limits limits) {}

  private final Fleet fleet;
  private final NodeContainer holder;
  private final Spec spec;
  private volatile @Nullable String id;
  private boolean closed;

  Guest(Fleet fleet, NodeContainer holder, Spec spec) {
    this.fleet = fleet;
    this.holder = holder;
    this.spec = spec;
  }

  /** Hosts as lines for /etc/hosts, in Docker's form. */
  static List<String> names(List<HostSpec> hosts) {
    return hosts.stream()
        .map(host -> host.name() + ":" + io.edgebed.network.Addresses.format(host.address()))
        .toList();
  }

  /** The variables that tell a guest its own name and the hosts' addresses. */
  static List<String> environment(String own, List<HostSpec> hosts) {
    return Stream.concat(
            Stream.of("EDGEBED_HOST=" + own),
            hosts.stream()
                .map(
                    host ->
                        "EDGEBED_IP_"
                            + host.name().replaceAll("\\W", "_")
                            + "="
                            + io.edgebed.network.Addresses.format(host.address())))
        .toList();
  }

  /** Starts it, unless it runs. If it ends unasked, its holder fails. */
  synchronized void start() {
    if (id != null || closed) {
      return;
    }
    String started =
        fleet.start(
            holder.spec().host(),
            Labels.GUEST,
            spec.image(),
            spec.limits()
                .config()
                .withNetworkMode("container:" + holder.id())
                .withMounts(spec.mounts()),
            create -> {
              // With its input open, an image whose command is a shell stays up. A health check
              // would add traffic.
              create
                  .withEnv(spec.environment())
                  .withStdinOpen(true)
                  .withHealthcheck(new HealthCheck().withTest(List.of("NONE")));
              if (!spec.command().isEmpty()) {
                create.withCmd(spec.command());
              }
            });
    id = started;
    var watcher =
        new ResultCallback.Adapter<WaitResponse>() {
          @Override
          public void onNext(WaitResponse exit) {
            if (started.equals(id)) {
              holder.failure().complete(fleet.obituary(toName(), started, spec.limits()));
            }
          }
        };
    fleet
        .engine()
        .ask("watch " + toName(), docker -> docker.waitContainerCmd(started).exec(watcher));
  }

  /**
   * Waits until it listens on one of some TCP ports.
   *
   * @return false if it did not in time
   * @throws RunFailedException if it has ended
   */
  boolean awaitPort(List<Integer> ports, Duration patience) {
    boolean listens =
        DockerEngine.await(
            patience,
            () -> holder.failure().isDone() || ports.stream().anyMatch(holder::listensOn));
    if (holder.failure().isDone()) {
      throw new RunFailedException(holder.failure().join());
    }
    return listens;
  }

  String id() {
    return Objects.requireNonNull(id);
  }

  String toName() {
    return "the image " + spec.image() + " on " + holder.spec().host();
  }

  /** Kills it, as a crash would. */
  synchronized void stop() {
    String running = id;
    id = null;
    if (running != null && !fleet.isDisbanded()) {
      fleet.engine().remove(running);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    stop();
  }
}
