package io.edgebed.node.directory;

import io.edgebed.node.Node;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Tells request routers, by UDP, that an edge is alive, how many streams it serves, and how its
 * titles differ from the placement. Each report stands alone, so a lost one costs only time.
 */
public final class StatusReporter {
  public static final Key<Duration> HEARTBEAT =
      Key.of(
          "directory.heartbeat",
          ValueType.interval(),
          "500ms",
          "How often an edge reports to whoever routes requests. After three silent periods it is taken for dead.");

  static final int PORT = 5300;

  /** A timestamp that orders the reports, then the streams. A bitmap of changed titles follows. */
  static final int HEADER_BYTES = Long.BYTES + Integer.BYTES;

  private final Node node;
  private final DatagramPort port;
  private final Set<Site> listeners = new LinkedHashSet<>();
  private final Set<Site> loadListeners = new LinkedHashSet<>();
  private final BitSet changedTitles;

  private StatusReporter(Node node) {
    this.node = node;
    this.port = node.host().openPort(0, (from, fromPort, datagram) -> {});

    // An edge starts empty, so it lacks everything that is placed on it.
    this.changedTitles = node.deployment().placement().titlesOn(node.site().id());
    ContentStore store = ContentStore.of(node);
    store.onChange(title -> offer(title, store.holds(title)));
    ContentServer.of(node).onLoadChange(() -> report(loadListeners));
    node.onPlay(
        () -> {
          report(listeners);
          node.every(node.setting(HEARTBEAT).toNanos(), () -> report(listeners));
        });
  }

  public static StatusReporter of(Node node) {
    return node.part(StatusReporter.class, StatusReporter::new);
  }

  /** Adds a host with a {@link ServerStatus}, which may also want each change of load at once. */
  public void reportTo(Site router, boolean eachLoadChange) {
    listeners.add(router);
    if (eachLoadChange) {
      loadListeners.add(router);
    }
  }

  /** Says whether viewers may be sent here for a title, until the store next gains or loses it. */
  public void offer(Title title, boolean offered) {
    changedTitles.set(
        title.id(), offered != node.deployment().placement().holds(node.site().id(), title.id()));
    report(listeners);
  }

  private void report(Set<Site> routers) {
    if (routers.isEmpty() || !node.clock().playing()) {
      return;
    }
    byte[] changes = changedTitles.toByteArray();
    ByteBuffer report = ByteBuffer.allocate(HEADER_BYTES + changes.length);
    report.putLong(node.clock().elapsed()).putInt(ContentServer.of(node).streams()).put(changes);
    routers.forEach(router -> port.send(router.address(), PORT, Payload.of(report.array())));
  }
}
