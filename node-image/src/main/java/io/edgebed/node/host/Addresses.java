package io.edgebed.node.host;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IPv4 addresses, which nodes hold as ints. */
public final class Addresses {
  private static final Pattern DOTTED =
      Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");

  private Addresses() {}

  public static String format(int address) {
    return (address >>> 24)
        + "."
        + (address >> 16 & 255)
        + "."
        + (address >> 8 & 255)
        + "."
        + (address & 255);
  }

  /** Reads a dotted quad. It never looks a name up. */
  public static OptionalInt parse(String text) {
    Matcher quad = DOTTED.matcher(text);
    if (!quad.matches()) {
      return OptionalInt.empty();
    }
    int address = 0;
    for (int i = 1; i <= 4; i++) {
      int part = Integer.parseInt(quad.group(i));
      if (part > 255) {
        return OptionalInt.empty();
      }
      address = address << 8 | part;
    }
    return OptionalInt.of(address);
  }

  public static InetAddress toInet(int address) {
    try {
      return InetAddress.getByAddress(ByteBuffer.allocate(4).putInt(address).array());
    } catch (UnknownHostException e) {
      throw new AssertionError("four bytes are an address", e);
    }
  }

  public static int of(InetAddress address) {
    return ByteBuffer.wrap(address.getAddress()).getInt();
  }
}
