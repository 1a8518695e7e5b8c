package io.edgebed.node.hybrid;

import io.edgebed.node.Delivery;
import io.edgebed.node.Deployment;
import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.settings.Key;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Live viewing in which viewers with a replica at their edge feed each other. */
public final class PeerAssisted implements Delivery {
  static final String NAME = "peer-assisted";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Viewers join a live stream; above an edge's threshold, peers share its high quality.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(LiveKeys.MARGIN, LiveKeys.UPLOADS, LiveKeys.PER_SEED);
  }

  @Override
  public void check(Deployment deployment) {
    new LiveTree().check(deployment);
  }

  @Override
  public Agent install(Node node, RequestRouting.Locator locator) {
    if (node.isServer()) {
      installAtServer(node);
    } else if (node.is(Role.CLIENT)) {
      Shelf.of(node);
    }
    return viewer -> new LiveViewing(node, locator, viewer).start();
  }

  private static void installAtServer(Node node) {
    List<Audience> audiences =
        LiveTree.Relays.of(node).byTitle().stream().map(Relay::audience).toList();
    int limit =
        node.deployment()
            .settings()
            .find(ContentServer.STREAM_LIMIT)
            .filter(given -> node.is(Role.EDGE))
            .orElse(Integer.MAX_VALUE);
    BooleanSupplier room = () -> audiences.stream().mapToInt(Audience::size).sum() < limit;
    Fields.route(
        node,
        Ticket.FOLDER,
        Ticket.FIELDS,
        (exchange, fields) -> {
          Ticket ticket = Ticket.of(fields, audiences.size());
          audiences.get(ticket.title()).polled(exchange, ticket, room);
        });
    node.host()
        .openPort(
            PeerStatus.PORT,
            (from, port, datagram) ->
                PeerStatus.of(datagram)
                    .filter(status -> status.title() >= 0 && status.title() < audiences.size())
                    .ifPresentOrElse(
                        status -> audiences.get(status.title()).hear(from, status),
                        () -> node.recorder().count("malformed_datagrams", 1)));
  }
}
