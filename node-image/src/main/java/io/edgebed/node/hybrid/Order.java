package io.edgebed.node.hybrid;

import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import java.util.Map;
import java.util.Optional;

/**
 * The edge's answer to a viewer's poll: a chunk, or the address of a peer that has it.
 *
 * @param peer 0 if the content comes with the order
 */
record Order(int chunk, Quality quality, int peer) {
  /** The answer that only says that the edge lives. */
  static final int NOTHING_YET = 202;

  /** The answer once the edge has given the session up, or lacks a chunk for good. */
  static final int GONE = 410;

  static Optional<Order> of(Response response) {
    Map<String, String> headers = response.headers();
    try {
      return Optional.of(
          new Order(
              Integer.parseInt(headers.getOrDefault("chunk", "")),
              Quality.valueOf(headers.getOrDefault("quality", "")),
              Integer.parseInt(headers.getOrDefault("peer", ""))));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  Response toResponse(Broadcast broadcast) {
    return new Response(
        Response.OK,
        Map.of("chunk", "" + chunk, "quality", quality.name(), "peer", "" + peer),
        peer == 0 ? broadcast.content(quality, chunk) : Payload.EMPTY);
  }
}
