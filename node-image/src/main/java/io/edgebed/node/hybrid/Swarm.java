package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An edge's peers. The edge pairs one that lacks a chunk with one that holds it and has a free
 * upload slot, newest chunk first, since that is the rarest. A slot is free again only when the
 * transfer has ended, so the real uplinks set the pace and nobody needs to know their rates.
 *
 * <p>The edge itself sends a viewer's first chunks, the first copies of each chunk, and whatever is
 * about to miss its deadline. The paper takes the edge's share as given, and has no such protocol.
 */
final class Swarm {
  private record Transfer(Peer supplier, int order, long startedAt) {}

  private static final class Peer {
    final Session session;

    /** Chunks that the swarm still owes it. */
    final NavigableSet<Integer> owed = new TreeSet<>();

    /** Chunks that it will hold in high quality, once it says that it holds them. */
    final Set<Integer> expected = new TreeSet<>();

    final BitSet shares = new BitSet();
    final Map<Integer, Transfer> incoming = new TreeMap<>();
    final Set<Peer> failedIt = new HashSet<>();
    int uploads;
    long lastUploadNanos;
    int serial = -1;

    /** When it would have had to play chunk 0, which gives every other deadline. */
    long epoch;

    Peer(Session session) {
      this.session = session;
    }
  }

  private final Node node;
  private final Broadcast broadcast;
  private final ChunkStore store;
  private final int slots;
  private final int peersPerSeed;
  private final long margin;
  private final long startup;
  private final long longestEstimate;
  private final Map<Long, Peer> peers = new LinkedHashMap<>();

  /** For each chunk, the peers who are owed it and have no supplier. No set is empty. */
  private final NavigableMap<Integer, Set<Peer>> waiting = new TreeMap<>();

  private final BitSet seeded = new BitSet();

  Swarm(Node node, Broadcast broadcast, ChunkStore store) {
    this.node = node;
    this.broadcast = broadcast;
    this.store = store;
    slots = node.setting(LiveKeys.UPLOADS);
    peersPerSeed = node.setting(LiveKeys.PER_SEED);
    margin = node.setting(LiveKeys.MARGIN).toNanos();
    startup = node.setting(PlayerKeys.STARTUP).toNanos();
    // So that one slow transfer does not rule a peer out for good.
    longestEstimate = node.setting(LiveKeys.DELAY).toNanos() / 2;
  }

  int size() {
    return peers.size();
  }

  void join(Session session) {
    var peer = new Peer(session);
    peer.epoch = node.clock().elapsed() - session.ticket().first() * broadcast.chunkNanos();
    peers.putIfAbsent(session.ticket().session(), peer);
  }

  void leave(Session session) {
    Peer peer = peers.remove(session.ticket().session());
    if (peer != null) {
      peer.owed.forEach(chunk -> stopWaiting(peer, chunk));
      peer.incoming.values().forEach(this::free);
    }
  }

  /** Notes that a peer needs a chunk that the edge has in high quality. */
  void want(Session session, int chunk) {
    Peer peer = peers.get(session.ticket().session());
    if (peer == null) {
      return;
    }
    peer.expected.add(chunk);
    if ((chunk - session.ticket().first()) * broadcast.chunkNanos() < startup) {
      sendFromEdge(peer, chunk);
    } else {
      peer.owed.add(chunk);
      startWaiting(peer, chunk);
    }
  }

  /** Starts new chunks off with the fastest peers, and puts every free slot to work. */
  void match() {
    for (int chunk : List.copyOf(waiting.keySet())) {
      if (!seeded.get(chunk)) {
        seeded.set(chunk);
        Objects.requireNonNull(waiting.get(chunk)).stream()
            .sorted(
                Comparator.<Peer>comparingInt(peer -> peer.uploads)
                    .thenComparingLong(peer -> peer.lastUploadNanos))
            .limit((peers.size() + peersPerSeed - 1) / peersPerSeed)
            .toList()
            .forEach(seed -> sendFromEdge(seed, chunk));
      }
    }
    peers.values().forEach(this::employ);
  }

  /** Sends what can no longer be left to the peers. */
  void rescue() {
    for (Peer peer : peers.values()) {
      while (!peer.owed.isEmpty() && timeLeft(peer, peer.owed.first()) <= 0) {
        if (sendFromEdge(peer, peer.owed.first()) == Quality.HIGH) {
          node.recorder().count(Ledger.RESCUED, (double) broadcast.chunkBytes(Quality.HIGH));
        }
      }
    }
  }

  void hear(int from, PeerStatus status) {
    Peer peer = peers.get(status.session());
    if (peer == null || peer.session.address() != from || status.serial() <= peer.serial) {
      return;
    }
    peer.serial = status.serial();
    peer.epoch = status.deadline() - status.next() * broadcast.chunkNanos();
    for (int chunk : List.copyOf(peer.expected)) {
      if (status.holds(chunk)) {
        peer.expected.remove(chunk);
        peer.owed.remove(chunk);
        stopWaiting(peer, chunk);
        peer.shares.set(chunk);
      }
    }
    for (int chunk : List.copyOf(peer.incoming.keySet())) {
      Transfer transfer = Objects.requireNonNull(peer.incoming.get(chunk));
      if (transfer.order < status.orders() && !status.fetching().contains(chunk)) {
        peer.incoming.remove(chunk);
        transfer.supplier.lastUploadNanos =
            Math.min(longestEstimate, node.host().now() - transfer.startedAt);
        if (peer.owed.contains(chunk)) {
          peer.failedIt.add(transfer.supplier);
          startWaiting(peer, chunk);
        }
        free(transfer);
      }
    }
    employ(peer);
  }

  private void free(Transfer transfer) {
    transfer.supplier.uploads--;
    if (peers.containsKey(transfer.supplier.session.ticket().session())) {
      employ(transfer.supplier);
    }
  }

  private void employ(Peer supplier) {
    Integer chunk = waiting.floorKey(supplier.shares.length());
    while (chunk != null && supplier.uploads < slots) {
      Peer receiver = supplier.shares.get(chunk) ? receiverFor(supplier, chunk) : null;
      if (receiver == null) {
        chunk = waiting.lowerKey(chunk);
      } else {
        stopWaiting(receiver, chunk);
        supplier.uploads++;
        int order =
            receiver.session.give(new Order(chunk, Quality.HIGH, supplier.session.address()));
        receiver.incoming.put(chunk, new Transfer(supplier, order, node.host().now()));
        chunk = waiting.floorKey(chunk);
      }
    }
  }

  /** One that the chunk should reach in time; if possible, one that is free to pass it on. */
  private @Nullable Peer receiverFor(Peer supplier, int chunk) {
    Peer busy = null;
    for (Peer peer : waiting.getOrDefault(chunk, Set.of())) {
      if (peer.session.address() != supplier.session.address()
          && timeLeft(peer, chunk) > supplier.lastUploadNanos
          && !peer.failedIt.contains(supplier)) {
        if (peer.uploads < slots) {
          return peer;
        }
        busy = busy == null ? peer : busy;
      }
    }
    return busy;
  }

  /** In high quality, unless the edge has given its replica up meanwhile. */
  private Quality sendFromEdge(Peer peer, int chunk) {
    peer.owed.remove(chunk);
    stopWaiting(peer, chunk);
    Quality quality = store.has(Quality.HIGH, chunk) ? Quality.HIGH : Quality.BASE;
    if (quality == Quality.BASE) {
      peer.expected.remove(chunk);
    }
    peer.session.give(new Order(chunk, quality, 0));
    return quality;
  }

  private long timeLeft(Peer peer, int chunk) {
    return peer.epoch + chunk * broadcast.chunkNanos() - margin - node.clock().elapsed();
  }

  private void startWaiting(Peer peer, int chunk) {
    waiting.computeIfAbsent(chunk, unused -> new LinkedHashSet<>()).add(peer);
  }

  private void stopWaiting(Peer peer, int chunk) {
    Set<Peer> others = waiting.get(chunk);
    if (others != null && others.remove(peer) && others.isEmpty()) {
      waiting.remove(chunk);
    }
  }
}
