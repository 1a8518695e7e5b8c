package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.vcdn.LiveSchedule;
import io.edgebed.schemes.vcdn.LiveSchedule.Programme;
import java.nio.ByteBuffer;

/**
 * The TV station, on the origin's host. It sends each programme to its own multicast group at the
 * title's bit rate; a datagram is an offset, then content. No server gives out a byte before it is
 * on air.
 */
final class LiveFeed {
  static final int CONTENT_BYTES = 1400;

  private static final int PORT = 5302;

  /** 239.192.0.0, the organisation-local scope of RFC 2365. */
  private static final int FIRST_GROUP = 0xEFC00000;

  private static final long TICK_NANOS = 20_000_000;

  private final Node node;

  /** Hears the runs of a programme that arrive, unchecked. */
  interface Listener {
    void heard(long offset, Payload content);
  }

  private LiveFeed(Node node) {
    this.node = node;
    LiveSchedule schedule = scheduleOf(node);
    ContentServer.of(node)
        .addGate(
            (exchange, title, range, serve) -> {
              long wait =
                  schedule
                      .of(title.id())
                      .map(live -> live.airedAt(range.end()) - node.clock().elapsed())
                      .orElse(0L);
              if (wait > 0) {
                node.host().after(wait, serve);
              } else {
                serve.run();
              }
            });
    if (node.is(Role.ORIGIN) && !schedule.programmes().isEmpty()) {
      DatagramPort port = node.host().openPort(0, (from, fromPort, datagram) -> {});
      // A station that restarts has missed what was due meanwhile.
      boolean restarted = node.clock().playing();
      node.onPlay(
          () ->
              schedule
                  .programmes()
                  .forEach(live -> air(live, port, restarted ? airedBytes(live) : 0)));
    }
  }

  /** Sets up a server's part, once. */
  static void install(Node node) {
    node.part(LiveFeed.class, LiveFeed::new);
  }

  static LiveSchedule scheduleOf(Node node) {
    return node.part(
        LiveSchedule.class, unused -> new LiveSchedule(node.cdn(), node.deployment().settings()));
  }

  /** Whether a title is from the library, or its broadcast is over. */
  static boolean hasAired(Node node, Title title) {
    return scheduleOf(node)
        .of(title.id())
        .map(live -> live.endNanos() <= node.clock().elapsed())
        .orElse(true);
  }

  /** Joins a programme's group until the port is closed. */
  static DatagramPort tuneIn(Node node, Title title, Listener listener) {
    return node.host()
        .joinGroup(
            FIRST_GROUP + title.id(),
            PORT,
            (from, fromPort, datagram) -> {
              if (datagram.length() > Long.BYTES) {
                listener.heard(
                    ByteBuffer.wrap(datagram.slice(0, Long.BYTES).toBytes()).getLong(),
                    datagram.slice(Long.BYTES, datagram.length() - Long.BYTES));
              }
            });
  }

  private long airedBytes(Programme live) {
    long now = node.clock().elapsed();
    return now >= live.endNanos()
        ? live.title().bytes()
        : Math.max(0, live.title().bytesOf(now - live.startNanos()));
  }

  private void air(Programme live, DatagramPort port, long from) {
    Title title = live.title();
    long aired = airedBytes(live);
    long offset = from;
    while (offset < title.bytes() && Math.min(offset + CONTENT_BYTES, title.bytes()) <= aired) {
      long length = Math.min(CONTENT_BYTES, title.bytes() - offset);
      Payload header = Payload.of(ByteBuffer.allocate(Long.BYTES).putLong(offset).array());
      port.send(
          FIRST_GROUP + title.id(), PORT, header.followedBy(Payload.of(title, offset, length)));
      node.recorder().count(ContentServer.EGRESS_BYTES, (double) length);
      offset += length;
    }
    long next = offset;
    if (next < title.bytes()) {
      node.host()
          .at(
              node.clock()
                  .hostTime(Math.max(node.clock().elapsed(), live.startNanos()) + TICK_NANOS),
              () -> air(live, port, next));
    }
  }
}
