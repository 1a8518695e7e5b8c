package io.edgebed.node.host;

import java.util.Map;

/**
 * An HTTP request.
 *
 * @param target the path, with any query
 * @param headers by lower-case name; the host adds {@code host} and {@code content-length}
 */
public record Request(String method, String target, Map<String, String> headers, Payload body) {
  public static Request get(String target) {
    return new Request("GET", target, Map.of(), Payload.EMPTY);
  }

  public static Request get(String target, ByteRange range) {
    return new Request("GET", target, Map.of("range", range.asRequest()), Payload.EMPTY);
  }

  public static Request post(String target, Payload body) {
    return new Request("POST", target, Map.of(), body);
  }

  /** The target without its query. */
  public String path() {
    int query = target.indexOf('?');
    return query < 0 ? target : target.substring(0, query);
  }
}
