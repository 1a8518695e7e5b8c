package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One viewer's connection, at the edge: the viewer polls, and each answer is an {@link Order}. */
final class Session {
  private final Node node;
  private final Broadcast broadcast;
  private final Ticket ticket;
  private final int address;
  private final long phase;
  private final Deque<Order> unsent = new ArrayDeque<>();
  private @Nullable Exchange poll;
  private int orders;
  private int nextChunk;
  private long changedAt;
  private boolean closed;

  Session(Node node, Broadcast broadcast, Ticket ticket, int address) {
    this.node = node;
    this.broadcast = broadcast;
    this.ticket = ticket;
    this.address = address;
    nextChunk = ticket.first();
    phase = node.clock().elapsed() % broadcast.chunkNanos();
  }

  Ticket ticket() {
    return ticket;
  }

  int address() {
    return address;
  }

  /** The first chunk that has not been dealt with. */
  int nextChunk() {
    return nextChunk;
  }

  /**
   * Whether the viewer has room for that chunk. Room comes in the rhythm in which it joined, so an
   * edge's viewers do not all draw a new chunk in the same instant.
   */
  boolean hasRoom() {
    return node.clock().elapsed() >= broadcast.publishedAt(nextChunk) + phase;
  }

  void advance() {
    nextChunk++;
  }

  void polled(Exchange exchange) {
    poll = exchange;
    changedAt = node.host().now();
    flush();
  }

  /** Queues an order, and gives the number of those before it. */
  int give(Order order) {
    unsent.add(order);
    flush();
    return orders++;
  }

  /** Reassures a viewer who waits, and says whether the viewer has been heard of in time. */
  boolean keepAlive(long patience) {
    long quiet = node.host().now() - changedAt;
    if (poll != null && quiet > patience / 3) {
      answer(Response.of(Order.NOTHING_YET), () -> {});
      return true;
    }
    return quiet <= patience;
  }

  void close() {
    closed = true;
    flush();
  }

  private void flush() {
    if (poll != null && closed) {
      answer(Response.of(Order.GONE), () -> {});
    } else if (poll != null && !unsent.isEmpty()) {
      Order order = unsent.remove();
      Response response = order.toResponse(broadcast);
      double bytes = (double) response.body().length();
      answer(
          response,
          () -> {
            node.recorder().count(ContentServer.EGRESS_BYTES, bytes);
            node.recorder().count(ContentServer.SERVED_BYTES, bytes);
            node.recorder().count(Ledger.HIGH_SERVED, order.quality() == Quality.HIGH ? bytes : 0);
          });
    }
  }

  private void answer(Response response, Runnable sent) {
    Exchange waiting = Objects.requireNonNull(poll);
    poll = null;
    changedAt = node.host().now();
    waiting.respond(response, sent);
  }
}
