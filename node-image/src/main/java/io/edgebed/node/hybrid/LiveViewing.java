package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.client.SegmentFetcher;
import io.edgebed.node.client.Viewer;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.hybrid.HybridKeys;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One viewer of a live stream. It finds an edge by DNS, follows that edge's {@link Order}s, and
 * finds another if the edge fails. It stays, and serves its peers, until its playback ends.
 */
final class LiveViewing implements HttpConnection.Listener {
  /** Enough open polls that a busy uplink does not hold the edge's orders back. */
  private static final int POLLS = 16;

  private final Node node;
  private final RequestRouting.Locator locator;
  private final Viewer viewer;
  private final Reel reel;
  private final boolean peer;
  private final PeerFetcher peers;
  private @Nullable HttpConnection connection;
  private Ticket ticket;
  private int edge;
  private int orders;
  private int statuses;
  private int failuresInARow;

  LiveViewing(Node node, RequestRouting.Locator locator, Viewer viewer) {
    this.node = node;
    this.locator = locator;
    this.viewer = viewer;
    reel = new Reel(node, viewer);
    int id = viewer.viewing().id();
    peer =
        Seeds.random(node.deployment().seed(), "software of viewer " + id).nextDouble()
            >= node.setting(HybridKeys.CS_ONLY);
    peers = new PeerFetcher(node, viewer.title().id());
    ticket = new Ticket(viewer.title().id(), (long) id << 32, reel.next(), reel.end(), peer);
  }

  void start() {
    if (peer) {
      Shelf.of(node).add(reel);
    }
    viewer.onEnd(
        () -> {
          if (viewer.received() < viewer.wanted()) {
            leave();
          } else {
            node.host().at(viewer.deadline(viewer.wanted()), this::leave);
          }
        });
    locate();
  }

  @Override
  public void answered(Response response, long sentAt) {
    Optional<Order> order = Order.of(response);
    if (response.status() == Response.OK && order.isPresent()) {
      follow(order.get(), response.body());
    } else if (response.status() == Order.NOTHING_YET) {
      poll();
    } else if (response.status() == Response.UNAVAILABLE && viewer.received() == 0) {
      viewer.fail(SegmentFetcher.REJECTED);
    } else {
      failed("HTTP status " + response.status());
    }
  }

  @Override
  public void failed(String reason) {
    disconnect();
    if (failuresInARow++ >= node.setting(PlayerKeys.RETRIES)) {
      viewer.fail(reason);
    } else if (!viewer.ended()) {
      viewer.retrying(reason);
      node.host().after(node.setting(PlayerKeys.RETRY_PAUSE).toNanos(), this::locate);
    }
  }

  private void locate() {
    if (!viewer.ended()) {
      locator.locate(node.cdn().title(ticket.title()), this::connect, this::failed);
    }
  }

  private void connect(int address) {
    if (viewer.ended()) {
      return;
    }
    viewer.located();
    reel.forgetEarly();
    edge = address;
    orders = 0;
    ticket = new Ticket(ticket.title(), ticket.session() + 1, reel.next(), reel.end(), peer);
    connection = node.host().connect(address, node.setting(PlayerKeys.PATIENCE).toNanos());
    for (int i = 0; i < POLLS; i++) {
      poll();
    }
  }

  private void poll() {
    if (connection != null) {
      connection.send(ticket.toRequest(), this);
    }
  }

  private void follow(Order order, Payload content) {
    orders++;
    viewer.servedBy(edge, Objects.requireNonNull(connection).handshakeNanos());
    if (order.peer() != 0) {
      peers.fetch(order.peer(), order.chunk(), sent -> fetched(order.chunk(), sent));
    } else if (reel.accept(order.chunk(), order.quality(), content)) {
      failuresInARow = 0;
      report();
    } else {
      failed("wrong content");
    }
    poll();
  }

  private void fetched(int chunk, Optional<Payload> sent) {
    if (sent.isPresent() && reel.accept(chunk, Quality.HIGH, sent.get())) {
      node.recorder().count(Ledger.FROM_PEERS, (double) sent.get().length());
    }
    report();
  }

  private void report() {
    if (peer && connection != null) {
      long deadline = viewer.deadline(viewer.received()) - node.clock().hostTime(0);
      Shelf.of(node)
          .tell(
              edge,
              new PeerStatus(
                  ticket.title(),
                  ticket.session(),
                  statuses++,
                  orders,
                  reel.next(),
                  deadline,
                  reel.early(),
                  peers.fetching()));
    }
  }

  private void leave() {
    disconnect();
    Shelf.of(node).remove(reel);
  }

  private void disconnect() {
    peers.close();
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }
}
