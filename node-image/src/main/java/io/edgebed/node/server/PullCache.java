package io.edgebed.node.server;

import io.edgebed.node.Deployment;
import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Request;
import io.edgebed.schemes.cache.Cache;
import io.edgebed.schemes.cache.CachePolicy;
import io.edgebed.schemes.cache.Piece;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gets an edge what was not placed on it: from its cache, which has the storage that the placement
 * left free, or else from the origin. Requests for a piece that is on its way share one fetch.
 */
public final class PullCache {
  private record Waiter(Runnable ready, Consumer<String> failed) {}

  private final Node node;
  private final Cache cache;
  private final Map<Piece, List<Waiter>> fetching = new HashMap<>();
  private final Map<Site, Deque<HttpConnection>> idleByServer = new HashMap<>();
  private Function<Title, Site> upstream;

  private PullCache(Node node) {
    this.node = node;
    this.upstream = title -> node.cdn().origin();
    Deployment deployment = node.deployment();
    long placed =
        deployment.placement().titlesOn(node.site().id()).stream()
            .mapToLong(id -> node.cdn().title(id).bytes())
            .sum();
    this.cache =
        CachePolicy.KNOWN
            .get(deployment.scheme().cache())
            .newCache(
                Math.max(0, node.cdn().edgeStorage().bytes() - placed), deployment.settings());
  }

  public static PullCache of(Node node) {
    return node.part(PullCache.class, PullCache::new);
  }

  /** Fetches each title from a server of its own, in place of the origin. */
  public void pullFrom(Function<Title, Site> upstream) {
    this.upstream = upstream;
  }

  /** Obtains each of the player's segments that a range touches, one after another. */
  public void obtain(Title title, ByteRange range, Runnable ready, Consumer<String> failed) {
    for (long offset = range.offset(); offset < range.end(); ) {
      Piece piece = PlayerKeys.segmentAt(title, offset, node.deployment().settings());
      offset = piece.offset() + piece.length();
      if (!hit(piece)) {
        var rest = new ByteRange(offset, range.end() - offset);
        fetch(piece, new Waiter(() -> obtain(title, rest, ready, failed), failed));
        return;
      }
    }
    ready.run();
  }

  /** Obtains one piece, cut as the caller likes. On a hit, {@code ready} runs at once. */
  public void obtain(Piece piece, Runnable ready, Consumer<String> failed) {
    if (hit(piece)) {
      ready.run();
    } else {
      fetch(piece, new Waiter(ready, failed));
    }
  }

  private boolean hit(Piece piece) {
    boolean hit = cache.hit(piece);
    node.recorder().count(hit ? "cache_hit_bytes" : "cache_miss_bytes", (double) piece.length());
    return hit;
  }

  private void fetch(Piece piece, Waiter waiter) {
    List<Waiter> waiters = fetching.computeIfAbsent(piece, unused -> new ArrayList<>());
    waiters.add(waiter);
    if (waiters.size() > 1) {
      return;
    }
    Title title = node.cdn().title(piece.title());
    Site server = upstream.apply(title);
    Deque<HttpConnection> idle = idleByServer.computeIfAbsent(server, unused -> new ArrayDeque<>());
    HttpConnection connection =
        idle.isEmpty()
            ? node.host().connect(server.address(), node.setting(PlayerKeys.PATIENCE).toNanos())
            : idle.pop();
    Consumer<String> failed =
        reason -> {
          connection.close();
          // What broke this connection, such as a restart of the origin, broke the idle ones too.
          idle.forEach(HttpConnection::close);
          idle.clear();
          fetching.remove(piece);
          waiters.forEach(each -> each.failed.accept(reason));
        };
    connection.send(
        Request.get(ContentServer.pathOf(title), new ByteRange(piece.offset(), piece.length())),
        HttpConnection.Listener.of(
            response -> {
              if (response.body().length() != piece.length()
                  || !response.body().matches(title, piece.offset())) {
                failed.accept(
                    "the origin answered " + response.status() + " without the bytes asked for");
                return;
              }
              idle.push(connection);
              node.recorder().count("pulled_bytes", (double) piece.length());
              cache.offer(piece);
              fetching.remove(piece);
              waiters.forEach(each -> each.ready.run());
            },
            failed));
  }
}
