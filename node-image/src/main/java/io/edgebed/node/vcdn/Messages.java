package io.edgebed.node.vcdn;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.vcdn.ProxyState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the central database and its members send each other, as JSON over HTTP. */
final class Messages {
  static final String DATABASE = "database";
  static final String UPDATES = "updates";

  private static final ObjectMapper JSON = new ObjectMapper();

  /** What the TV guide says of a title. */
  record Listing(String name, double seconds, long bytes, String description) {
    static Listing of(Title title, String description) {
      return new Listing(
          title.name(), title.nanosOf(title.bytes()) / 1e9, title.bytes(), description);
    }
  }

  /**
   * From a member, at each change and heartbeat. It holds all that the database needs of the
   * sender, so a database that restarts is soon whole again.
   *
   * @param life differs after the sender has restarted, and lost its copy of the tables
   * @param state null from a mapper, and from a proxy that is leaving
   * @param recorded the titles that the sender has recorded from the live feed
   */
  record Report(long life, @Nullable ProxyState state, List<Listing> recorded) {}

  /** From the database: what has changed. */
  record Update(List<ProxyState> proxies, List<Integer> gone, List<Listing> listings) {}

  private Messages() {}

  static Payload write(Object message) {
    try {
      return Payload.of(JSON.writeValueAsBytes(message));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The message in a request. One that is malformed is answered with 400, and gives nothing. */
  static <T> Optional<T> read(Exchange exchange, Class<T> type) {
    try {
      return Optional.of(JSON.readValue(exchange.request().body().toBytes(), type));
    } catch (IOException malformed) {
      exchange.respond(Response.of(Response.BAD_REQUEST));
      return Optional.empty();
    }
  }
}
