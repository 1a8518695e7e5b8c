package io.edgebed.node.host;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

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

  /**
   * The first value of that name in the query, decoded as a browser encodes a form.
   *
   * @throws IllegalArgumentException if it has a malformed escape
   */
  public Optional<String> parameter(String name) {
    return Arrays.stream(target.substring(path().length()).split("^\\?|&"))
        .filter(pair -> pair.startsWith(name + "="))
        .findFirst()
        .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8));
  }
}
