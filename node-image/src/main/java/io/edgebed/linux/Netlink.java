package io.edgebed.linux;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Configures devices, addresses and routes in the namespace where it was opened: rtnetlink(7). */
@SuppressWarnings("ByteBufferBackingArray") // Libc.structure wraps a whole array
final class Netlink implements AutoCloseable {
  static final int LOOPBACK = 1;

  private static final byte AF_INET = 2;
  private static final int AF_INET6 = 10;
  private static final int AF_NETLINK = 16;
  private static final int SOCK_RAW = 3;
  private static final int HEADER_BYTES = 16;
  private static final int REQUEST_AND_ACK = 0x5;
  private static final int CREATE_OR_REPLACE = 0x500;

  private static final int RTM_SETLINK = 19;
  private static final int RTM_NEWADDR = 20;
  private static final int RTM_NEWROUTE = 24;
  private static final int RTM_NEWQDISC = 36;

  private static final int IFF_UP = 1;
  private static final int IFLA_MTU = 4;
  private static final int IFLA_TXQLEN = 13;
  private static final int IFLA_AF_SPEC = 26;
  private static final int IFLA_INET6_ADDR_GEN_MODE = 8;
  private static final byte ADDR_GEN_MODE_NONE = 1;
  private static final int IFA_LOCAL = 2;
  private static final int TCA_KIND = 1;
  private static final int TC_H_ROOT = -1;

  private static final byte RT_TABLE_MAIN = (byte) 254;
  private static final byte RTPROT_STATIC = 4;
  private static final byte RT_SCOPE_LINK = (byte) 253;
  private static final byte RTN_UNICAST = 1;
  private static final int RTA_OIF = 4;
  private static final int RTA_PREFSRC = 7;
  private static final int RTA_METRICS = 8;
  private static final int RTAX_LOCK = 1;
  private static final int RTAX_FEATURES = 12;
  private static final int RTAX_CC_ALGO = 16;
  private static final int RTAX_FEATURE_ECN = 1;

  /** RTT, its variance, ssthresh and reordering: all that TCP hands to later connections. */
  private static final int LEARNED_METRICS = (1 << 4) | (1 << 5) | (1 << 6) | (1 << 9);

  private final int socket;
  private final ByteBuffer message = Libc.structure(256);

  Netlink() throws LinuxException {
    socket = Libc.check(Libc.socket(AF_NETLINK, SOCK_RAW | Libc.O_CLOEXEC, 0), "open netlink");
  }

  void raise(int device) throws LinuxException {
    beginLink(device, IFF_UP);
    send("bring a device up");
  }

  void setSizes(int device, int mtu, int queuePackets) throws LinuxException {
    beginLink(device, 0);
    attribute(IFLA_MTU, () -> message.putInt(mtu));
    attribute(IFLA_TXQLEN, () -> message.putInt(queuePackets));
    send("set a device's MTU");
  }

  /** With no link-local address, the device sends no IPv6 solicitations. */
  void silenceIpv6(int device) throws LinuxException {
    beginLink(device, 0);
    Runnable mode =
        () -> attribute(IFLA_INET6_ADDR_GEN_MODE, () -> message.put(ADDR_GEN_MODE_NONE));
    attribute(IFLA_AF_SPEC, () -> attribute(AF_INET6, mode));
    int errno = exchange();
    // A kernel without IPv6, or a device too small for it, is silent already.
    if (errno != 0 && errno != Errno.EAFNOSUPPORT && errno != Errno.EOPNOTSUPP) {
      throw new LinuxException("turn off IPv6 autoconfiguration", errno);
    }
  }

  /** Keeps the machine's default queue discipline, which may pace or drop, off the device. */
  void removeQueueDiscipline(int device) throws LinuxException {
    begin(RTM_NEWQDISC, CREATE_OR_REPLACE);
    message.putInt(0).putInt(device).putInt(0).putInt(TC_H_ROOT).putInt(0);
    attribute(TCA_KIND, () -> putText("noqueue"));
    send("remove a device's queue discipline");
  }

  void addAddress(int device, int address) throws LinuxException {
    begin(RTM_NEWADDR, CREATE_OR_REPLACE);
    message.put(AF_INET).put((byte) 32).putShort((short) 0).putInt(device);
    attribute(IFA_LOCAL, () -> putAddress(address));
    send("give a device its address");
  }

  /** Routes everything, multicast too, through the device. TCP learns nothing along this route. */
  void addDefaultRoute(int device, int source, @Nullable String congestionControl, boolean ecn)
      throws LinuxException {
    begin(RTM_NEWROUTE, CREATE_OR_REPLACE);
    message.put(AF_INET).put(new byte[3]);
    message.put(RT_TABLE_MAIN).put(RTPROT_STATIC).put(RT_SCOPE_LINK).put(RTN_UNICAST).putInt(0);
    attribute(RTA_OIF, () -> message.putInt(device));
    attribute(RTA_PREFSRC, () -> putAddress(source));
    attribute(
        RTA_METRICS,
        () -> {
          attribute(RTAX_LOCK, () -> message.putInt(LEARNED_METRICS));
          attribute(RTAX_FEATURES, () -> message.putInt(ecn ? RTAX_FEATURE_ECN : 0));
          if (congestionControl != null) {
            attribute(RTAX_CC_ALGO, () -> putText(congestionControl));
          }
        });
    send("add a default route");
  }

  private void beginLink(int device, int flags) {
    begin(RTM_SETLINK, 0);
    message.putInt(0).putInt(device).putInt(flags).putInt(flags);
  }

  private void begin(int type, int flags) {
    message.clear().putInt(0).putShort((short) type).putShort((short) (flags | REQUEST_AND_ACK));
    message.putLong(0);
  }

  private void attribute(int type, Runnable content) {
    int start = message.position();
    message.putShort((short) 0).putShort((short) type);
    content.run();
    message.putShort(start, (short) (message.position() - start));
    message.put(new byte[-message.position() & 3]);
  }

  private void putAddress(int address) {
    message.put(ByteBuffer.allocate(Integer.BYTES).putInt(0, address));
  }

  private void putText(String text) {
    message.put(text.getBytes(StandardCharsets.US_ASCII)).put((byte) 0);
  }

  private void send(String doing) throws LinuxException {
    int errno = exchange();
    if (errno != 0) {
      throw new LinuxException(doing, errno);
    }
  }

  /** Sends the message and returns the error number in the kernel's answer. */
  private int exchange() throws LinuxException {
    message.putInt(0, message.position());
    Libc.check(Libc.write(socket, message.array(), message.position()), "write to netlink");
    ByteBuffer answer = Libc.structure(1024);
    Libc.check(Libc.read(socket, answer.array(), answer.capacity()), "read from netlink");
    return -answer.getInt(HEADER_BYTES);
  }

  @Override
  public void close() {
    Libc.close(socket);
  }
}
