package io.edgebed.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A host's one network device. Whatever the host sends can be read from the descriptor, and
 * whatever is written there arrives at the host. Each packet is a 10-byte virtio_net_hdr followed
 * by IP.
 */
public final class TunDevice implements AutoCloseable {
  /** The device's name on every host. */
  public static final String NAME = "edgebed0";

  private static final long TUNSETIFF = 0x400454caL;
  private static final long TUNSETPERSIST = 0x400454cbL;
  private static final long TUNSETOFFLOAD = 0x400454d0L;
  private static final short IFF_TUN_NO_PI_VNET_HDR = 0x5001;
  private static final int TUN_F_CSUM = 1;
  private static final int TUN_F_TSO4 = 2;
  private static final int IFREQ_BYTES = 40;
  private static final int IFREQ_FLAGS = 16;

  /** Packets that may wait for the emulator before the kernel drops them. */
  private static final int QUEUE_PACKETS = 8192;

  private static final Pattern ALGORITHM = Pattern.compile("[a-z0-9_-]{1,15}");
  private static final Path DEFAULT_ALGORITHM =
      Path.of("/proc/sys/net/ipv4/tcp_congestion_control");

  private final int descriptor;
  private final AtomicBoolean closed = new AtomicBoolean();

  /**
   * How a host is set up.
   *
   * @param address its IPv4 address, first octet highest
   * @param congestionControl TCP's algorithm, or null for the machine's default
   * @param ecn whether TCP asks for explicit congestion notification
   */
  public record Settings(int address, int mtu, @Nullable String congestionControl, boolean ecn) {}

  private TunDevice(int descriptor) {
    this.descriptor = descriptor;
  }

  /**
   * Makes the device in the calling thread's namespace and routes everything through it. Loopback
   * comes up too. It needs CAP_NET_ADMIN there, and /dev/net/tun.
   */
  public static TunDevice create(Settings settings) throws IOException {
    int flags = Libc.O_RDWR | Libc.O_CLOEXEC | Libc.O_NONBLOCK;
    var tun = new TunDevice(Libc.check(Libc.open("/dev/net/tun", flags), "open /dev/net/tun"));
    try {
      byte[] ifreq = new byte[IFREQ_BYTES];
      ByteBuffer request = ByteBuffer.wrap(ifreq).order(ByteOrder.nativeOrder());
      request.put(NAME.getBytes(StandardCharsets.US_ASCII));
      request.putShort(IFREQ_FLAGS, IFF_TUN_NO_PI_VNET_HDR);
      Libc.check(Libc.ioctl(tun.descriptor, TUNSETIFF, ifreq), "create a TUN device");
      configure(Libc.ifNametoindex(NAME), settings);
      return tun;
    } catch (IOException | RuntimeException e) {
      tun.close();
      throw e;
    }
  }

  /**
   * Lets the host leave checksums undone and, with bursts, hand over up to 64 KB of TCP at once.
   * Whoever holds the descriptor may call this; it needs no privilege.
   */
  public static void setOffloads(int descriptor, boolean bursts) throws LinuxException {
    long offloads = bursts ? TUN_F_CSUM | TUN_F_TSO4 : TUN_F_CSUM;
    Libc.check(Libc.ioctl(descriptor, TUNSETOFFLOAD, offloads), "set a TUN device's offloads");
  }

  /** The congestion control that TCP uses in the calling thread's namespace unless told another. */
  public static String defaultCongestionControl() throws IOException {
    return KernelFiles.read(DEFAULT_ALGORITHM).strip();
  }

  public int descriptor() {
    return descriptor;
  }

  /**
   * Leaves the device for its namespace's end to remove. The kernel does that in batches, whereas
   * closing an ordinary TUN device waits some tens of milliseconds for each one.
   */
  public void lastAsLongAsNamespace() throws LinuxException {
    Libc.check(Libc.ioctl(descriptor, TUNSETPERSIST, 1), "make a TUN device persistent");
  }

  private static void configure(int device, Settings settings) throws IOException {
    try (Netlink netlink = new Netlink()) {
      netlink.raise(Netlink.LOOPBACK);
      netlink.silenceIpv6(device);
      netlink.removeQueueDiscipline(device);
      netlink.setSizes(device, settings.mtu(), QUEUE_PACKETS);
      netlink.addAddress(device, settings.address());
      netlink.raise(device);
      String algorithm = settings.congestionControl();
      if (algorithm != null && !ALGORITHM.matcher(algorithm).matches()) {
        throw unknown(algorithm);
      }
      String byRoute = algorithm == null || becomesDefault(algorithm) ? null : algorithm;
      try {
        netlink.addDefaultRoute(device, settings.address(), byRoute, settings.ecn());
      } catch (LinuxException e) {
        throw byRoute != null && e.errno() == Errno.EINVAL ? unknown(byRoute) : e;
      }
    }
  }

  /**
   * A namespace's default can only be one of tcp_allowed_congestion_control, even for root. A route
   * may name any that is loaded, but it overrules what a socket chose before connecting, so it is
   * the second choice.
   */
  private static boolean becomesDefault(String algorithm) throws IOException {
    return defaultCongestionControl().equals(algorithm)
        || KernelFiles.tryWrite(DEFAULT_ALGORITHM, algorithm);
  }

  private static IOException unknown(String algorithm) {
    return new IOException(
        ("this kernel has no TCP congestion control '%s' loaded. Choose one from 'sysctl"
                + " net.ipv4.tcp_available_congestion_control', or run 'sudo modprobe tcp_%s'.")
            .formatted(algorithm, algorithm));
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      Libc.close(descriptor);
    }
  }
}
