package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an edge in the tree. When its parent dies or falls silent it tries the planned ancestors in
 * turn, which can never form a cycle, and it moves back down once a nearer one answers again.
 */
final class Attachment {
  private final Node node;
  private final Relay relay;
  private final List<Integer> ancestors;
  private final long timeout;
  private int level;
  private @Nullable TreeLink link;
  private Exchange.@Nullable Caller feed;
  private long token;
  private long heardAt;
  private long probedAt;
  private int probes;

  Attachment(Node node, Relay relay) {
    this.node = node;
    this.relay = relay;
    ancestors = node.deployment().tree().ancestors(node.site().id());
    timeout = node.setting(LiveKeys.TIMEOUT).toNanos();
  }

  Site parent() {
    return node.cdn().site(ancestors.get(level));
  }

  /** Whether a parent has taken this edge on. */
  boolean established() {
    return feed != null;
  }

  /** Attaches to the planned parent, unless that is done, and starts the wait for it afresh. */
  void start() {
    heardAt = node.host().now();
    if (link == null) {
      attach(0);
    }
  }

  /** Notes a message, and says whether it is the parent's. */
  boolean hears(Exchange.Caller from, TreeMessage message) {
    if (link == null || !link.matches(from, message)) {
      return false;
    }
    heardAt = node.host().now();
    if (feed == null) {
      feed = from;
      long current = token;
      from.onClose(
          () -> {
            if (token == current && link != null) {
              lost("it closed the connection");
            }
          });
      if (node.clock().playing()) {
        node.recorder().count(Ledger.REATTACHMENTS, 1);
        node.recorder().event("attached", parent().name(), level);
      }
    }
    return true;
  }

  void report(long round, Payload body) {
    if (link != null) {
      link.send(TreeMessage.Kind.REPORT, round, body);
    }
  }

  /** To be called several times in each timeout. */
  void watch() {
    long now = node.host().now();
    if (link == null) {
      attach(0);
    } else if (now - heardAt > timeout) {
      lost("it fell silent");
    } else if (level > 0 && established() && now - probedAt >= timeout) {
      probedAt = now;
      probe(probes++ % level);
    }
  }

  private void attach(int newLevel) {
    detach();
    level = newLevel;
    heardAt = node.host().now();
    token = Math.max(token + 1, node.clock().elapsed());
    link = new TreeLink(node, parent(), relay.title().id(), token, this::lost);
    link.send(
        TreeMessage.Kind.ATTACH,
        relay.firstChunkWanted(),
        Payload.of(new byte[relay.wantsHigh() ? 1 : 0]));
  }

  private void detach() {
    if (link != null) {
      link.close();
    }
    link = null;
    feed = null;
  }

  private void lost(String reason) {
    detach();
    if (!node.clock().playing()) {
      relay.cannotPrepare(node.site().name() + " lost " + parent().name() + ": " + reason);
    } else if (level + 1 < ancestors.size()) {
      attach(level + 1);
    }
  }

  private void probe(int nearer) {
    HttpConnection connection =
        node.host().connect(node.cdn().site(ancestors.get(nearer)).address(), timeout);
    connection.send(
        new TreeMessage(relay.title().id(), 0, TreeMessage.Kind.PROBE, 0, Payload.EMPTY)
            .toRequest(),
        HttpConnection.Listener.of(
            response -> {
              connection.close();
              if (response.status() == Response.OK && nearer < level) {
                attach(nearer);
              }
            },
            reason -> connection.close()));
  }
}
