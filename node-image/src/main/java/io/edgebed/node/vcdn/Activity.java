package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.schemes.cdn.Role;

/** Wakes an edge when it has work, and sends it to sleep when it has had none for a while. */
final class Activity {
  private final Node node;
  private final Presence presence;
  private final ContentStore store;
  private final ContentServer server;
  private final long idleNanos;
  private int jobs;
  private long neededUntil;
  private boolean watching;

  Activity(Node node) {
    this.node = node;
    this.presence = Presence.of(node);
    this.store = ContentStore.of(node);
    this.server = ContentServer.of(node);
    this.idleNanos = node.setting(VcdnKeys.IDLE).toNanos();
    presence.setRunning(node.is(Role.ORIGIN));
    server.onLoadChange(() -> useFor(0));
    node.onPlay(
        () -> {
          if (!store.replicas().isEmpty()) {
            useFor(0);
          }
        });
  }

  /** Keeps it running until {@link #end}. */
  void begin() {
    jobs++;
    useFor(0);
  }

  void end() {
    jobs--;
    useFor(0);
  }

  /** Keeps it running for so long, and then for the idle time. */
  void useFor(long nanos) {
    if (node.is(Role.ORIGIN)) {
      return;
    }
    if (!presence.isRunning()) {
      presence.setRunning(true);
      node.recorder().event(MovingReplicas.RUNNING_EVENT, "", 1);
    }
    neededUntil = Math.max(neededUntil, node.host().now() + nanos + idleNanos);
    if (!watching) {
      watching = true;
      node.host().at(neededUntil, this::sleepIfIdle);
    }
  }

  private void sleepIfIdle() {
    if (neededUntil > node.host().now()) {
      node.host().at(neededUntil, this::sleepIfIdle);
      return;
    }
    watching = false;
    if (jobs == 0 && server.streams() == 0) {
      store.replicas().stream()
          .filter(title -> !presence.inPool() || presence.mayDrop(title))
          .forEach(store::drop);
      presence.setRunning(false);
      node.recorder().event(MovingReplicas.RUNNING_EVENT, "", -1);
    }
  }
}
