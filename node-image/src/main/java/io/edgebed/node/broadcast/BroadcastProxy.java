package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Title;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A server's side of broadcasting. {@code POST /broadcast/NAME} books airings, and {@code GET} with
 * a range repairs what a viewer missed.
 */
final class BroadcastProxy {
  private static final String FOLDER = "broadcast";

  private final Node node;
  private final DatagramPort port;
  private final Map<Programme, Transmitter> transmitters = new HashMap<>();

  private BroadcastProxy(Node node) {
    this.node = node;
    this.port = node.host().openPort(0, (from, fromPort, datagram) -> {});
  }

  static void start(Node node) {
    node.route(FOLDER, new BroadcastProxy(node)::serve);
  }

  static String pathOf(Title title) {
    return "/" + FOLDER + "/" + title.name();
  }

  private void serve(Exchange exchange) {
    Programme programme = Lineup.of(node).at(exchange.request().path()).orElse(null);
    if (programme == null) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    Transmitter transmitter =
        transmitters.computeIfAbsent(programme, p -> new Transmitter(node, p, port));
    switch (exchange.request().method()) {
      case "POST" -> book(exchange, programme, transmitter);
      case "GET" -> repair(exchange, programme, transmitter);
      default ->
          exchange.respond(
              new Response(
                  Response.METHOD_NOT_ALLOWED, Map.of("allow", "GET, POST"), Payload.EMPTY));
    }
  }

  private void book(Exchange exchange, Programme programme, Transmitter transmitter) {
    Optional<Tuning> tuning = Tuning.parse(exchange.request().body(), programme.segments());
    if (tuning.isEmpty()) {
      exchange.respond(Response.of(Response.BAD_REQUEST));
      return;
    }
    Runnable cancel =
        transmitter.book(
            tuning.get(),
            answer ->
                exchange.respond(
                    answer
                        .map(a -> Response.ok(a.toBody()))
                        .orElse(Response.of(Response.BAD_GATEWAY))));
    exchange.caller().onClose(cancel);
  }

  private void repair(Exchange exchange, Programme programme, Transmitter transmitter) {
    Title title = programme.title();
    ByteRange range =
        ByteRange.requested(exchange.request().headers().get("range"), title.bytes()).orElse(null);
    if (range == null || range.length() == 0) {
      exchange.respond(Response.of(Response.BAD_REQUEST));
      return;
    }
    transmitter.obtain(
        programme.chunkAt(range.offset()),
        programme.chunkAt(range.end() - 1) + 1,
        () ->
            exchange.respond(
                new Response(
                    Response.PARTIAL_CONTENT,
                    Map.of("content-range", range.asPartOf(title.bytes())),
                    Payload.of(title, range.offset(), range.length())),
                () -> transmitter.countSent(range.length(), "repair_sent_bytes")),
        reason -> exchange.respond(Response.of(Response.BAD_GATEWAY)));
  }
}
