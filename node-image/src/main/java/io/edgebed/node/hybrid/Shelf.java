package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import java.util.LinkedHashSet;
import java.util.Set;

/** What a client host offers to other peers: the checked chunks of the viewers who are there. */
final class Shelf {
  private static final String FOLDER = "chunks";

  private final Set<Reel> reels = new LinkedHashSet<>();
  private final DatagramPort port;

  private Shelf(Node node) {
    port = node.host().openPort(0, (from, fromPort, datagram) -> {});
    Fields.route(node, FOLDER, 2, this::serve);
  }

  static Shelf of(Node node) {
    return node.part(Shelf.class, Shelf::new);
  }

  static Request requestFor(int title, int chunk) {
    return Request.get(Fields.path(FOLDER, title, chunk));
  }

  void add(Reel reel) {
    reels.add(reel);
  }

  void remove(Reel reel) {
    reels.remove(reel);
  }

  void tell(int edge, PeerStatus status) {
    port.send(edge, PeerStatus.PORT, status.toDatagram());
  }

  private void serve(Exchange exchange, long[] fields) {
    int chunk = Fields.index(fields[1], Integer.MAX_VALUE);
    for (Reel reel : reels) {
      if (reel.broadcast().title().id() == fields[0] && reel.holdsHigh(chunk)) {
        exchange.respond(Response.ok(reel.broadcast().content(Quality.HIGH, chunk)));
        return;
      }
    }
    exchange.respond(Response.of(Response.NOT_FOUND));
  }
}
