package io.edgebed.network.live;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Makes, splits and reuses packets, and frees a buffer when its last packet ends. */
final class PacketPool {
  final BufferPool buffers;
  private @Nullable Packet free;
  private long alive;

  PacketPool(BufferPool buffers) {
    this.buffers = buffers;
  }

  /** The segments that exist now. */
  long alive() {
    return alive;
  }

  /** The packet for a frame that {@link Frames#check} has passed. */
  Packet wrap(Buffer buffer, long now) {
    Packet packet = take();
    ByteBuffer frame = buffer.bytes;
    packet.buffer = buffer;
    packet.headerBytes = Frames.repeatedHeaderBytes(frame);
    packet.payloadBytes = Ipv4.length(frame) - packet.headerBytes;
    packet.segmentPayload = Frames.isBurst(frame) ? Frames.segmentSize(frame) : packet.payloadBytes;
    packet.segments = Frames.segments(frame);
    packet.firstSegment = 0;
    packet.head = now;
    packet.tail = now;
    packet.sentAt = now;
    packet.readWait = 0;
    packet.ttl = Ipv4.ttl(frame);
    packet.routersPassed = 0;
    packet.congestionMarked = false;
    buffer.users++;
    alive += packet.segments;
    return packet;
  }

  Packet copy(Packet original) {
    Packet copy = take();
    copy.copyFrom(original);
    copy.buffer.users++;
    alive += copy.segments;
    return copy;
  }

  /** Takes the first segments off a longer train, which keeps the rest. */
  Packet split(Packet train, int segments) {
    Packet front = take();
    front.copyFrom(train);
    front.buffer.users++;
    front.segments = segments;
    front.payloadBytes = segments * train.segmentPayload;
    front.tail = train.timeOf(segments - 1);
    train.head = train.timeOf(segments);
    train.segments -= segments;
    train.firstSegment += segments;
    train.payloadBytes -= front.payloadBytes;
    return front;
  }

  /** Undoes a split. */
  void join(Packet front, Packet rest) {
    front.segments += rest.segments;
    front.payloadBytes += rest.payloadBytes;
    front.tail = rest.tail;
    rest.segments = 0;
    release(rest);
  }

  void release(Packet packet) {
    alive -= packet.segments;
    if (--packet.buffer.users == 0) {
      buffers.giveBack(packet.buffer);
    }
    packet.next = free;
    free = packet;
  }

  private Packet take() {
    Packet packet = free;
    if (packet == null) {
      return new Packet();
    }
    free = packet.next;
    return packet;
  }
}
