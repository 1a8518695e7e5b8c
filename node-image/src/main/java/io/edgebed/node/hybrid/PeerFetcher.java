package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One viewer's connections to other peers. */
final class PeerFetcher {
  /** Enough for the usual suppliers, without a socket for every member of a large swarm. */
  private static final int KEPT_CONNECTIONS = 8;

  private final Node node;
  private final int title;
  private final Map<Integer, HttpConnection> leastRecentFirst =
      new LinkedHashMap<>(16, 0.75f, true);
  private final SortedMap<Integer, Integer> supplierOfChunk = new TreeMap<>();

  PeerFetcher(Node node, int title) {
    this.node = node;
    this.title = title;
  }

  List<Integer> fetching() {
    return List.copyOf(supplierOfChunk.keySet());
  }

  /** Asks a peer for a chunk, and later gives what it sent, or nothing if that failed. */
  void fetch(int peer, int chunk, Consumer<Optional<Payload>> done) {
    supplierOfChunk.put(chunk, peer);
    HttpConnection connection =
        leastRecentFirst.computeIfAbsent(
            peer, address -> node.host().connect(address, node.setting(LiveKeys.DELAY).toNanos()));
    connection.send(
        Shelf.requestFor(title, chunk),
        HttpConnection.Listener.of(
            response -> {
              supplierOfChunk.remove(chunk);
              closeSpare();
              done.accept(
                  Optional.of(response.body()).filter(b -> response.status() == Response.OK));
            },
            reason -> {
              // Closing would silence the connection's other requests, which are failing too.
              leastRecentFirst.remove(peer, connection);
              supplierOfChunk.remove(chunk);
              done.accept(Optional.empty());
            }));
  }

  /** Gives up every transfer. */
  void close() {
    leastRecentFirst.values().forEach(HttpConnection::close);
    leastRecentFirst.clear();
    supplierOfChunk.clear();
  }

  private void closeSpare() {
    var connections = leastRecentFirst.entrySet().iterator();
    while (leastRecentFirst.size() > KEPT_CONNECTIONS && connections.hasNext()) {
      Map.Entry<Integer, HttpConnection> oldest = connections.next();
      if (!supplierOfChunk.containsValue(oldest.getKey())) {
        oldest.getValue().close();
        connections.remove();
      }
    }
  }
}
