package io.edgebed.node.directory;

import io.edgebed.node.Node;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.placement.Placement;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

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
  private final List<Site> listeners = new ArrayList<>();
  private final List<Site> loadListeners = new ArrayList<>();
  private final BitSet changedTitles;

  private StatusReporter(Node node) {
    this.node = node;
    this.port = node.host().openPort(0, (from, fromPort, datagram) -> {});
    Placement placement = node.deployment().placement();
    int self = node.site().id();
    // An edge starts empty, so it lacks everything that is placed on it.
    this.changedTitles = placement.titlesOn(self);
    ContentStore store = ContentStore.of(node);
    store.onChange(
        title -> {
          changedTitles.set(title.id(), store.holds(title) != placement.holds(self, title.id()));
          report(listeners);
        });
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

  private void report(List<Site> routers) {
    if (routers.isEmpty() || !node.clock().playing()) {
      return;
    }
    byte[] changes = changedTitles.toByteArray();
    ByteBuffer report = ByteBuffer.allocate(HEADER_BYTES + changes.length);
    report.putLong(node.clock().elapsed()).putInt(ContentServer.of(node).streams()).put(changes);
    routers.forEach(router -> port.send(router.address(), PORT, Payload.of(report.array())));
  }
}
