package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The viewers of one stream at one server. The paper's Eq. 4 is applied to each chunk anew: peers
 * get the high quality while the edge has it and they outnumber its threshold, and everyone else
 * gets the base quality.
 */
final class Audience {
  private final Node node;
  private final Broadcast broadcast;
  private final ChunkStore store;
  private final double threshold;
  private final long patience;
  private final Swarm swarm;
  private final Map<Exchange.Caller, Session> byCaller = new HashMap<>();
  private final Set<Session> sessions = new LinkedHashSet<>();
  private boolean ticking;

  Audience(Node node, Broadcast broadcast, ChunkStore store, double threshold) {
    this.node = node;
    this.broadcast = broadcast;
    this.store = store;
    this.threshold = threshold;
    patience = node.setting(PlayerKeys.PATIENCE).toNanos();
    swarm = new Swarm(node, broadcast, store);
  }

  int size() {
    return sessions.size();
  }

  int peers() {
    return swarm.size();
  }

  /** Takes a poll; the first on a connection opens a session, if there is room. */
  void polled(Exchange exchange, Ticket ticket, BooleanSupplier room) {
    Exchange.Caller caller = exchange.caller();
    Session known = byCaller.get(caller);
    if (known != null) {
      known.polled(exchange);
      return;
    }
    if (!room.getAsBoolean()) {
      exchange.respond(Response.of(Response.UNAVAILABLE));
      return;
    }
    var session = new Session(node, broadcast, ticket, caller.address());
    byCaller.put(caller, session);
    sessions.add(session);
    caller.onClose(
        () -> {
          byCaller.remove(caller);
          remove(session);
        });
    if (ticket.peer()) {
      swarm.join(session);
      node.recorder().peak(Ledger.PEAK_PEERS, peers());
    }
    session.polled(exchange);
    serve(List.of(session));
    if (!ticking) {
      tick();
    }
  }

  void hear(int from, PeerStatus status) {
    swarm.hear(from, status);
  }

  /** Deals with the chunks that viewers have not been given yet. */
  void serve() {
    serve(List.copyOf(sessions));
  }

  private void serve(List<Session> some) {
    boolean swarming = peers() > threshold;
    boolean wanted = false;
    for (Session session : some) {
      int end = Math.min(session.ticket().end(), store.end());
      for (; session.nextChunk() < end; session.advance()) {
        int chunk = session.nextChunk();
        if (!store.has(Quality.BASE, chunk)) {
          remove(session);
          break;
        }
        if (swarming && session.ticket().peer() && store.has(Quality.HIGH, chunk)) {
          swarm.want(session, chunk);
          wanted = true;
        } else if (session.hasRoom()) {
          session.give(new Order(chunk, Quality.BASE, 0));
        } else {
          break;
        }
      }
    }
    if (wanted) {
      swarm.match();
    }
  }

  private void tick() {
    for (Session session : List.copyOf(sessions)) {
      if (!session.keepAlive(patience)) {
        remove(session);
      }
    }
    serve();
    swarm.rescue();
    ticking = !sessions.isEmpty();
    if (ticking) {
      node.host().after(Math.min(broadcast.chunkNanos(), patience) / 4, this::tick);
    }
  }

  private void remove(Session session) {
    if (sessions.remove(session)) {
      session.close();
      swarm.leave(session);
    }
  }
}
