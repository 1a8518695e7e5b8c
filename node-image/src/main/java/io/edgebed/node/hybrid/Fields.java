package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Paths of the form {@code /folder/1/2/3}, in which this package's requests name things. */
final class Fields {
  private Fields() {}

  static String path(String folder, long... fields) {
    var path = new StringBuilder("/").append(folder);
    for (long field : fields) {
      path.append('/').append(field);
    }
    return path.toString();
  }

  /**
   * Serves a folder whose paths have so many fields. A service rejects a request by throwing {@link
   * IllegalArgumentException} before it has answered.
   */
  static void route(Node node, String folder, int count, BiConsumer<Exchange, long[]> service) {
    node.route(
        folder,
        exchange -> {
          try {
            service.accept(exchange, parse(exchange.request().path(), count));
          } catch (IllegalArgumentException | BufferUnderflowException e) {
            node.recorder().count("malformed_requests", 1);
            exchange.respond(Response.of(Response.BAD_REQUEST));
          }
        });
  }

  /** A field as an index among so many things. */
  static int index(long field, int count) {
    if (field < 0 || field >= count) {
      throw new IllegalArgumentException(field + " is not below " + count);
    }
    return (int) field;
  }

  private static long[] parse(String path, int count) {
    String[] parts = path.split("/", -1);
    if (parts.length != count + 2) {
      throw new IllegalArgumentException(path + " does not have " + count + " fields");
    }
    long[] fields = new long[count];
    Arrays.setAll(fields, i -> Long.parseLong(parts[i + 2]));
    return fields;
  }
}
