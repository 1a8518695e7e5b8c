package io.edgebed.network.live;

import java.nio.ByteBuffer;

/** Frames such as a host's kernel makes, for the warm-up. Each method returns the length. */
final class SyntheticFrames {
  static final int SEGMENT_PAYLOAD = 1448;
  static final int TCP_HEADERS = 52;

  private static final int BODY = Ipv4.START + Ipv4.PLAIN_HEADER;

  private SyntheticFrames() {}

  /** A TCP segment, or a burst if the payload needs more than one. */
  static int tcp(ByteBuffer frame, int source, int destination, int port, int payload) {
    Ipv4.begin(frame, Ipv4.TCP, source, destination, TCP_HEADERS + payload);
    frame.putShort(Ipv4.FRAGMENT, (short) Ipv4.DONT_FRAGMENT);
    Ipv4.seal(frame);
    frame.putInt(BODY, port << 16 | 80).putLong(BODY + Frames.TCP_SEQUENCE, 0);
    frame.putInt(BODY + Frames.TCP_DATA_OFFSET, 0x8018_ffff);
    frame.putInt(BODY + Frames.TCP_CHECKSUM, Ipv4.pseudoHeaderSum(frame) << 16);
    frame.putLong(BODY + 20, 0).putInt(BODY + 28, 0);
    frame.put(Frames.FLAGS, Frames.NEEDS_CHECKSUM);
    Frames.setField(frame, Frames.CHECKSUM_START, Ipv4.PLAIN_HEADER);
    Frames.setField(frame, Frames.CHECKSUM_OFFSET, Frames.TCP_CHECKSUM);
    if (payload > SEGMENT_PAYLOAD) {
      frame.put(Frames.BURST_TYPE, Frames.TCP_BURST);
      Frames.setField(frame, Frames.SEGMENT_SIZE, SEGMENT_PAYLOAD);
    }
    return Ipv4.end(frame);
  }

  /** A UDP datagram of this IP length, with no checksum. */
  static int udp(ByteBuffer frame, int source, int destination, int port, int length) {
    Ipv4.begin(frame, Ipv4.UDP, source, destination, length);
    frame.putInt(BODY, port << 16 | 53).putInt(BODY + 4, (length - Ipv4.PLAIN_HEADER) << 16);
    return Ipv4.end(frame);
  }

  /** An IGMPv3 report with one record: kind 4 with no sources joins, and kind 3 leaves. */
  static int igmp(ByteBuffer frame, int source, int group, int kind, int... sources) {
    Ipv4.begin(frame, Ipv4.IGMP, source, 0xe0000016, 36 + 4 * sources.length);
    frame.putInt(BODY, 0x2200_0000).putInt(BODY + 4, 1);
    frame.putInt(BODY + 8, kind << 24 | sources.length).putInt(BODY + 12, group);
    for (int i = 0; i < sources.length; i++) {
      frame.putInt(BODY + 16 + 4 * i, sources[i]);
    }
    frame.putShort(BODY + 2, (short) ~Ipv4.sum(frame, BODY, Ipv4.end(frame)));
    return Ipv4.end(frame);
  }
}
