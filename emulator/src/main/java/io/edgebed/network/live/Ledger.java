package io.edgebed.network.live;

import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.Drops;
import io.edgebed.network.statistics.PacketBalance;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Accounts for every packet's start and end. A packet that ends here goes back to the pool. */
final class Ledger {
  static final List<DropCause> CAUSES = List.of(DropCause.values());

  private final PacketPool pool;
  private final long[] drops = new long[CAUSES.size()];
  private long carriedOver;
  private long sent;
  private long generated;
  private long delivered;
  private long absorbed;

  Ledger(PacketPool pool) {
    this.pool = pool;
  }

  /** A cause's place in an array of counts. */
  @SuppressWarnings("EnumOrdinal") // The order is never stored.
  static int slot(DropCause cause) {
    return cause.ordinal();
  }

  /** The drops in such an array. */
  static Drops drops(long[] counts) {
    Map<DropCause, Long> byCause = new EnumMap<>(DropCause.class);
    for (DropCause cause : CAUSES) {
      if (counts[slot(cause)] > 0) {
        byCause.put(cause, counts[slot(cause)]);
      }
    }
    return byCause.isEmpty() ? Drops.NONE : new Drops(byCause);
  }

  void sent(int packets) {
    sent += packets;
  }

  void generated(int packets) {
    generated += packets;
  }

  void deliver(Packet packet) {
    delivered += packet.segments;
    packet.flow.counters.received(packet);
    pool.release(packet);
  }

  void absorb(Packet packet) {
    absorbed += packet.segments;
    pool.release(packet);
  }

  /** Drops a packet, on the account of its hop's link. */
  void drop(Packet packet, DropCause cause, long now) {
    lose(packet.hop.link, cause, packet.segments, now);
    packet.flow.counters.dropped(cause, packet.segments);
    pool.release(packet);
  }

  /** Counts the loss of what never became a {@link Packet}. */
  void lose(Link link, DropCause cause, int packets, long now) {
    drops[slot(cause)] += packets;
    link.counters.dropped(cause, packets, now);
  }

  void reset() {
    carriedOver = pool.alive();
    sent = 0;
    generated = 0;
    delivered = 0;
    absorbed = 0;
    Arrays.fill(drops, 0);
  }

  PacketBalance balance() {
    return new PacketBalance(
        carriedOver, sent, generated, delivered, absorbed, drops(drops), pool.alive());
  }
}
