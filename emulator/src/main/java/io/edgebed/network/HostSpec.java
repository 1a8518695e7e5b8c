package io.edgebed.network;

/**
 * An end host and its access link.
 *
 * @param address in 10.0.0.0/8
 * @param router the name of the router that it hangs from
 * @param uplink from the host to the router
 */
public record HostSpec(
    String name, int address, String router, LinkModel uplink, LinkModel downlink) {
  public HostSpec {
    if (!Addresses.isHost(address)) {
      throw new IllegalArgumentException(Addresses.format(address) + " is outside 10.0.0.0/8.");
    }
  }
}
