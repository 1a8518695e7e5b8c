package io.edgebed.network.live;

import io.edgebed.network.statistics.DropCause;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What a TUN device exchanges: a virtio_net_hdr, then an IP packet. The header may say that the
 * packet is a burst of TCP segments, or that its checksum is still to be worked out.
 */
final class Frames {
  static final int FLAGS = 0;
  static final int BURST_TYPE = 1;
  static final int SEGMENT_SIZE = 4;
  static final int CHECKSUM_START = 6;
  static final int CHECKSUM_OFFSET = 8;
  static final byte NEEDS_CHECKSUM = 1;
  static final byte TCP_BURST = 1;

  static final int TCP_SEQUENCE = 4;
  static final int TCP_DATA_OFFSET = 12;
  static final int TCP_FLAGS = 13;
  static final int TCP_CHECKSUM = 16;
  private static final int TCP_HEADER = 20;
  private static final int FIN_AND_PUSH = 0x09;
  private static final int WINDOW_REDUCED = 0x80;

  private Frames() {}

  /** Why a frame from a host cannot be carried, or null if it can. */
  static @Nullable DropCause check(ByteBuffer frame, int length) {
    int version = length > Ipv4.START ? Ipv4.u8(frame, Ipv4.START) >> 4 : 0;
    if (version == 6) {
      return DropCause.NOT_IPV4;
    }
    boolean sound =
        version == 4
            && length >= Ipv4.START + Ipv4.PLAIN_HEADER
            && Ipv4.headerBytes(frame) >= Ipv4.PLAIN_HEADER
            && Ipv4.body(frame) <= Ipv4.end(frame)
            && Ipv4.end(frame) <= length
            && Ipv4.sum(frame, Ipv4.START, Ipv4.body(frame)) == 0xffff
            && (!needsChecksum(frame) || hasRoomForChecksum(frame))
            && (!isBurst(frame) || isSoundBurst(frame));
    return sound ? null : DropCause.MALFORMED;
  }

  static boolean isBurst(ByteBuffer frame) {
    return frame.get(BURST_TYPE) != 0;
  }

  static int segmentSize(ByteBuffer frame) {
    return field(frame, SEGMENT_SIZE);
  }

  static int segments(ByteBuffer frame) {
    return isBurst(frame)
        ? (Ipv4.length(frame) - repeatedHeaderBytes(frame) - 1) / segmentSize(frame) + 1
        : 1;
  }

  static int repeatedHeaderBytes(ByteBuffer frame) {
    return Ipv4.headerBytes(frame) + (isBurst(frame) ? tcpHeaderBytes(frame) : 0);
  }

  /**
   * Other pieces and copies read the headers in a shared buffer, so those must stay as they are.
   */
  static boolean ownsItsFrame(Packet packet) {
    return packet.buffer.users == 1
        && packet.headerBytes + packet.payloadBytes == Ipv4.length(packet.buffer.bytes);
  }

  /** The frame that hands a packet to its host: the packet's own buffer, or else the scratch. */
  static Buffer forHost(Packet packet, Buffer scratch) {
    if (ownsItsFrame(packet)) {
      stamp(packet, packet.buffer.bytes);
      return packet.buffer;
    }
    assemble(packet, 0, packet.segments, scratch);
    return scratch;
  }

  /** Writes out one segment as a wire would show it, with its checksum. */
  static void onWire(Packet packet, int segment, Buffer target) {
    assemble(packet, segment, 1, target);
    ByteBuffer frame = target.bytes;
    if (needsChecksum(frame)) {
      int start = Ipv4.START + field(frame, CHECKSUM_START);
      int checksum = ~Ipv4.sum(frame, start, Ipv4.end(frame)) & 0xffff;
      frame.putShort(
          start + field(frame, CHECKSUM_OFFSET), (short) (checksum == 0 ? 0xffff : checksum));
      frame.put(FLAGS, (byte) 0);
    }
  }

  /** Sets a field of the virtio header, which is little-endian. */
  static void setField(ByteBuffer frame, int at, int value) {
    frame.putShort(at, Short.reverseBytes((short) value));
  }

  private static void assemble(Packet packet, int from, int count, Buffer target) {
    ByteBuffer source = packet.buffer.bytes;
    ByteBuffer frame = target.bytes;
    int headers = Ipv4.START + packet.headerBytes;
    int index = packet.firstSegment + from;
    int skipped = index * packet.segmentPayload;
    int payload =
        Math.min(count * packet.segmentPayload, packet.payloadBytes - from * packet.segmentPayload);
    frame.put(0, source, 0, headers).put(headers, source, headers + skipped, payload);
    target.length = headers + payload;
    if (isBurst(source)) {
      int tcp = Ipv4.body(frame);
      int cleared =
          (index > 0 ? WINDOW_REDUCED : 0)
              | (target.length + skipped < Ipv4.end(source) ? FIN_AND_PUSH : 0);
      frame.putShort(Ipv4.LENGTH, (short) (packet.headerBytes + payload));
      frame.putShort(Ipv4.ID, (short) (frame.getShort(Ipv4.ID) + index));
      frame.putInt(tcp + TCP_SEQUENCE, frame.getInt(tcp + TCP_SEQUENCE) + skipped);
      frame.put(tcp + TCP_FLAGS, (byte) (frame.get(tcp + TCP_FLAGS) & ~cleared));
      frame.putShort(tcp + TCP_CHECKSUM, (short) Ipv4.pseudoHeaderSum(frame));
      if (count == 1) {
        frame.put(BURST_TYPE, (byte) 0);
        setField(frame, SEGMENT_SIZE, 0);
      }
    }
    stamp(packet, frame);
  }

  /** Writes into the header what routers have done to the packet. */
  private static void stamp(Packet packet, ByteBuffer frame) {
    frame.put(Ipv4.TTL, (byte) packet.ttl);
    if (packet.congestionMarked) {
      frame.put(Ipv4.TOS, (byte) (frame.get(Ipv4.TOS) | Ipv4.ECN_MASK));
    }
    Ipv4.seal(frame);
  }

  private static boolean needsChecksum(ByteBuffer frame) {
    return (frame.get(FLAGS) & NEEDS_CHECKSUM) != 0;
  }

  private static boolean hasRoomForChecksum(ByteBuffer frame) {
    int start = field(frame, CHECKSUM_START);
    return start >= Ipv4.headerBytes(frame)
        && start + field(frame, CHECKSUM_OFFSET) + 2 <= Ipv4.length(frame);
  }

  private static boolean isSoundBurst(ByteBuffer frame) {
    return frame.get(BURST_TYPE) == TCP_BURST
        && needsChecksum(frame)
        && field(frame, CHECKSUM_START) == Ipv4.headerBytes(frame)
        && field(frame, CHECKSUM_OFFSET) == TCP_CHECKSUM
        && Ipv4.protocol(frame) == Ipv4.TCP
        && !Ipv4.isFragment(frame)
        && segmentSize(frame) > 0
        && Ipv4.body(frame) + TCP_HEADER <= Ipv4.end(frame)
        && tcpHeaderBytes(frame) >= TCP_HEADER
        && repeatedHeaderBytes(frame) < Ipv4.length(frame);
  }

  private static int tcpHeaderBytes(ByteBuffer frame) {
    return (Ipv4.u8(frame, Ipv4.body(frame) + TCP_DATA_OFFSET) >> 4) * 4;
  }

  private static int field(ByteBuffer frame, int at) {
    return Short.reverseBytes(frame.getShort(at)) & 0xffff;
  }
}
