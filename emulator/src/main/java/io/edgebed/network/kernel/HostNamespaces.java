package io.edgebed.network.kernel;

import io.edgebed.RunFailedException;
import io.edgebed.linux.Errno;
import io.edgebed.linux.LinuxException;
import io.edgebed.network.HostSpec;
import io.edgebed.network.NetworkSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A namespace for each of a network's hosts. Close the network before its hosts. */
public final class HostNamespaces implements AutoCloseable {
  private final List<HostNamespace> hosts = new ArrayList<>();

  private HostNamespaces() {}

  /**
   * Makes all the hosts, or none. Call {@link Sandbox#enter()} first.
   *
   * @param congestionControl TCP's algorithm on every host, or null for the machine's default
   * @throws RunFailedException with cause and cure
   */
  public static HostNamespaces create(NetworkSpec spec, @Nullable String congestionControl) {
    var made = new HostNamespaces();
    boolean ecn = spec.usesEcn();
    try {
      for (HostSpec host : spec.hosts()) {
        made.hosts.add(HostNamespace.create(HostNamespace.settings(host, congestionControl, ecn)));
      }
      return made;
    } catch (IOException e) {
      int failed = made.hosts.size();
      made.close();
      throw failure(spec, failed, e);
    }
  }

  /** Explains why the host with this index could not be made, with the cure. */
  public static RunFailedException failure(NetworkSpec spec, int host, IOException cause) {
    int count = spec.hosts().size();
    return new RunFailedException(
        "host %s (%s of %s): %s%s"
            .formatted(
                spec.hosts().get(host).name(),
                host + 1,
                count,
                cause.getMessage(),
                cure(cause, count)),
        cause);
  }

  private static String cure(IOException failure, int hosts) {
    int errno = failure instanceof LinuxException linux ? linux.errno() : 0;
    if (errno == Errno.EMFILE || String.valueOf(failure.getMessage()).contains("open files")) {
      return ". Each host takes two descriptors: raise 'ulimit -Hn' above "
          + (2 * hosts + 200)
          + ", or use fewer hosts.";
    }
    return switch (errno) {
      case 0 -> "";
      case Errno.ENOSPC -> ". Raise the sysctl user.max_net_namespaces, or use fewer hosts.";
      case Errno.ENOMEM, Errno.ENFILE -> ". Use fewer hosts.";
      default -> ". 'edgebed doctor' shows what this machine allows.";
    };
  }

  /** The hosts, in the order of {@link NetworkSpec#hosts()}. */
  public List<HostNamespace> all() {
    return Collections.unmodifiableList(hosts);
  }

  public HostNamespace get(int host) {
    return hosts.get(host);
  }

  @Override
  public void close() {
    hosts.forEach(HostNamespace::close);
  }
}
