package io.edgebed.simulation;

import io.edgebed.node.host.Payload;

/** A UDP datagram. */
record Datagram(int fromAddress, int fromPort, int toAddress, int toPort, Payload payload) {
  /** What IPv4's 16-bit length leaves for the payload. */
  static final int LARGEST = 65_507;

  private static final int IP_HEADER = 20;
  private static final int UDP_HEADER = 8;

  /** The IP packets that carry it; each fragment but the last holds a multiple of 8 bytes. */
  int fragments(int mtu) {
    int body = UDP_HEADER + (int) payload.length();
    int each = (mtu - IP_HEADER) & ~7;
    return body + IP_HEADER <= mtu ? 1 : (body + each - 1) / each;
  }

  int ipBytes(int fragments) {
    return fragments * IP_HEADER + UDP_HEADER + (int) payload.length();
  }
}
