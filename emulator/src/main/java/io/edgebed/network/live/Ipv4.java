package io.edgebed.network.live;

import java.nio.ByteBuffer;

/** The IPv4 header (RFC 791) of a frame, and the Internet checksum (RFC 1071). */
final class Ipv4 {
  /** Where the IP header starts: behind the device's virtio_net_hdr. */
  static final int START = 10;

  static final int TOS = START + 1;
  static final int LENGTH = START + 2;
  static final int ID = START + 4;
  static final int FRAGMENT = START + 6;
  static final int TTL = START + 8;
  static final int PROTOCOL = START + 9;
  static final int CHECKSUM = START + 10;
  static final int SOURCE = START + 12;
  static final int DESTINATION = START + 16;
  static final int PLAIN_HEADER = 20;

  static final int DONT_FRAGMENT = 0x4000;
  static final int MORE_FRAGMENTS = 0x2000;
  static final int OFFSET_MASK = 0x1fff;
  static final int ECN_MASK = 3;

  static final int ICMP = 1;
  static final int IGMP = 2;
  static final int TCP = 6;
  static final int UDP = 17;

  private Ipv4() {}

  static int u8(ByteBuffer frame, int at) {
    return frame.get(at) & 0xff;
  }

  static int u16(ByteBuffer frame, int at) {
    return frame.getShort(at) & 0xffff;
  }

  static int headerBytes(ByteBuffer frame) {
    return (frame.get(START) & 0xf) * 4;
  }

  /** Where the header of TCP, UDP or the like starts. */
  static int body(ByteBuffer frame) {
    return START + headerBytes(frame);
  }

  static int length(ByteBuffer frame) {
    return u16(frame, LENGTH);
  }

  static int end(ByteBuffer frame) {
    return START + length(frame);
  }

  static int ttl(ByteBuffer frame) {
    return u8(frame, TTL);
  }

  static int protocol(ByteBuffer frame) {
    return u8(frame, PROTOCOL);
  }

  static boolean isFragment(ByteBuffer frame) {
    return (u16(frame, FRAGMENT) & (MORE_FRAGMENTS | OFFSET_MASK)) != 0;
  }

  /** Both ports, the source's highest; 0 where there are none to be sure of. */
  static int ports(ByteBuffer frame) {
    int protocol = protocol(frame);
    boolean present =
        (protocol == TCP || protocol == UDP) && !isFragment(frame) && body(frame) + 4 <= end(frame);
    return present ? frame.getInt(body(frame)) : 0;
  }

  /** Starts a frame that needs no offload with a header that has no options. */
  static void begin(ByteBuffer frame, int protocol, int source, int destination, int length) {
    frame.putLong(0, 0).putShort(8, (short) 0);
    frame.putInt(START, 0x4500_0000 | length).putInt(ID, 0);
    frame.put(TTL, (byte) 64).put(PROTOCOL, (byte) protocol);
    frame.putInt(SOURCE, source).putInt(DESTINATION, destination);
    seal(frame);
  }

  /** Sets the header's checksum. */
  static void seal(ByteBuffer frame) {
    frame.putShort(CHECKSUM, (short) 0);
    frame.putShort(CHECKSUM, (short) ~sum(frame, START, body(frame)));
  }

  /** The 16-bit one's complement sum of a range. */
  static int sum(ByteBuffer frame, int from, int to) {
    long sum = 0;
    int at = from;
    for (; at + 4 <= to; at += 4) {
      sum += Integer.toUnsignedLong(frame.getInt(at));
    }
    for (; at < to; at++) {
      sum += (long) u8(frame, at) << ((at - from) % 2 == 0 ? 8 : 0);
    }
    return fold(sum);
  }

  /** The sum of the pseudo-header that TCP's and UDP's checksums cover. */
  static int pseudoHeaderSum(ByteBuffer frame) {
    return fold((long) sum(frame, SOURCE, SOURCE + 8) + protocol(frame) + end(frame) - body(frame));
  }

  private static int fold(long sum) {
    long folded = sum;
    while (folded > 0xffff) {
      folded = (folded & 0xffff) + (folded >>> 16);
    }
    return (int) folded;
  }
}
