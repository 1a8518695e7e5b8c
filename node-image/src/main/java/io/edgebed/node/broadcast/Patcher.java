package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.client.Viewer;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.host.Scheduler;
import io.edgebed.schemes.Seeds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One viewer's ties to the peers that it patches from. */
final class Patcher {
  private static final long REFRESH_NANOS = 200_000_000;

  private static final class Peer {
    final int address;
    final HttpConnection connection;
    BitSet segments = new BitSet();
    boolean answered;
    long askedAt;

    Peer(int address, HttpConnection connection) {
      this.address = address;
      this.connection = connection;
    }
  }

  private final Node node;
  private final Viewer viewer;
  private final Holdings holdings;
  private final Programme programme;
  private final Runnable changed;
  private final Random random;
  private final List<Peer> peers = new ArrayList<>();
  private final Deque<Integer> candidates = new ArrayDeque<>();
  private final Set<Integer> passedOver = new HashSet<>();
  private @Nullable Runnable surveyed;
  private Scheduler.Timer surveyTimeout = () -> {};

  /** The peer that has the one request for bytes, and what undoes that request. */
  private @Nullable Peer source;

  private Runnable giveBack = () -> {};
  private int turn;

  /** {@code changed} runs whenever there may be something new to fetch, or to look for. */
  Patcher(Node node, Viewer viewer, Holdings holdings, Runnable changed) {
    this.node = node;
    this.viewer = viewer;
    this.holdings = holdings;
    this.programme = holdings.programme();
    this.changed = changed;
    this.random = Seeds.random(node.deployment().seed(), "peers of " + viewer.viewing().id());
  }

  /**
   * Asks some of the listed peers which segments they hold. It is done when they hold all that is
   * missing, when all have answered, or when the patience is up.
   */
  void survey(List<Integer> listed, Runnable done) {
    List<Integer> shuffled = new ArrayList<>(listed);
    Collections.shuffle(shuffled, random);
    shuffled.removeIf(
        address ->
            address == node.site().address()
                || passedOver.contains(address)
                || PeerCache.of(node).distrusts(address)
                || peers.stream().anyMatch(peer -> peer.address == address));
    candidates.clear();
    candidates.addAll(shuffled);
    surveyed = done;
    surveyTimeout =
        node.host().after(node.setting(BroadcastKeys.PATIENCE).toNanos(), this::endSurvey);
    List.copyOf(peers).forEach(this::askForSegments);
    continueSurvey();
  }

  /** Asks the peers again what they hold, now and then. Says whether there is any to ask. */
  boolean refresh() {
    long now = node.host().now();
    for (Peer peer : peers) {
      if (peer.answered && now - peer.askedAt >= REFRESH_NANOS) {
        askForSegments(peer);
      }
    }
    return !peers.isEmpty();
  }

  boolean offers(int segment) {
    for (Peer peer : peers) {
      if (peer.segments.get(segment)) {
        return true;
      }
    }
    return false;
  }

  boolean canFetch() {
    return source == null;
  }

  /**
   * Asks a peer, each in its turn, for a run of chunks that starts in an offered segment.
   *
   * @param patchable the further segments into which the run may reach
   * @return how many chunks were asked for
   */
  int fetch(int from, int limit, IntPredicate patchable) {
    int first = programme.segmentOf(from);
    List<Peer> holders = peers.stream().filter(peer -> peer.segments.get(first)).toList();
    Peer peer = holders.get(turn++ % holders.size());
    int beyond = first + 1;
    while (programme.firstChunk(beyond) < limit
        && peer.segments.get(beyond)
        && patchable.test(beyond)) {
      beyond++;
    }
    int to = holdings.ask(from, Math.min(limit, programme.firstChunk(beyond)));

    giveBack = () -> holdings.giveBack(from, to);
    source = peer;
    peer.connection.send(
        Request.get(PeerCache.pathOf(programme.title()), programme.bytesOf(from, to)),
        HttpConnection.Listener.of(
            response -> take(peer, from, to, response), reason -> passOver(peer)));
    return to - from;
  }

  /** Frees the peers for other viewers. */
  void close() {
    surveyed = null;
    surveyTimeout.cancel();
    List.copyOf(peers).forEach(this::drop);
  }

  private void take(Peer peer, int from, int to, Response response) {
    if (response.status() != Response.PARTIAL_CONTENT) {
      passOver(peer);
      return;
    }
    viewer.servedBy(peer.address, peer.connection.handshakeNanos());
    if (holdings.take(from, to, response.body(), BroadcastCounters.PATCHED_BYTES)) {
      source = null;
      changed.run();
    } else {
      PeerCache.of(node).distrust(peer.address);
      passOver(peer);
    }
  }

  private void askForSegments(Peer peer) {
    peer.answered = false;
    peer.askedAt = node.host().now();
    peer.connection.send(
        Request.get(PeerCache.pathOf(programme.title())),
        HttpConnection.Listener.of(
            response -> {
              if (response.status() == Response.OK) {
                peer.answered = true;
                peer.segments = BitSet.valueOf(response.body().toBytes());
              } else {
                // A peer that is only busy may be worth asking again.
                drop(peer);
              }
              continueSurvey();
              changed.run();
            },
            reason -> passOver(peer)));
  }

  private void continueSurvey() {
    if (surveyed == null) {
      return;
    }
    while (peers.size() < node.setting(BroadcastKeys.CONTACTS) && !candidates.isEmpty()) {
      int address = candidates.remove();
      var peer =
          new Peer(
              address,
              node.host().connect(address, node.setting(BroadcastKeys.PATIENCE).toNanos()));
      peers.add(peer);
      askForSegments(peer);
    }
    if (peers.stream().allMatch(peer -> peer.answered)
        || holdings.missingSegments().stream().allMatch(this::offers)) {
      endSurvey();
    }
  }

  private void endSurvey() {
    Runnable done = surveyed;
    surveyed = null;
    surveyTimeout.cancel();
    if (done != null) {
      done.run();
    }
  }

  private void passOver(Peer peer) {
    passedOver.add(peer.address);
    drop(peer);
    continueSurvey();
    changed.run();
  }

  private void drop(Peer peer) {
    peer.connection.close();
    peers.remove(peer);
    if (peer.equals(source)) {
      source = null;
      giveBack.run();
    }
  }
}
