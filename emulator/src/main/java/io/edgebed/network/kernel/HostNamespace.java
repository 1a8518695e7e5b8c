package io.edgebed.network.kernel;

import io.edgebed.linux.InterfaceCounters;
import io.edgebed.linux.KernelFiles;
import io.edgebed.linux.NetworkNamespace;
import io.edgebed.linux.SocketDrops;
import io.edgebed.linux.TunDevice;
import io.edgebed.network.HostSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A host that is a network namespace with one TUN device. */
public final class HostNamespace implements Attachment, AutoCloseable {
  /** Lets one TCP flow fill a path of 1 Gbit/s and 100 ms, whatever the machine's own limits. */
  public static final Map<Path, String> TCP_BUFFERS =
      Map.of(
          Path.of("/proc/sys/net/ipv4/tcp_rmem"), "4096 131072 33554432",
          Path.of("/proc/sys/net/ipv4/tcp_wmem"), "4096 16384 33554432");

  private final NetworkNamespace namespace;
  private final TunDevice device;

  private HostNamespace(NetworkNamespace namespace, TunDevice device) {
    this.namespace = namespace;
    this.device = device;
  }

  /** A new, nameless namespace, which the kernel removes when this process ends in any way. */
  public static HostNamespace create(TunDevice.Settings settings) throws IOException {
    return equip(NetworkNamespace.create(), () -> deviceForOwnNamespace(settings));
  }

  /** Adds a device to someone else's namespace, such as /proc/PID/ns/net. Closing removes it. */
  public static HostNamespace attach(Path namespace, TunDevice.Settings settings)
      throws IOException {
    return equip(
        NetworkNamespace.open(namespace),
        () -> {
          if (Sandbox.isThreadOnMachinesNetwork()) {
            throw new IOException(
                namespace + " is this machine's own network, whose routes Edgebed never changes.");
          }
          return TunDevice.create(settings);
        });
  }

  /** The settings for one of a network's hosts; a null algorithm keeps the machine's default. */
  public static TunDevice.Settings settings(
      HostSpec host, @Nullable String congestionControl, boolean ecn) {
    return new TunDevice.Settings(host.address(), host.uplink().mtu(), congestionControl, ecn);
  }

  private static HostNamespace equip(
      NetworkNamespace namespace, NetworkNamespace.Action<TunDevice> maker) throws IOException {
    try {
      return new HostNamespace(namespace, namespace.call(maker));
    } catch (IOException | RuntimeException e) {
      namespace.close();
      throw e;
    }
  }

  private static TunDevice deviceForOwnNamespace(TunDevice.Settings settings) throws IOException {
    // Where /proc/sys is read-only, as in a container, hosts keep the machine's limits.
    TCP_BUFFERS.forEach(KernelFiles::tryWrite);
    TunDevice device = TunDevice.create(settings);
    try {
      device.lastAsLongAsNamespace();
      return device;
    } catch (IOException e) {
      device.close();
      throw e;
    }
  }

  /** For making sockets on this host from this process. */
  public NetworkNamespace namespace() {
    return namespace;
  }

  /** Where a child process can {@link NetworkNamespace#open} this host. */
  public Path path() {
    return namespace.path();
  }

  @Override
  public int descriptor() {
    return device.descriptor();
  }

  @Override
  public InterfaceCounters counters() throws IOException {
    return namespace.call(InterfaceCounters::read);
  }

  @Override
  public long socketDrops() throws IOException {
    return namespace.call(SocketDrops::read);
  }

  @Override
  public void close() {
    device.close();
    namespace.close();
  }
}
