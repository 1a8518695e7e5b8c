package io.edgebed.network;

import java.util.Arrays;

/** IPv4 addresses, held in an {@code int} with the first octet highest. */
public final class Addresses {
  private static final int HOSTS = 10 << 24;
  private static final int ROUTERS = 172 << 24 | 16 << 16;

  /** As many as 172.16.0.0/12 has addresses for. */
  static final int MOST_ROUTERS = (1 << 20) - 2;

  private Addresses() {}

  /** A free choice for the host with this index: 10.0.0.1 onwards, avoiding .0 and .255. */
  public static int ofHost(int index) {
    return HOSTS + index / 254 * 256 + index % 254 + 1;
  }

  /** The address from which the router with this index answers: 172.16.0.1 onwards. */
  public static int ofRouter(int index) {
    return ROUTERS + index + 1;
  }

  /** Whether the address lies in 10.0.0.0/8, where all hosts are. */
  public static boolean isHost(int address) {
    return (address & 0xff000000) == HOSTS;
  }

  /**
   * Reads a host's address.
   *
   * @throws IllegalArgumentException unless it lies in 10.0.0.0/8
   */
  public static int parseHost(String text) {
    if (!text.matches("10(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}")) {
      throw new IllegalArgumentException(
          "'" + text + "' is not an address in 10.0.0.0/8, such as 10.0.0.1.");
    }
    return Arrays.stream(text.split("\\.", -1))
        .mapToInt(Integer::parseInt)
        .reduce(0, (high, low) -> high << 8 | low);
  }

  public static boolean isMulticast(int address) {
    return address >>> 28 == 0xe;
  }

  public static String format(int address) {
    return (address >>> 24)
        + "."
        + (address >>> 16 & 0xff)
        + "."
        + (address >>> 8 & 0xff)
        + "."
        + (address & 0xff);
  }
}
