package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.client.Redirect;
import io.edgebed.node.client.SegmentFetcher;
import io.edgebed.node.client.Viewer;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.broadcast.Bookings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** One viewer's tie to one proxy: its booked airings, the channels that carry them, and repairs. */
final class Tuner {
  /** Hears what becomes of a tuner. It is closed before the last two. */
  interface Listener {
    void booked();

    void fetched();

    void redirected(int address);

    void lost(String reason);
  }

  private static final int MOST_REQUESTS = 16;

  /** Bounds what is kept of the datagrams that overtake the proxy's answer. */
  private static final int MOST_EARLY_CHUNKS = 4096;

  private record Booking(long slot, int channel, long startsAt) {}

  private record Span(int from, int to) {}

  private final Node node;
  private final Viewer viewer;
  private final Holdings holdings;
  private final Programme programme;
  private final Listener listener;
  private final int proxy;
  private final HttpConnection connection;
  private final Map<Integer, DatagramPort> channels = new TreeMap<>();
  private final Map<Integer, Booking> bookings = new HashMap<>();
  private final BitSet byUnicast = new BitSet();
  private final Deque<Span> requests = new ArrayDeque<>();
  private final List<Chunk> early = new ArrayList<>();
  private boolean asking;
  private boolean takesAnyAiring;
  private boolean closed;

  Tuner(Node node, Viewer viewer, Holdings holdings, int proxy, Listener listener) {
    this.node = node;
    this.viewer = viewer;
    this.holdings = holdings;
    this.programme = holdings.programme();
    this.proxy = proxy;
    this.listener = listener;
    this.connection = node.host().connect(proxy, node.setting(PlayerKeys.PATIENCE).toNanos());
  }

  /** Books more airings. The channels are joined first, since a slot may start with the answer. */
  void book(Tuning tuning) {
    asking = true;
    takesAnyAiring = !tuning.waits();
    for (int channel = 0; channel < programme.schedule().channels(); channel++) {
      channels.computeIfAbsent(
          channel,
          c ->
              node.host()
                  .joinGroup(
                      Lineup.of(node).group(proxy, programme, c),
                      Lineup.FIRST_PORT + c,
                      this::hear));
    }
    connection.send(
        Request.post(BroadcastProxy.pathOf(programme.title()), tuning.toBody(programme.segments())),
        HttpConnection.Listener.of(response -> answered(tuning, response), this::fail));
  }

  boolean hasBooked(int segment) {
    return bookings.containsKey(segment);
  }

  /** Whether a segment was needed and had no airing in time. */
  boolean owesByUnicast(int segment) {
    return byUnicast.get(segment);
  }

  /** The chunk after those of a booked segment that should have arrived by some time. */
  int dueBy(int segment, long time) {
    long due =
        programme.chunksIn(time - Objects.requireNonNull(bookings.get(segment)).startsAt) + 1;
    return programme.firstChunk(segment)
        + (int) Math.max(0, Math.min(programme.segmentChunks(), due));
  }

  boolean canFetch() {
    return requests.size() < MOST_REQUESTS;
  }

  /** Asks by unicast for a run of chunks that nobody has been asked for. */
  void fetch(int from, int limit) {
    int to = holdings.ask(from, limit);
    requests.add(new Span(from, to));
    connection.send(
        Request.get(BroadcastProxy.pathOf(programme.title()), programme.bytesOf(from, to)),
        HttpConnection.Listener.of(
            response -> {
              if (response.status() != Response.PARTIAL_CONTENT) {
                fail("HTTP status " + response.status());
              } else if (!take(from, to, response.body(), BroadcastCounters.REPAIRED_BYTES)) {
                fail("wrong content");
              } else if (!closed) {
                requests.remove();
                listener.fetched();
              }
            },
            this::fail));
  }

  /** Leaves the channels on which nothing more is to come. */
  void leaveSpentChannels() {
    if (!asking && !channels.isEmpty()) {
      var awaited = new BitSet();
      BitSet missing = holdings.missingSegments();
      bookings.forEach(
          (segment, booking) -> {
            if (missing.get(segment)) {
              awaited.set(booking.channel);
            }
          });
      for (var joined = channels.entrySet().iterator(); joined.hasNext(); ) {
        Map.Entry<Integer, DatagramPort> channel = joined.next();
        if (!awaited.get(channel.getKey())) {
          channel.getValue().close();
          joined.remove();
        }
      }
    }
  }

  /** Closing the connection is what cancels the bookings. */
  void close() {
    closed = true;
    connection.close();
    channels.values().forEach(DatagramPort::close);
    channels.clear();
    requests.forEach(span -> holdings.giveBack(span.from, span.to));
    requests.clear();
  }

  private void answered(Tuning tuning, Response response) {
    if (response.status() == Response.NOT_FOUND) {
      askTheWay();
      return;
    }
    Tuning.Answer answer = Tuning.Answer.parse(response.body(), programme.segments()).orElse(null);
    if (response.status() != Response.OK || answer == null) {
      fail(
          response.status() == Response.OK
              ? "a malformed booking"
              : "HTTP status " + response.status());
      return;
    }
    long epoch = node.host().now() - answer.onAirNanos();
    byUnicast.or(tuning.needed());
    for (Bookings.Airing airing : answer.airings()) {
      long slot = airing.slot();
      long startsAt = epoch + programme.nanosOf(slot * programme.segmentChunks());
      bookings.put(
          airing.segment(),
          new Booking(slot, programme.schedule().channelOf(airing.segment(), slot), startsAt));
    }
    asking = false;
    listener.booked();
    List.copyOf(early).forEach(this::consider);
    early.clear();
  }

  /** The routing named a front door, such as a dispatcher, which knows only plain requests. */
  private void askTheWay() {
    connection.send(
        new Request("HEAD", ContentServer.pathOf(programme.title()), Map.of(), Payload.EMPTY),
        HttpConnection.Listener.of(
            response -> {
              Optional<Redirect> redirect = Redirect.in(response);
              if (redirect.isPresent()) {
                close();
                listener.redirected(redirect.get().address());
              } else {
                fail(
                    response.status() == Response.UNAVAILABLE
                        ? SegmentFetcher.REJECTED
                        : "the server does not broadcast");
              }
            },
            this::fail));
  }

  private void hear(int from, int fromPort, Payload datagram) {
    Chunk chunk = Chunk.parse(datagram);
    if (chunk == null
        || from != proxy
        || chunk.title() != programme.title().id()
        || !chunk.fits(programme)) {
      node.recorder().count("malformed_datagrams", 1);
    } else if (!consider(chunk) && asking && early.size() < MOST_EARLY_CHUNKS) {
      early.add(chunk);
    }
  }

  /**
   * A viewer who waits takes only booked airings. An earlier one could start playback a slot ahead
   * of all the others.
   */
  private boolean consider(Chunk chunk) {
    int number = chunk.number();
    Booking booking = bookings.get(programme.segmentOf(number));
    boolean wanted = takesAnyAiring || (booking != null && booking.slot == chunk.slot());
    if (wanted && !closed && !holdings.holds(number, number + 1)) {
      take(number, number + 1, chunk.content(), BroadcastCounters.MULTICAST_BYTES);
    }
    return wanted;
  }

  private boolean take(int from, int to, Payload content, String sourceNote) {
    if (!asking) {
      viewer.servedBy(proxy, connection.handshakeNanos());
    }
    return holdings.take(from, to, content, sourceNote);
  }

  private void fail(String reason) {
    if (!closed) {
      close();
      listener.lost(reason);
    }
  }
}
