package io.edgebed.node.dispatch;

import io.edgebed.node.Node;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.TitleTransfer;
import io.edgebed.node.server.ViewerStream;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Carries out orders on an edge without disturbing its viewers. It fetches one title at a time. A
 * title that is to go takes no new viewers, and is deleted when its last one has left.
 */
final class Stock {
  private final Node node;
  private final Site planner;
  private final ContentStore store;
  private final Map<Title, Site> toFetch = new LinkedHashMap<>();

  /** When the last viewer who was already on the way to each title will have come. */
  private final Map<Title, Long> draining = new LinkedHashMap<>();

  private boolean fetching;

  Stock(Node node, Site planner) {
    this.node = node;
    this.planner = planner;
    this.store = ContentStore.of(node);
    ContentServer.of(node).onLoadChange(this::proceed);
  }

  void receive(Exchange exchange) {
    if (exchange.caller().address() != planner.address()) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    Orders orders = Orders.of(exchange.request(), node.cdn());
    exchange.respond(Response.of(Response.OK));
    long grace = node.setting(StatusReporter.HEARTBEAT).toNanos();
    for (Title title : orders.drops()) {
      if (store.holds(title) && draining.putIfAbsent(title, node.host().now() + grace) == null) {
        StatusReporter.of(node).offer(title, false);
        node.host().after(grace, this::proceed);
      }
    }
    toFetch.clear();
    orders
        .fetches()
        .forEach(
            (title, source) -> {
              if (draining.remove(title) != null) {
                StatusReporter.of(node).offer(title, true);
              } else {
                toFetch.put(title, source);
              }
            });
    proceed();
  }

  private void proceed() {
    if (!draining.isEmpty()) {
      dropUnwatched();
    }
    if (!fetching && !toFetch.isEmpty()) {
      toFetch.keySet().removeIf(store::holds);
      toFetch.keySet().stream().filter(store::reserve).findFirst().ifPresent(this::fetch);
    }
  }

  private void dropUnwatched() {
    Set<Title> watched =
        ContentServer.of(node).viewers().stream()
            .map(ViewerStream::title)
            .collect(Collectors.toSet());
    for (Map.Entry<Title, Long> entry : List.copyOf(draining.entrySet())) {
      if (entry.getValue() <= node.host().now() && !watched.contains(entry.getKey())) {
        draining.remove(entry.getKey());
        store.drop(entry.getKey());
      }
    }
  }

  private void fetch(Title title) {
    fetching = true;
    TitleTransfer.start(
        node,
        title,
        Objects.requireNonNull(toFetch.remove(title)),
        whole -> {
          fetching = false;
          if (!whole) {
            // The planner will order it again, from a source that it then believes alive.
            store.drop(title);
          }
          proceed();
        });
  }
}
