package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.cdn.Site;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;

/** The edges that a server feeds, by site id. */
final class Children {
  private static final class Child {
    final TreeLink link;
    final long firstChunk;
    boolean wantsHigh;

    Child(TreeLink link, long firstChunk, boolean wantsHigh) {
      this.link = link;
      this.firstChunk = firstChunk;
      this.wantsHigh = wantsHigh;
    }
  }

  private final Node node;
  private final Broadcast broadcast;
  private final IntConsumer gone;
  private final long timeout;
  private final SortedMap<Integer, Child> children = new TreeMap<>();

  Children(Node node, Broadcast broadcast, IntConsumer gone) {
    this.node = node;
    this.broadcast = broadcast;
    this.gone = gone;
    timeout = node.setting(LiveKeys.TIMEOUT).toNanos();
  }

  Set<Integer> ids() {
    return new TreeSet<>(children.keySet());
  }

  /** Takes on an edge that asked to attach, and sends it the stored chunks that it lacks. */
  void adopt(Site edge, TreeMessage request, ChunkStore store) {
    drop(edge.id());
    var link =
        new TreeLink(node, edge, request.title(), request.token(), reason -> drop(edge.id()));
    var child = new Child(link, request.number(), request.body().length() > 0);
    children.put(edge.id(), child);
    link.send(TreeMessage.Kind.PULSE, 0, Payload.EMPTY);
    for (int chunk = Fields.index(request.number(), broadcast.chunks() + 1);
        chunk < store.end();
        chunk++) {
      if (store.has(Quality.BASE, chunk)) {
        send(child, chunk, store.has(Quality.HIGH, chunk));
      }
    }
  }

  /** The child that a message is from, unless it has been dropped since. */
  Optional<Site> sender(Exchange.Caller from, TreeMessage message) {
    return node.cdn()
        .siteAt(from.address())
        .map(site -> children.get(site.id()))
        .filter(child -> child.link.matches(from, message))
        .map(child -> child.link.neighbour());
  }

  void forward(int chunk, boolean withHigh) {
    for (Child child : children.values()) {
      if (chunk >= child.firstChunk) {
        send(child, chunk, withHigh);
      }
    }
  }

  void tell(int id, TreeMessage.Kind kind, long number, Payload body) {
    Objects.requireNonNull(children.get(id)).link.send(kind, number, body);
  }

  void setWantsHigh(int id, boolean wantsHigh) {
    Objects.requireNonNull(children.get(id)).wantsHigh = wantsHigh;
  }

  boolean anyWantsHigh() {
    return children.values().stream().anyMatch(child -> child.wantsHigh);
  }

  /** To be called several times in each timeout. */
  void watch() {
    for (Child child : List.copyOf(children.values())) {
      if (child.link.stuckNanos() > timeout) {
        drop(child.link.neighbour().id());
      } else if (child.link.idleNanos() > timeout / 3) {
        child.link.send(TreeMessage.Kind.PULSE, 0, Payload.EMPTY);
      }
    }
  }

  private void send(Child child, int chunk, boolean withHigh) {
    Payload body = broadcast.content(Quality.BASE, chunk);
    if (withHigh && child.wantsHigh) {
      body = body.followedBy(broadcast.content(Quality.HIGH, chunk));
    }
    child.link.send(TreeMessage.Kind.CHUNK, chunk, body);
    node.recorder().count(ContentServer.EGRESS_BYTES, (double) body.length());
  }

  private void drop(int id) {
    Child child = children.remove(id);
    if (child != null) {
      child.link.close();
      gone.accept(id);
    }
  }
}
