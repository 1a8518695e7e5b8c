package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.server.ContentStore;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.hybrid.Contract;
import java.util.BitSet;

/** The checked chunks of one stream that a server holds, and what it pays for the room. */
final class ChunkStore {
  private final Node node;
  private final Broadcast broadcast;
  private final Contract contract;
  private final BitSet base = new BitSet();
  private final BitSet high = new BitSet();
  private boolean replica;
  private long chargedUntil;

  ChunkStore(Node node, Broadcast broadcast, Contract contract) {
    this.node = node;
    this.broadcast = broadcast;
    this.contract = contract;
    replica = node.is(Role.ORIGIN);
    chargedUntil = node.clock().elapsed();
    node.onEnd(this::charge);
  }

  /** Whether it keeps the high quality. */
  boolean replica() {
    return replica;
  }

  void setReplica(boolean keep) {
    if (keep != replica) {
      charge();
      replica = keep;
      high.clear();
      node.recorder().event(ContentStore.REPLICA_EVENT, broadcast.title().name(), keep ? 1 : -1);
    }
  }

  void add(int chunk, boolean withHigh) {
    base.set(chunk);
    high.set(chunk, withHigh && replica);
  }

  boolean has(Quality quality, int chunk) {
    return (quality == Quality.BASE ? base : high).get(chunk);
  }

  /** One past the newest chunk. */
  int end() {
    return base.length();
  }

  /** How many chunks of a span it lacks. */
  int missing(int from, int to) {
    return to <= from ? 0 : to - from - base.get(from, to).cardinality();
  }

  private void charge() {
    long until = Math.min(node.clock().elapsed(), broadcast.onAirNanos());
    long from = Math.max(chargedUntil, node.deployment().warmUpNanos());
    if (node.is(Role.EDGE) && until > from) {
      double gigabytes = contract.csGigabytes() + (replica ? contract.p2pGigabytes() : 0);
      node.recorder().count(Ledger.GIGABYTE_SECONDS, gigabytes * (until - from) / 1e9);
    }
    chargedUntil = until;
  }
}
