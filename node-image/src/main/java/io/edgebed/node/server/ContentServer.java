package io.edgebed.node.server;

import io.edgebed.node.Node;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Serves {@code GET /titles/NAME}, with ranges, from the store or else through the cache. */
public final class ContentServer {
  /** The counter of content bytes that a server sent to viewers. */
  public static final String SERVED_BYTES = "served_bytes";

  /** The counter of content bytes that a server sent to anyone. */
  public static final String EGRESS_BYTES = "egress_bytes";

  public static final Key<Integer> STREAM_LIMIT =
      Key.optional(
          "sites.stream_limit",
          ValueType.count(1, 1_000_000),
          "How many viewers an edge serves at once; it rejects more. Unlimited if absent.");

  private static final String FOLDER = "titles";
  private static final String PREFIX = "/" + FOLDER + "/";

  private final Node node;
  private final ContentStore store;
  private final int streamLimit;
  private final Map<Exchange.Caller, Long> streamStarts = new LinkedHashMap<>();
  private final List<Runnable> loadListeners = new ArrayList<>();

  private ContentServer(Node node) {
    this.node = node;
    this.store = ContentStore.of(node);
    this.streamLimit =
        node.deployment()
            .settings()
            .find(STREAM_LIMIT)
            .filter(limit -> node.is(Role.EDGE))
            .orElse(Integer.MAX_VALUE);
    node.route(FOLDER, this::serve);
    node.onEnd(() -> streamStarts.values().forEach(this::countStream));
  }

  public static ContentServer of(Node node) {
    return node.part(ContentServer.class, ContentServer::new);
  }

  public static String pathOf(Title title) {
    return PREFIX + title.name();
  }

  /** The title that a path names, if any. */
  public static Optional<Title> titleAt(Cdn cdn, String path) {
    return path.startsWith(PREFIX)
        ? cdn.titleNamed(path.substring(PREFIX.length()))
        : Optional.empty();
  }

  /** The viewers' connections that are open and have asked for content. */
  public int streams() {
    return streamStarts.size();
  }

  public void onLoadChange(Runnable listener) {
    loadListeners.add(listener);
  }

  private void serve(Exchange exchange) {
    Request request = exchange.request();
    Title title = titleAt(node.cdn(), request.path()).orElse(null);
    if (title == null) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    if (!request.method().equals("GET") && !request.method().equals("HEAD")) {
      exchange.respond(
          new Response(Response.METHOD_NOT_ALLOWED, Map.of("allow", "GET, HEAD"), Payload.EMPTY));
      return;
    }
    Optional<ByteRange> part = ByteRange.requested(request.headers().get("range"), title.bytes());
    ByteRange range = part.orElseGet(() -> new ByteRange(0, title.bytes()));
    if (range.length() == 0) {
      exchange.respond(
          new Response(
              Response.RANGE_NOT_SATISFIABLE,
              Map.of("content-range", "bytes */" + title.bytes()),
              Payload.EMPTY));
      return;
    }
    Payload body = Payload.of(title, range.offset(), range.length());
    Response response =
        part.isPresent()
            ? new Response(
                Response.PARTIAL_CONTENT,
                Map.of("content-range", range.asPartOf(title.bytes())),
                body)
            : new Response(Response.OK, Map.of("accept-ranges", "bytes"), body);
    if (request.method().equals("HEAD")) {
      exchange.respond(response);
    } else {
      send(exchange, title, range, response);
    }
  }

  private void send(Exchange exchange, Title title, ByteRange range, Response response) {
    boolean toViewer =
        node.cdn()
            .siteAt(exchange.caller().address())
            .map(site -> site.role() == Role.CLIENT)
            .orElse(true);
    if (toViewer && !admit(exchange.caller())) {
      node.recorder().count("rejections", 1);
      exchange.respond(Response.of(Response.UNAVAILABLE));
      return;
    }
    Runnable sent =
        () -> {
          node.recorder().count(EGRESS_BYTES, (double) range.length());
          node.recorder().count(SERVED_BYTES, toViewer ? (double) range.length() : 0);
        };
    if (store.has(title, range.offset(), range.length())) {
      exchange.respond(response, sent);
    } else {
      PullCache.of(node)
          .obtain(
              title,
              range,
              () -> exchange.respond(response, sent),
              reason -> exchange.respond(Response.of(Response.BAD_GATEWAY)));
    }
  }

  private boolean admit(Exchange.Caller caller) {
    if (streamStarts.containsKey(caller)) {
      return true;
    }
    if (streams() >= streamLimit) {
      return false;
    }
    streamStarts.put(caller, node.clock().elapsed());
    node.recorder().count("streams", 1);
    node.recorder().peak("peak_streams", streams());
    loadListeners.forEach(Runnable::run);
    caller.onClose(
        () -> {
          countStream(Objects.requireNonNull(streamStarts.remove(caller)));
          loadListeners.forEach(Runnable::run);
        });
    return true;
  }

  private void countStream(long since) {
    node.recorder().count("stream_seconds", node.recorder().measuredSecondsSince(since));
  }
}
