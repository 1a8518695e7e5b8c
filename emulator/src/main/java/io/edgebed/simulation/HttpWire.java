package io.edgebed.simulation;

import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How long HTTP/1.1 messages are on the wire (RFC 9112), and what their receivers see. */
final class HttpWire {
  private static final String LENGTH = "content-length";
  private static final String HOST = "host";
  private static final int LINE_END = 2;

  private HttpWire() {}

  static long bytesOf(Request request, int hostLength) {
    return request.method().length()
        + "  HTTP/1.1".length()
        + request.target().length()
        + LINE_END
        + fieldBytes(HOST, hostLength)
        + headerBytes(request.headers(), request.body().length())
        + request.body().length();
  }

  static long bytesOf(Response response, boolean withBody) {
    return "HTTP/1.1 200 ".length()
        + reason(response.status()).length()
        + LINE_END
        + headerBytes(response.headers(), response.body().length())
        + (withBody ? response.body().length() : 0);
  }

  static Request asReceived(Request request, int server) {
    var headers = new Framed(request.headers(), request.body().length(), OptionalInt.of(server));
    return new Request(request.method(), request.target(), headers, request.body());
  }

  static Response asReceived(Response response, boolean withBody) {
    return new Response(
        response.status(),
        new Framed(response.headers(), response.body().length(), OptionalInt.empty()),
        withBody ? response.body() : Payload.EMPTY);
  }

  private static int headerBytes(Map<String, String> headers, long bodyLength) {
    int digits = 1;
    for (long rest = bodyLength; rest >= 10; rest /= 10) {
      digits++;
    }
    int bytes = fieldBytes(LENGTH, digits) + LINE_END;
    for (Map.Entry<String, String> field : headers.entrySet()) {
      bytes += fieldBytes(field.getKey(), field.getValue().length());
    }
    return bytes;
  }

  private static int fieldBytes(String name, int valueLength) {
    return name.length() + ": ".length() + valueLength + LINE_END;
  }

  private static String reason(int status) {
    return switch (status) {
      case Response.PARTIAL_CONTENT -> "Partial Content";
      case Response.FOUND -> "Found";
      case Response.TEMPORARY_REDIRECT -> "Temporary Redirect";
      case Response.BAD_REQUEST -> "Bad Request";
      case Response.NOT_FOUND -> "Not Found";
      case Response.METHOD_NOT_ALLOWED -> "Method Not Allowed";
      case Response.RANGE_NOT_SATISFIABLE -> "Requested Range Not Satisfiable";
      case Response.BAD_GATEWAY -> "Bad Gateway";
      case Response.UNAVAILABLE -> "Service Unavailable";
      default -> "OK";
    };
  }

  /** A node's headers with those that its host adds, which are spelled out only if asked for. */
  private static final class Framed extends AbstractMap<String, String> {
    private final Map<String, String> given;
    private final long bodyLength;
    private final OptionalInt server;

    Framed(Map<String, String> given, long bodyLength, OptionalInt server) {
      this.given = given;
      this.bodyLength = bodyLength;
      this.server = server;
    }

    @Override
    public @Nullable String get(Object name) {
      return LENGTH.equals(name) || HOST.equals(name) ? super.get(name) : given.get(name);
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
      Map<String, String> all = new TreeMap<>(given);
      all.put(LENGTH, Long.toString(bodyLength));
      server.ifPresent(address -> all.put(HOST, Addresses.format(address)));
      return Collections.unmodifiableMap(all).entrySet();
    }
  }
}
