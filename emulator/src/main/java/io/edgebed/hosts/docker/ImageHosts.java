package io.edgebed.hosts.docker;

import com.github.dockerjava.api.model.ContainerConfig;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.InternetProtocol;
import io.edgebed.RunFailedException;
import io.edgebed.hosts.Parallel;
import io.edgebed.linux.TunDevice;
import io.edgebed.network.HostSpec;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.Attachment;
import io.edgebed.network.kernel.HostNamespace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Hosts of a plain network that run users' images. Close the network before them. */
public final class ImageHosts implements AutoCloseable {
  /** An image may declare a port that its command never opens, so the wait for one is short. */
  private static final Duration PORT_PATIENCE = Duration.ofSeconds(15);

  private final Fleet fleet = Fleet.open();
  private final Map<Integer, NodeContainer> holders = new ConcurrentHashMap<>();
  private final Map<Integer, Plug> plugs = new ConcurrentHashMap<>();
  private final Map<Integer, Guest> guests = new ConcurrentHashMap<>();

  private ImageHosts() {}

  /**
   * Starts every image, or none, and waits until each listens on a TCP port that it declares.
   *
   * @param images by the host's index in the network
   * @param congestionControl TCP's algorithm, or null for the machine's default
   * @throws RunFailedException with cause and cure
   */
  public static ImageHosts start(
      NetworkSpec network, Map<Integer, String> images, @Nullable String congestionControl) {
    var hosts = new ImageHosts();
    try {
      images.values().forEach(hosts.fleet.engine()::requireImage);
      String nodeImage = NodeImage.obtain(hosts.fleet, ClassPath.ofThisProcess());
      Path noJars = Folders.createReadable(hosts.fleet.newPath("jars"));
      List<String> names = Guest.names(network.hosts());
      Parallel.untilFailure(
          images.entrySet(),
          entry -> {
            HostSpec host = network.hosts().get(entry.getKey());
            hosts.add(
                entry.getKey(),
                new NodeContainer.Spec(
                    host.name(), nodeImage, noJars, Limits.NONE, 0, names, List.of(), null),
                HostNamespace.settings(host, congestionControl, network.usesEcn()),
                new Guest.Spec(
                    entry.getValue(),
                    List.of(),
                    Guest.environment(host.name(), network.hosts()),
                    List.of(),
                    Limits.NONE));
          });
      return hosts;
    } catch (IOException e) {
      hosts.close();
      throw new RunFailedException("cannot prepare the containers' files: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      hosts.close();
      throw e;
    }
  }

  private void add(
      int host, NodeContainer.Spec holding, TunDevice.Settings device, Guest.Spec image) {
    NodeContainer holder = NodeContainer.start(fleet, holding);
    holders.put(host, holder);
    var guest = new Guest(fleet, holder, image);
    guests.put(host, guest);
    plugs.put(host, holder.plug(device, guest));
    guest.start();
    List<Integer> ports =
        Optional.ofNullable(fleet.engine().requireImage(image.image()).getConfig())
            .map(ContainerConfig::getExposedPorts)
            .stream()
            .flatMap(Arrays::stream)
            .filter(port -> port.getProtocol() == InternetProtocol.TCP)
            .map(ExposedPort::getPort)
            .toList();
    if (!ports.isEmpty() && !guest.awaitPort(ports, PORT_PATIENCE)) {
      System.err.println(
          "warning: "
              + guest.toName()
              + " does not listen yet on a port that it declares: "
              + ports);
    }
  }

  public Attachment attachment(int host) {
    return Objects.requireNonNull(plugs.get(host));
  }

  /** The words that, put before a command, run it in a host's container. */
  public List<String> enter(int host) {
    return List.of(
        "docker",
        "--host",
        fleet.engine().address().toString(),
        "exec",
        "--interactive",
        Objects.requireNonNull(guests.get(host)).id());
  }

  /** Completes when a container has died, with the reason and its last lines. */
  public CompletableFuture<String> failure() {
    return CompletableFuture.anyOf(
            holders.values().stream().map(NodeContainer::failure).toArray(CompletableFuture[]::new))
        .thenApply(String::valueOf);
  }

  @Override
  public void close() {
    fleet.close();
    Parallel.forEach(plugs.values(), Plug::close);
    holders.values().forEach(NodeContainer::close);
  }
}
