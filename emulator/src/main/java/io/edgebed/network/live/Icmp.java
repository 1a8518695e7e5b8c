package io.edgebed.network.live;

import io.edgebed.network.Addresses;
import java.nio.ByteBuffer;

/** The messages with which routers answer (RFC 792, RFC 1812 section 4.3). */
final class Icmp {
  // Type and code, as they stand in a message's first two bytes.
  static final int HOST_UNREACHABLE = 0x0301;
  static final int PORT_UNREACHABLE = 0x0303;
  static final int FRAGMENTATION_NEEDED = 0x0304;
  static final int TIME_EXCEEDED = 0x0b00;

  private static final int ECHO_REQUEST = 8;
  private static final int HEADER_BYTES = 8;
  private static final int BODY = Ipv4.START + Ipv4.PLAIN_HEADER;

  /** As much of the offending packet as keeps the message within 576 bytes. */
  private static final int LONGEST_QUOTE = 548;

  private Icmp() {}

  static boolean isEchoRequest(ByteBuffer frame) {
    return Ipv4.protocol(frame) == Ipv4.ICMP
        && !Ipv4.isFragment(frame)
        && Ipv4.body(frame) + HEADER_BYTES <= Ipv4.end(frame)
        && frame.get(Ipv4.body(frame)) == ECHO_REQUEST;
  }

  /** No error is sent about another error, a later fragment, a multicast or a broadcast. */
  static boolean deservesError(ByteBuffer frame) {
    int destination = frame.getInt(Ipv4.DESTINATION);
    boolean icmp = Ipv4.protocol(frame) == Ipv4.ICMP;
    return (Ipv4.u16(frame, Ipv4.FRAGMENT) & Ipv4.OFFSET_MASK) == 0
        && destination >>> 28 < 0xe
        && (!icmp || (Ipv4.body(frame) < Ipv4.end(frame) && isQuery(frame.get(Ipv4.body(frame)))));
  }

  static int errorLength(ByteBuffer offending) {
    return BODY + HEADER_BYTES + Math.min(LONGEST_QUOTE, Ipv4.length(offending));
  }

  static void writeError(Buffer target, int router, int kind, int mtu, ByteBuffer offending) {
    ByteBuffer frame = begin(target, router, offending);
    frame.putInt(BODY, kind << 16).putInt(BODY + 4, mtu);
    frame.put(BODY + HEADER_BYTES, offending, Ipv4.START, target.length - BODY - HEADER_BYTES);
    seal(target);
  }

  static int echoLength(ByteBuffer request) {
    return BODY + Ipv4.end(request) - Ipv4.body(request);
  }

  static void writeEchoReply(Buffer target, int router, ByteBuffer request) {
    ByteBuffer frame = begin(target, router, request);
    frame.put(BODY, request, Ipv4.body(request), target.length - BODY).putInt(BODY, 0);
    seal(target);
  }

  private static boolean isQuery(int type) {
    return type == 0 || type == ECHO_REQUEST || type == 13 || type == 14;
  }

  private static ByteBuffer begin(Buffer target, int router, ByteBuffer cause) {
    int length = target.length - Ipv4.START;
    Ipv4.begin(
        target.bytes, Ipv4.ICMP, Addresses.ofRouter(router), cause.getInt(Ipv4.SOURCE), length);
    // A reply that is fragmented on its way needs an id of its own.
    target.bytes.putShort(Ipv4.ID, cause.getShort(Ipv4.ID));
    Ipv4.seal(target.bytes);
    return target.bytes;
  }

  private static void seal(Buffer target) {
    target.bytes.putShort(BODY + 2, (short) ~Ipv4.sum(target.bytes, BODY, target.length));
  }
}
