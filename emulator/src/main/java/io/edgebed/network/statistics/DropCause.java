package io.edgebed.network.statistics;

import java.util.Locale;

/** Why a packet did not arrive. */
public enum DropCause {
  QUEUE_FULL(false, "a link's queue was full"),
  AQM(false, "RED or CoDel signalled congestion"),
  RANDOM_LOSS(false, "a link's random loss"),
  BURST_LOSS(false, "a link's Gilbert-Elliott loss"),
  LINK_DOWN(false, "the link was down"),
  TOO_BIG(false, "larger than a link's MTU, and not to be fragmented"),
  TTL_EXPIRED(false, "the TTL ran out; multicast sockets start with a TTL of 1"),
  NO_ROUTE(false, "no path led to the address"),
  NO_MEMBERS(false, "no host downstream had joined the multicast group"),
  HOST_DOWN(false, "the host's device was down or gone"),
  MALFORMED(false, "a host sent something that is no valid IP packet"),
  NOT_IPV4(false, "the network carries IPv4 only"),
  TUN_OVERFLOW(true, "the emulator did not read a host's packets in time"),
  OUT_OF_BUFFERS(true, "the emulator's packet memory was full"),
  DELIVERY_FAILED(true, "the kernel refused a packet from the emulator");

  private final boolean emulatorsOwn;
  private final String explanation;

  DropCause(boolean emulatorsOwn, String explanation) {
    this.emulatorsOwn = emulatorsOwn;
    this.explanation = explanation;
  }

  /** Whether the emulator failed, where the modelled network would have carried the packet. */
  public boolean isEmulatorsOwn() {
    return emulatorsOwn;
  }

  public String explanation() {
    return explanation;
  }

  /** The name in result files, such as {@code queue_full}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
