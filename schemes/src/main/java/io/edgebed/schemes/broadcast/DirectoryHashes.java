package io.edgebed.schemes.broadcast;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** The two hashes of the directory's names, {@code H(client).H(title).domain}. */
public final class DirectoryHashes {
  private static final int ADDRESS_DIGITS = 10;

  private DirectoryHashes() {}

  /**
   * The leading decimal digits of an IPv4 address as a 32-bit number. The number is padded to ten
   * digits first, which the paper omits: otherwise far-apart addresses would share a hash.
   */
  public static String ofClient(int address, int digits) {
    String number = Integer.toUnsignedString(address);
    return ("0".repeat(ADDRESS_DIGITS - number.length()) + number).substring(0, digits);
  }

  /**
   * The CRC-32 of a title's name. The paper names no function. This one is wide enough for each
   * title to have a zone, and so a list of peers, of its own.
   */
  public static long ofTitle(String name) {
    var crc = new CRC32();
    crc.update(name.getBytes(StandardCharsets.UTF_8));
    return crc.getValue();
  }
}
