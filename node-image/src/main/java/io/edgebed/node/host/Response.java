package io.edgebed.node.host;

import java.util.Map;

/**
 * An HTTP response.
 *
 * @param headers by lower-case name; the host adds {@code content-length}
 */
public record Response(int status, Map<String, String> headers, Payload body) {
  public static final int OK = 200;
  public static final int PARTIAL_CONTENT = 206;
  public static final int FOUND = 302;
  public static final int TEMPORARY_REDIRECT = 307;
  public static final int BAD_REQUEST = 400;
  public static final int NOT_FOUND = 404;
  public static final int METHOD_NOT_ALLOWED = 405;
  public static final int RANGE_NOT_SATISFIABLE = 416;
  public static final int BAD_GATEWAY = 502;
  public static final int UNAVAILABLE = 503;

  public static Response of(int status) {
    return new Response(status, Map.of(), Payload.EMPTY);
  }

  public static Response ok(Payload body) {
    return new Response(OK, Map.of(), body);
  }

  /** Sends the caller to another host. */
  public static Response redirect(int address, String target) {
    return new Response(
        TEMPORARY_REDIRECT,
        Map.of("location", "http://" + Addresses.format(address) + target),
        Payload.EMPTY);
  }
}
