package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.push.TreePush;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.placement.PlacementPolicy;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One server's part in one live stream: takes each chunk in, keeps it, and passes it on. */
final class Relay {
  /** How far back a restarted edge fetches, beyond the viewers' delay, for those who stalled. */
  private static final long HISTORY_NANOS = 10_000_000_000L;

  private final Node node;
  private final Broadcast broadcast;
  private final Economy economy;
  private final ChunkStore store;
  private final Children children;
  private final Attachment attachment;
  private final Rounds rounds;
  private final Audience audience;
  private final PlacementPolicy policy;
  private final int oldestWanted;
  private Node.@Nullable Preparation preparation;

  Relay(Node node, Title title) {
    this.node = node;
    broadcast = new Broadcast(node.deployment(), title);
    economy = new Economy(node.deployment());
    policy = PlacementPolicy.KNOWN.get(node.deployment().scheme().placement());
    oldestWanted = Math.max(0, broadcast.startAt(node.clock().elapsed() - HISTORY_NANOS));
    store = new ChunkStore(node, broadcast, economy.contract(title));
    rounds = new Rounds(node, this, policy);
    children = new Children(node, broadcast, rounds::childGone);
    attachment = new Attachment(node, this);
    audience =
        new Audience(
            node,
            broadcast,
            store,
            node.is(Role.EDGE) ? economy.terms(node.site()).threshold() : Double.POSITIVE_INFINITY);
    if (node.is(Role.ORIGIN)) {
      publish();
      node.onPlay(this::playAtOrigin);
    } else {
      store.setReplica(isPlannedOn(node.site().id()));
      node.onPrepare(this::prepare);
      node.onPlay(this::playAtEdge);
      node.onEnd(this::countMissedChunks);
    }
  }

  Title title() {
    return broadcast.title();
  }

  ChunkStore store() {
    return store;
  }

  Children children() {
    return children;
  }

  Attachment attachment() {
    return attachment;
  }

  Audience audience() {
    return audience;
  }

  int firstChunkWanted() {
    return Math.max(oldestWanted, store.end());
  }

  boolean wantsHigh() {
    return store.replica()
        || children.anyWantsHigh()
        || node.deployment().tree().subtree(node.site().id()).stream().anyMatch(this::isPlannedOn);
  }

  void cannotPrepare(String reason) {
    if (preparation != null) {
      preparation.failed(reason);
      preparation = null;
    }
  }

  /** Acts on a message, and says whether its sender had the right to send it. */
  boolean receive(Exchange.Caller from, TreeMessage message) {
    return switch (message.kind()) {
      case PROBE -> node.is(Role.ORIGIN) || attachment.established();
      case ATTACH -> {
        Optional<Site> edge = node.cdn().siteAt(from.address()).filter(this::isDescendant);
        edge.ifPresent(child -> children.adopt(child, message, store));
        yield edge.isPresent();
      }
      case REPORT -> {
        Optional<Site> child = children.sender(from, message);
        child.ifPresent(edge -> rounds.reported(edge.id(), message.number(), bytesOf(message)));
        yield child.isPresent();
      }
      case CHUNK, SURVEY, DECISION, PULSE -> {
        boolean fromParent = attachment.hears(from, message);
        if (fromParent) {
          obey(message);
        }
        yield fromParent;
      }
    };
  }

  private void obey(TreeMessage message) {
    switch (message.kind()) {
      case CHUNK -> take(Fields.index(message.number(), broadcast.chunks()), message.body());
      case SURVEY -> rounds.surveyed(standing(message.number()), bytesOf(message));
      case DECISION -> rounds.decided(message.number(), bytesOf(message));
      default -> {}
    }
  }

  private void take(int chunk, Payload body) {
    long cut = Math.min(body.length(), broadcast.chunkBytes(Quality.BASE));
    boolean withHigh = body.length() > cut;
    if (!broadcast.verifies(Quality.BASE, chunk, body.slice(0, cut))
        || (withHigh
            && !broadcast.verifies(Quality.HIGH, chunk, body.slice(cut, body.length() - cut)))) {
      node.recorder().count("wrong_content", 1);
      throw new IllegalArgumentException("not chunk " + chunk);
    }
    double price = economy.linkPrice(attachment.parent(), node.site());
    node.recorder().count(Ledger.PRICED_MEGABITS, body.length() * 8e-6 * price);
    if (node.clock().playing() && broadcast.publishedAt(chunk) > 0) {
      node.recorder()
          .peak(
              Ledger.STREAM_DELAY_MS,
              (node.clock().elapsed() - broadcast.publishedAt(chunk)) / 1e6);
    }
    keep(chunk, withHigh);
    if (preparation != null && store.end() >= broadcast.publishedBy(0)) {
      preparation.done();
      preparation = null;
    }
  }

  private void keep(int chunk, boolean withHigh) {
    store.add(chunk, withHigh);
    children.forward(chunk, withHigh);
    audience.serve();
  }

  private void publish() {
    for (int chunk = firstChunkWanted();
        chunk < broadcast.publishedBy(node.clock().elapsed());
        chunk++) {
      keep(chunk, true);
    }
  }

  private void keepPublishing() {
    publish();
    if (store.end() < broadcast.chunks()) {
      node.host()
          .at(node.clock().hostTime(broadcast.publishedAt(store.end())), this::keepPublishing);
    }
  }

  private void prepare(Node.Preparation started) {
    preparation = started;
    attachment.start();
    node.host()
        .after(
            node.setting(TreePush.TIMEOUT).toNanos(),
            () ->
                cannotPrepare(
                    "the stream did not reach "
                        + node.site().name()
                        + " in time. Raise distribution.timeout, or make the links faster."));
  }

  private void playAtOrigin() {
    keepPublishing();
    node.every(watchPeriod(), children::watch);
    if (Rounds.areHeldFor(policy)) {
      node.every(
          node.setting(LiveKeys.ROUND).toNanos(),
          () -> {
            if (node.clock().elapsed() < broadcast.onAirNanos()) {
              rounds.begin();
            }
          });
    }
  }

  private void playAtEdge() {
    attachment.start();
    node.every(
        watchPeriod(),
        () -> {
          attachment.watch();
          children.watch();
        });
    // Just before the last chunk, with which viewers start to leave.
    long closing = broadcast.publishedAt(broadcast.chunks() - 1) - broadcast.chunkNanos() / 2;
    if (closing > node.clock().elapsed()) {
      node.host()
          .at(
              node.clock().hostTime(closing),
              () ->
                  node.recorder()
                      .event(Ledger.CLOSING, standing(0).toString(), store.replica() ? 1 : 0));
    }
  }

  private void countMissedChunks() {
    int due = Math.max(0, broadcast.startAt(node.clock().elapsed()));
    node.recorder().count(Ledger.CHUNKS_MISSED, store.missing(oldestWanted, due));
  }

  private Standing standing(long round) {
    return new Standing(
        title().id(),
        round,
        attachment.parent().id(),
        audience.size() - audience.peers(),
        audience.peers());
  }

  private boolean isPlannedOn(int server) {
    return !Rounds.areHeldFor(policy) && node.deployment().placement().holds(server, title().id());
  }

  private boolean isDescendant(Site site) {
    return site.role() == Role.EDGE
        && node.deployment().tree().ancestors(site.id()).contains(node.site().id());
  }

  private long watchPeriod() {
    return node.setting(LiveKeys.TIMEOUT).toNanos() / 4;
  }

  private static ByteBuffer bytesOf(TreeMessage message) {
    return ByteBuffer.wrap(message.body().toBytes());
  }
}
