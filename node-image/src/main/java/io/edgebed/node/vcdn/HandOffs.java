package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ViewerStream;
import io.edgebed.schemes.cdn.Title;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Sends viewers on to other proxies. The paper leaves hand-off open. Here the answer to a viewer's
 * next range request is a redirect, and it asks the new proxy for the same range, so no byte is
 * lost or sent twice. A new viewer whom this proxy cannot take is sent on too, and never rejected.
 */
final class HandOffs implements ContentServer.Gate {
  /** Marks a viewer who has been turned away once. The next time it goes to the origin. */
  private static final String TURNED_AWAY = "?again";

  private final Node node;
  private final Presence presence;
  private final Activity activity;
  private final ContentServer server;
  private final Map<ViewerStream, Integer> targets = new HashMap<>();

  HandOffs(Node node, Activity activity) {
    this.node = node;
    this.presence = Presence.of(node);
    this.activity = activity;
    this.server = ContentServer.of(node);
  }

  /** Has viewers go to a proxy at their next request. */
  void send(Collection<ViewerStream> viewers, int proxy) {
    targets.keySet().retainAll(Set.copyOf(server.viewers()));
    viewers.forEach(viewer -> targets.put(viewer, proxy));
  }

  boolean isLeaving(ViewerStream viewer) {
    return targets.containsKey(viewer);
  }

  @Override
  public void pass(Exchange exchange, Title title, ByteRange range, Runnable serve) {
    if (!server.isViewer(exchange.caller())) {
      activity.useFor(0);
      serve.run();
      return;
    }
    ViewerStream stream = server.streamOf(exchange.caller()).orElse(null);
    Integer target = targets.remove(stream);
    if (target != null && presence.table().has(target)) {
      node.recorder().count(MovingReplicas.HAND_OFFS, 1);
      exchange.respond(
          Response.redirect(node.cdn().site(target).address(), ContentServer.pathOf(title)));
    } else if (stream == null ? presence.offers(title) && !server.isFull() : presence.has(title)) {
      serve.run();
    } else {
      node.recorder().count(stream == null ? "turned_away" : MovingReplicas.HAND_OFFS, 1);
      int next =
          exchange.request().target().endsWith(TURNED_AWAY)
              ? node.cdn().origin().id()
              : presence
                  .table()
                  .best(
                      title,
                      UrnMapper.regionOf(exchange, node),
                      proxy -> proxy != node.site().id());
      exchange.respond(
          Response.redirect(
              node.cdn().site(next).address(), ContentServer.pathOf(title) + TURNED_AWAY));
    }
  }
}
