package io.edgebed.node.server;

import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import java.util.Map;

/** The HTTP methods that a read-only resource takes. */
public final class Reads {
  private Reads() {}

  /** Answers 405 unless the request is a GET or a HEAD, and says whether it did. */
  public static boolean refuseOthers(Exchange exchange) {
    String method = exchange.request().method();
    if (method.equals("GET") || method.equals("HEAD")) {
      return false;
    }
    exchange.respond(
        new Response(Response.METHOD_NOT_ALLOWED, Map.of("allow", "GET, HEAD"), Payload.EMPTY));
    return true;
  }
}
