package io.edgebed.network.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.edgebed.network.Addresses;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.statistics.NetworkStatistics;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** The packet model in virtual time. It wakes only when the model asks, as the real loop does. */
final class VirtualNetwork implements AutoCloseable {
  static final long MS = 1_000_000;
  static final int BODY = Ipv4.START + Ipv4.PLAIN_HEADER;

  final List<Arrival> arrivals = new ArrayList<>();
  final PacketNetwork model;
  private long now;
  private int serial;

  /** A frame as a host got it. */
  record Arrival(int host, long time, ByteBuffer frame) {
    /** The number that {@link #udp} put in. */
    int serial() {
      return frame.getInt(BODY + 8);
    }

    int source() {
      return frame.getInt(Ipv4.SOURCE);
    }

    int icmpKind() {
      assertEquals(Ipv4.ICMP, Ipv4.protocol(frame));
      assertEquals(0xffff, Ipv4.sum(frame, BODY, Ipv4.end(frame)), "ICMP checksum");
      return Ipv4.u16(frame, BODY);
    }
  }

  VirtualNetwork(NetworkSpec.Builder builder) {
    this(builder, BufferPool.DEFAULT_LIMIT);
  }

  VirtualNetwork(NetworkSpec.Builder builder, long memory) {
    model = new PacketNetwork(builder.build(), memory);
    model.beginMeasurement(0);
  }

  /** Has a host send the frame that the writer makes. */
  void send(long time, int host, ToIntFunction<ByteBuffer> writer) {
    runUntil(time);
    model.send(host, writer.applyAsInt(model.intake().bytes), time, 0);
  }

  /** A numbered datagram from host 0 to host 1. */
  void udp(long time, int length) {
    udp(time, 0, Addresses.ofHost(1), length, frame -> {});
  }

  void udp(long time, int host, int destination, int length, Consumer<ByteBuffer> edit) {
    send(
        time,
        host,
        frame -> {
          int end = SyntheticFrames.udp(frame, Addresses.ofHost(host), destination, 4000, length);
          frame.putInt(BODY + 8, serial++);
          edit.accept(frame);
          Ipv4.seal(frame);
          return end;
        });
  }

  /** TCP from host 0 to host 1, each payload byte following from its sequence number. */
  void tcp(long time, int port, int sequence, int payload) {
    send(
        time,
        0,
        frame -> {
          int end =
              SyntheticFrames.tcp(frame, Addresses.ofHost(0), Addresses.ofHost(1), port, payload);
          frame.putInt(BODY + Frames.TCP_SEQUENCE, sequence);
          for (int i = 0; i < payload; i++) {
            frame.put(end - payload + i, byteAt(sequence + i));
          }
          return end;
        });
  }

  static byte byteAt(int sequence) {
    return (byte) (sequence % 251);
  }

  void runUntil(long time) {
    collect();
    while (model.deadline() <= time) {
      now = Math.max(now, model.deadline());
      model.advance(now);
      collect();
    }
    now = time;
    model.advance(now);
    collect();
  }

  /** Runs until the network is empty. */
  NetworkStatistics finish() {
    runUntil(now + 3_600_000 * MS);
    return statistics();
  }

  NetworkStatistics statistics() {
    return model.snapshot(now, new FidelityMeter(null, 0)).get();
  }

  List<Long> times() {
    return arrivals.stream().map(Arrival::time).toList();
  }

  private void collect() {
    for (Packet packet = model.takeArrival(); packet != null; packet = model.takeArrival()) {
      assertEquals(now, packet.time, "the loop would have slept past this delivery");
      // The loop gets a frame in one of two ways, and both must give the same.
      Buffer lent = arrivals.size() % 2 == 0 ? model.lendFrameOf(packet) : null;
      Buffer frame = lent == null ? model.frameOf(packet) : lent;
      assertNull(Frames.check(frame.bytes, frame.length));
      ByteBuffer copy = ByteBuffer.allocate(frame.length).put(0, frame.bytes, 0, frame.length);
      arrivals.add(new Arrival(packet.hop.link.toHost, packet.time, copy));
      if (lent != null) {
        model.takeBack(lent);
      }
      model.delivered(packet);
    }
  }

  @Override
  public void close() {
    model.close();
  }
}
