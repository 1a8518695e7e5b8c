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
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Serves {@code GET /titles/NAME}, with ranges, from the store or else through the cache. */
public final class ContentServer {
  /** The counter of content bytes that a server sent to viewers. */
  public static final String SERVED_BYTES = "served_bytes";

  /** The counter of content bytes that a server sent to anyone. */
  public static final String EGRESS_BYTES = "egress_bytes";

  /** The counter of content bytes sent to viewers, each times the hops of its planned route. */
  public static final String SERVED_BYTE_HOPS = "served_byte_hops";

  /** The same for content sent to other servers. */
  public static final String COPIED_BYTE_HOPS = "copied_byte_hops";

  /** The counter of viewers' connections that a server admitted. */
  public static final String STREAMS = "streams";

  /** The counter of the time for which those were open. */
  public static final String STREAM_SECONDS = "stream_seconds";

  /** The most streams that a server had at once. */
  public static final String PEAK_STREAMS = "peak_streams";

  /** The counter of requests that a server turned away because it was full. */
  public static final String REJECTIONS = "rejections";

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
  private final Map<Exchange.Caller, ViewerStream> streams = new LinkedHashMap<>();
  private final List<Runnable> loadListeners = new ArrayList<>();

  private Gate gate = (exchange, title, range, serve) -> serve.run();

  /** Sees each valid GET before it is served. */
  public interface Gate {
    /** Either answers the exchange, or runs {@code serve} now or later. */
    void pass(Exchange exchange, Title title, ByteRange range, Runnable serve);
  }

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
    node.onEnd(() -> streams.values().forEach(this::countStream));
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
    return streams.size();
  }

  /** Those connections, oldest first. */
  public Collection<ViewerStream> viewers() {
    return Collections.unmodifiableCollection(streams.values());
  }

  /** The stream of a connection that has been admitted. */
  public Optional<ViewerStream> streamOf(Exchange.Caller caller) {
    return Optional.ofNullable(streams.get(caller));
  }

  public boolean isFull() {
    return streams() >= streamLimit;
  }

  /** Whether a connection is a viewer's. A host that is no site of the CDN counts as one. */
  public boolean isViewer(Exchange.Caller caller) {
    return node.cdn().siteAt(caller.address()).map(site -> site.role() == Role.CLIENT).orElse(true);
  }

  /** Adds a gate behind those that are there. */
  public void addGate(Gate next) {
    Gate first = gate;
    gate =
        (exchange, title, range, serve) ->
            first.pass(exchange, title, range, () -> next.pass(exchange, title, range, serve));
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
    if (Reads.refuseOthers(exchange)) {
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
      gate.pass(exchange, title, range, () -> send(exchange, title, range, response));
    }
  }

  private void send(Exchange exchange, Title title, ByteRange range, Response response) {
    boolean toViewer = isViewer(exchange.caller());
    if (toViewer && !admit(exchange.caller(), title, range.end())) {
      node.recorder().count(REJECTIONS, 1);
      exchange.respond(Response.of(Response.UNAVAILABLE));
      return;
    }
    int hops =
        node.cdn()
            .siteAt(exchange.caller().address())
            .map(site -> node.cdn().distances().hops(node.site(), site))
            .orElse(0);
    Runnable sent =
        () -> {
          node.recorder().count(EGRESS_BYTES, (double) range.length());
          node.recorder().count(SERVED_BYTES, toViewer ? (double) range.length() : 0);
          node.recorder()
              .count(
                  toViewer ? SERVED_BYTE_HOPS : COPIED_BYTE_HOPS, (double) range.length() * hops);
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

  private boolean admit(Exchange.Caller caller, Title title, long position) {
    ViewerStream known = streams.get(caller);
    if (known != null) {
      known.advance(title, position);
      return true;
    }
    if (isFull()) {
      return false;
    }
    var stream = new ViewerStream(caller.address(), node.clock().elapsed(), title, position);
    streams.put(caller, stream);
    node.recorder().count(STREAMS, 1);
    node.recorder().peak(PEAK_STREAMS, streams());
    loadListeners.forEach(Runnable::run);
    caller.onClose(
        () -> {
          countStream(stream);
          streams.remove(caller);
          loadListeners.forEach(Runnable::run);
        });
    return true;
  }

  private void countStream(ViewerStream stream) {
    node.recorder().count(STREAM_SECONDS, node.recorder().measuredSecondsSince(stream.since()));
    // The peak may have been reached in the warm-up, and have lasted beyond it.
    node.recorder().peak(PEAK_STREAMS, streams());
  }
}
